"""Size limits, far above real use, past which a problem is refused before any work starts.

Those on samples, logs and the online problem keep a design within 4 GB of memory.
"""

MAX_FILE_BYTES = 1_000_000
MAX_EXPRESSION_LENGTH = 10_000
MAX_EXPRESSION_DEPTH = 200
MAX_KNOTS = 16
MAX_HORIZON = 500
MAX_DELAY = 200
MAX_ORDER = 30
MAX_OBSERVABLES = 200
MAX_SIGNALS = 100
MAX_DEFINITIONS = 1_000
MAX_STACKED = 2_000
MAX_SAMPLES = 1_000_000
MAX_STEPS = 1_000_000

MAX_SAMPLE_BYTES = 2_700_000_000
"""For fitting and bounding a model on samples of a plant. The libraries take another gigabyte."""
MAX_ONLINE_BYTES = 2_700_000_000
"""For relift's QP and the samples. The libraries and the reachable sums take the rest."""
MAX_LOG_VALUES = 12_000_000
"""Rows times used columns, in all logs together. A design takes up to 200 bytes for each."""
