"""Rules on the source that ``lint-imports`` cannot state."""

import re
from collections import Counter
from pathlib import Path

SOURCE = Path(__file__).parents[1] / "kmpc_opt"
MODULES = [path for path in SOURCE.rglob("*.py") if path.name != "__init__.py"]


def test_no_package_is_a_heap():
    counts = Counter(path.parent for path in MODULES)
    assert counts and [folder for folder, count in counts.items() if count > 16] == []


def test_only_the_certificate_touches_its_own_state():
    touching = [path for path in MODULES if re.search(r"certificate\._", path.read_text("utf-8"))]
    assert touching == []
