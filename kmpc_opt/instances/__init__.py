"""Instance files: LP, MPS, NL and SDP files are written here, and LP and MPS files solved."""
