import re

import pytest

from kmpc_opt.errors import InputError
from kmpc_opt.logs import text
from kmpc_opt.logs.columns import table
from kmpc_opt.logs.text import read_text

ROWS = "0,20.5,0\n1,21.25,50\n2,22,1500\n"
CLEAN = "Time,T,Q\n" + ROWS
VALUES = [[20.5, 0], [21.25, 50], [22, 1500]]
GERMAN = CLEAN.replace(",", ";").replace(".", ",")
DEGREES = CLEAN.replace(",T,", ",T (°C),")

SAME = {
    **{code: DEGREES.encode(code) for code in ("utf-8-sig", "utf-16", "utf-32", "cp1252", "cp850")},
    **{code: DEGREES.encode(code) for code in ("utf-16-le", "utf-16-be")},
    **{repr(end): CLEAN.replace("\n", end) for end in ("\r\n", "\r", "\r\r\n", "\n\n", ",\n")},
    "tabs": CLEAN.replace(",", "\t"),
    "tabs and decimal commas": GERMAN.replace(";", "\t"),
    "spaces": "  Time (s)  T (degC) Q\n" + ROWS.replace(",", "   "),
    "spaces in names": "Time   T   Q   Other value\n0 20.5 0 1\n".replace(" 20.5 0 ", "  20.5  0  ")
    + "1  21.25  50  1\n2  22  1500  1\n",
    "spaces and dates": "Time T Q\n"
    + "".join(f"2024-03-01 10:00:0{row.replace(',', ' ')}\n" for row in ROWS.split()),
    "numpy header": "# made by savetxt\n# Time T Q\n" + ROWS.replace(",", " "),
    "commented header": "# Time,T,Q\n" + ROWS,
    "decimal commas": GERMAN,
    "sep line": "sep=;\n" + GERMAN,
    "quoted": '"Time","T","Q"\n"0","20,5","0"\n"1","21,25","50"\n"2","22","1500"\n',
    "thousands": CLEAN.replace("1500", '"1,500"'),
    "thousands with points": GERMAN.replace("1500", "1.500"),
    "thousands with spaces": GERMAN.replace("1500", "1\u202f500"),
    "titles": "Heater test, day 2\nRate,1\nDate,2024-03-01,\n\n" + CLEAN,
    "units": "Time,T,Q\ns,°C,%\n" + ROWS,
    "units in cells": "Time,T (degC),Q (%)\n0,20.5 °C,0%\n1,21.25℃,50\n2,22 °C,1500 %\n",
    "units in all cells": "Time;T;Q\n0 s;20,5 K;0 m3/h\n1 s;21,25 K;50 m3/h\n2 s;22 K;1.500 m3/h\n",
    "the header's own unit": "Time,T,Q [clicks]\n" + ROWS.replace("\n", " clicks\n"),
    "names like quantities": "Time,T,Q,5V,12V\n" + ROWS.replace("\n", ",5,12\n"),
    "case and spaces": " TIME , t [K] , q \n" + ROWS.replace(",", ", "),
    "comments": CLEAN.replace("1,21", '# door "open\n1,21'),
    "footer": CLEAN + "\nMean,21.25,516\n3 rows\n",
    "repeated header": "Time,T,Q\ns,K,%\n" + ROWS.replace("1,21", "Time,T,Q\ns,K,%\n1,21"),
    "cut last line": CLEAN + "3,2",
    "zeros at the end": CLEAN + "\0" * 40,
    "remarks": 'Time,T,Q,Note\n0,20.5,0,"two\nlines"\n1,21.25,50\n2,22,1500,a 5" pipe, hot\n',
    "index": ",Time,T,Q\n0,0,20.5,0\n1,1,21.25,50\n2,2,22,1500\n",
    "newest first": "Time,T,Q\n" + "\n".join(reversed(ROWS.split())),
    "repeated stamp": CLEAN.replace("1,21", "1,99,99\n1,21"),
}


@pytest.mark.parametrize("form", SAME)
def test_files_as_people_save_them(load, form):
    (segment,) = load(SAME[form], time="Time").segments
    assert segment.values.tolist() == VALUES
    assert segment.times.tolist() == [0, 1, 2]


@pytest.mark.parametrize(("name", "code"), [("Температура", "cp1251"), ("温度", "cp932")])
def test_the_wanted_name_picks_the_code_page(load, name, code):
    records = load(CLEAN.replace(",T,", f",{name},").encode(code), state=name)
    assert records.segments[0].values.tolist() == VALUES


def test_columns_without_a_header_are_numbered(load):
    with pytest.raises(InputError, match="no header, so its columns are numbered"):
        load(ROWS)


def test_a_switch_is_zero_or_one(load):
    values = load("T,Q\n1,OFF\n2,on\n3,TRUE\n").segments[0].values
    assert values[:, 1].tolist() == [0, 1, 1]


