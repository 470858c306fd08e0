import datetime

import numpy as np
import openpyxl
import pandas as pd
import pydantic
import pytest
import scipy.io

from kmpc_opt.errors import InputError
from kmpc_opt.logs import text
from kmpc_opt.logs.spec import DataSpec

LOG = {"Time": [0, 1, 2], "T": [1.234, 1 / 3, -2e-9], "Q": [0, 50, 100]}
VALUES = np.column_stack([LOG["T"], LOG["Q"]]).tolist()
ROWS = [list(LOG), *zip(*LOG.values(), strict=True)]


def save_workbook(path, **sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)


def test_workbook_with_a_title_dates_and_typed_in_numbers(load, tmp_path):
    start = datetime.datetime(2024, 3, 1, 23, 59, 59)
    rows = [[None, start + datetime.timedelta(seconds=t), x, u] for t, x, u in ROWS[1:]]
    rows[1][3] = "50,0"
    save_workbook(
        tmp_path / "log.xlsx",
        Settings=[["Gain", "Offset"], [1, 2]],
        Data=[["Heater test"], [], [None, *LOG], [None, None, "°C", "%"], *rows],
    )
    (segment,) = load(name="log.xlsx").segments
    assert segment.values.tolist() == VALUES
    assert segment.times.tolist() == [0, 1, 2]


def test_one_of_several_sheets_must_be_named(load, tmp_path):
    save_workbook(tmp_path / "log.xlsx", Monday=[*ROWS, [3, "hot", 0]], Tuesday=ROWS)
    assert load(name="log.xlsx", sheet="tuesday").segments[0].values.tolist() == VALUES
    for sheet, message in [
        (None, "'Monday' or 'Tuesday'. Set sheet"),
        ("Munday", "Did you mean 'Monday'"),
        ("Monday", "sheet 'Monday', row 5: 'hot'"),
    ]:
        with pytest.raises(InputError, match=message):
            load(name="log.xlsx", sheet=sheet)


@pytest.mark.parametrize("variables", [LOG, {"log": LOG, "rate": 1.0, "title": "test"}])
def test_mat(load, tmp_path, variables):
    scipy.io.savemat(tmp_path / "log.mat", variables, do_compression=True)
    assert load(name="log.mat", time="Time").segments[0].values.tolist() == VALUES


def test_npz_with_a_matrix_and_objects(load, tmp_path):
    np.savez(tmp_path / "log.npz", x=np.array(VALUES), Q=LOG["Q"], T=np.array([{}, {}, {}]))
    assert load(name="log.npz", state="x_1").segments[0].values.tolist() == VALUES
    with pytest.raises(InputError, match="'T' holds Python objects, which are never loaded"):
        load(name="log.npz")


@pytest.mark.parametrize("name", ["log.xlsx", "log.mat", "log.npz"])
def test_damaged_and_oversized_files(load, tmp_path, monkeypatch, name):
    path, zeros = tmp_path / name, {"T": np.zeros(5000), "Q": np.zeros(5000)}
    if name == "log.xlsx":
        save_workbook(path, Data=[["T", "Q"], *[[0, 0]] * 1000])
    elif name == "log.mat":
        scipy.io.savemat(path, zeros, do_compression=True)
    else:
        np.savez_compressed(path, **zeros)
    monkeypatch.setattr(text, "MAX_BYTES", 50_000)
    with pytest.raises(InputError, match="unpacks to"):
        load(name=name)
    with pytest.raises(InputError, match="Save it again"):
        load(path.read_bytes()[:140], name=name)


def test_mat_7_3_gets_the_mend(load):
    with pytest.raises(InputError, match=r"version 7.3.*'-v7'"):
        load(b"MATLAB 7.3 MAT-file" + bytes(600), name="log.mat")


def test_arrays_and_frames_are_runs(load):
    index = pd.date_range("2024-03-01", periods=3, freq="s", tz="Europe/Paris")
    frame = pd.DataFrame(LOG).drop(columns="Time").set_index(index)
    records = load(arrays=[LOG, frame])
    assert [segment.run for segment in records.segments] == [0, 1]
    assert all(segment.values.tolist() == VALUES for segment in records.segments)


def test_masked_and_absent_values_are_missing(load):
    masked = np.ma.array(np.arange(6.0), mask=[1, 0, 0, 0, 0, 0])
    records = load(arrays={"T": masked, "Q": [0, 0, 0, 0, 0, None]})
    assert records.segments[0].values[:, 0].tolist() == [1, 2, 3, 4]


@pytest.mark.parametrize(
    ("arrays", "message"),
    [
        ({"T": [1, 2, 3], "Q": [1, 2]}, "'T' has 3, 'Q' has 2"),
        ({"T": [1j, 2], "Q": [1, 2]}, "not a real number"),
        (None, "names no log"),
    ],
)
def test_wrong_arrays(load, arrays, message):
    with pytest.raises(InputError, match=message):
        load(arrays=arrays)


def test_the_spec_dumps_to_plain_data():
    dumped = DataSpec(files="a.csv", time=False, max_gap=3, arrays=LOG).model_dump()
    assert DataSpec.model_validate(dumped) == DataSpec(files=["a.csv"], time=False, max_gap=3.0)


@pytest.mark.parametrize(
    "table", [{"file": "a"}, {"max_gap": "3"}, {"time": 0}, {"delimiter": "tab"}, {"arrays": 3}]
)
def test_the_spec_is_strict(table):
    with pytest.raises(pydantic.ValidationError):
        DataSpec.model_validate(table)


def test_a_snapshot_pair_needs_no_second_input(load):
    (segment,) = load(arrays={"T": [1.0, 2.0], "Q": [5.0, np.nan]}).segments
    assert segment.values[:, 0].tolist() == [1, 2] and segment.values[0, 1] == 5
