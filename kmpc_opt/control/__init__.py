"""A design, its online controller and the closed loop, for any kind that keeps the contract."""