@pytest.mark.parametrize("marker", ["", "NaN", "NA", "n/a", "#N/A", "#DIV/0!", "-", "inf"])
def test_missing_values_are_left_out_and_counted(load, marker):
    records = load(f"T,Q,Other\n1,0,\n2,0,x\n{marker},0,1\n4,0,\n5,0,\n")
    assert [segment.values[:, 0].tolist() for segment in records.segments] == [[1, 2], [4, 5]]
    assert (records.rows, records.dropped) == (5, 1)
    assert "log.csv: left out 1 row with missing values, the first at line 4." in records.notes


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN.replace("21.25", "ERR"), r"log.csv, line 3: 'ERR' in column 'T' is not a number"),
        (CLEAN.replace("21.25", "ERR").replace("\n", "\r\r\n"), "line 3: 'ERR'"),
        (CLEAN.replace("0,20.5", "about 0,20.5"), "line 2: 'about 0'"),
        ("T,Q (W)\n1,5 W\n2,2 kW\n", "line 3: '2 kW'.* is not in W"),
        ("T,Q\n1,5 mW\n2,2 MW\n", "line 3: '2 MW'.* another unit than '5 mW'"),
        ("T,Q\n1,0.5\n2,60%\n3,0.7\n", r"line 3: '60%'.* as in 'Q \(%\)'"),
        ("T,Q\n1,5\n2,1.2k\n3,7\n", "line 3: '1.2k'.* is not a number"),
        ("Time,T,Q\n0 m,1,5\n1 m,2,6\n", "line 2: '0 m'.* is not a number"),
        (CLEAN.replace("21.25", "2_1"), "line 3: '2_1'"),
        (CLEAN.replace("21.25", '"21,25"'), "line 3: '21,25'.* another decimal mark"),
        (CLEAN.replace("21.25", "21,25"), "line 3: has 4 cells, not 3"),
        (CLEAN.replace("21.25,", ""), "line 3: has 2 cells, not 3"),
        ("T,Q,Note\n1,0,a\n2,5,0,b\n3,0,c\n4,0,d\n", "line 3: has 4 cells, not 3"),
        (CLEAN.replace("21.25", '"21.25'), "line 3: a quotation mark is not closed"),
        ("T;Q\n1,234;0\n1,235;1\n", "line 2: '1,234'.* decimals or thousands. Set decimal"),
        ("T;Q\n1.234;0\n1.235;1\n", "decimals or thousands"),
        ("T\tQ\n998\t0\n1.002\t1\n", "line 3: '1.002'.* decimals or thousands"),
        (CLEAN.replace("Time", "T"), r"line 1: 'T' could be 'T' \(column 1\) and 'T' \(column 2\)"),
        (CLEAN.replace(",T,", ",T1,"), "line 1: there is no column 'T'. Did you mean 'T1'"),
        ("Time,T,Q\n0,,1\n1,,2\n", "0 of 2 rows .* 'T' is missing in 2"),
        ("Time,T,Q\n", "no rows of numbers"),
        ("", "no rows of numbers"),
        (bytes(range(256)), "binary data"),
        (b"\xd0\xcf\x11\xe0" + bytes(99), "old or password-protected Excel"),
    ],
)
def test_what_is_wrong_is_named(load, content, message):
    with pytest.raises(InputError, match=message):
        load(content)


@pytest.mark.parametrize(("decimal", "value"), [(",", 1.234), (".", 1234)])
def test_decimal_settles_the_doubt(load, decimal, value):
    assert load("T;Q\n1,234;0\n1,235;1\n", decimal=decimal).segments[0].values[0, 0] == value


def test_a_leading_zero_shows_the_decimal_mark(load):
    assert load("T;Q\n-0,125;0\n1,235;1\n").segments[0].values[:, 0].tolist() == [-0.125, 1.235]


def test_a_unit_that_only_the_cells_state_is_reported(load):
    records = load("T,Q\n1,0.5%\n2,60%\n")
    assert records.segments[0].values[:, 1].tolist() == [0.5, 60]
    assert any("'Q' in %" in note for note in records.notes)


@pytest.mark.parametrize("size", [16, 17, 18, 19])
@pytest.mark.parametrize("code", ["utf-8", "utf-16"])
def test_a_block_may_end_anywhere(tmp_path, monkeypatch, size, code):
    monkeypatch.setattr(text, "_BLOCK_BYTES", size)
    (tmp_path / "log").write_bytes(("1 °C\r\r\n2\0℃\r\n3\r" * 20 + "\0" * 50).encode(code))
    monkeypatch.setattr(text, "_CONTROL", re.compile("\1"))
    assert read_text(tmp_path / "log") == "1 °C\n2\ufffd℃\n3\n" * 20


def test_too_many_values_are_refused_before_they_are_read(load, monkeypatch):
    monkeypatch.setattr(table, "MAX_LOG_VALUES", 9)
    assert load(CLEAN.replace("\n", ",unused\n")).rows == 3
    with pytest.raises(InputError, match=r"logs before it: 6 rows"):
        load(files=["log.csv", "log.csv"])
    with pytest.raises(InputError, match=r"5 rows of 3 used columns.* at most 3 rows"):
        load(CLEAN + "3,too,many,cells,0\n4,1,1\n")
    with pytest.raises(InputError, match="5 rows of 2 used columns"):
        load(arrays={"T": range(5), "Q": range(5)})


def test_another_delimiter_can_be_named(load):
    assert load(CLEAN.replace(",", "~"), delimiter="~").segments[0].values.tolist() == VALUES


def test_files_that_cannot_be_read(tmp_path, monkeypatch):
    file = tmp_path / "run1.csv"
    file.write_bytes(b"a\n\xb0C\n")
    assert read_text(file) == "a\n°C\n"
    assert read_text(file, "cp437") == "a\n░C\n"
    for arguments, message in [
        ((tmp_path / "run_1.csv",), "no such file. Did you mean 'run1.csv'"),
        ((tmp_path,), "is a folder"),
        ((file, "utf-8"), "line 2: is not valid utf-8"),
        ((file, "latin-99"), "is unknown"),
    ]:
        with pytest.raises(InputError, match=message):
            read_text(*arguments)
    monkeypatch.setattr(text, "MAX_BYTES", 3)
    with pytest.raises(InputError, match="the limit is"):
        read_text(file)
