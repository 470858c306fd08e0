"""One module or folder for each kind in ``kmpc_opt.registry``, and what they share."""
