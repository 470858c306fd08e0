"""Studies built on designs and closed loops: fits, exports, sweeps, verification, the paper."""
