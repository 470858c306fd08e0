"""Progress goes to the ``kmpc_opt`` logger, which is silent unless the caller listens."""

import logging

log = logging.getLogger("kmpc_opt")
log.addHandler(logging.NullHandler())
