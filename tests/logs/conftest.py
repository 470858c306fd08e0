from pathlib import Path

import pytest

from kmpc_opt.logs.records import load_records
from kmpc_opt.logs.spec import DataSpec


@pytest.fixture
def load(tmp_path):
    """Read the state T and the input Q from text, from bytes, or from a file that is there."""

    def read(content=None, sample_time=1.0, name="log.csv", state="T", **options):
        if content is not None:
            data = content.encode() if isinstance(content, str) else content
            (tmp_path / name).write_bytes(data)
        spec = DataSpec(**({} if "arrays" in options else {"files": [name]}) | options)
        return load_records(spec, tmp_path, {"x": state, "u": "Q"}, ["u"], sample_time)

    return read


@pytest.fixture
def real_logs():
    folder = Path(__file__).resolve().parents[3] / "shared" / "logs"
    if not folder.is_dir():
        pytest.skip("the recorded logs are not here")
    return folder
