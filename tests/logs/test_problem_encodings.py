import pytest

from kmpc_opt import InputError, load_problem

TEXT = """sample_time = 1   # {comment}
states."{state}" = {{ limits = [-1, 1] }}
inputs."{input}" = {{ limits = [-1, 1] }}
data.files = "log.csv"
"""


@pytest.fixture
def names(tmp_path):
    def read(content):
        (tmp_path / "p.toml").write_bytes(content)
        return list(load_problem(tmp_path / "p.toml").spec.signals)

    return read


def written(state="x", input="u", comment=""):
    return TEXT.format(state=state, input=input, comment=comment)


@pytest.mark.parametrize(
    ("encoding", "state", "input"),
    [
        ("gbk", "温度", "功率"),
        ("gbk", "温度", "u"),
        ("gbk", "物", "u"),
        ("shift_jis", "温度", "出力"),
        ("big5", "溫度", "功率"),
        ("euc_kr", "온도", "입력"),
        ("cp1251", "температура", "мощность"),
        ("cp1250", "ciepło", "prąd"),
        ("cp1253", "θ", "ισχύς"),
    ],
)
def test_names_are_read_or_the_encoding_is_named(names, encoding, state, input):
    try:
        assert names(written(state, input).encode(encoding)) == [state, input]
    except InputError as error:
        assert "line 2: the encoding is not UTF-8" in str(error)


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16", "utf-8-sig"])
def test_western_and_marked_files_are_read(names, encoding, caplog):
    assert names(written("Größe", "T in °C").encode(encoding)) == ["Größe", "T in °C"]
    assert ("taken as cp1252" in caplog.text) == (encoding == "cp1252")


def test_each_part_of_a_mixed_file_keeps_its_encoding(names):
    mixed = written("Höhe", "INPUT", "COMMENT").encode().replace(b"COMMENT", "温度".encode("gbk"))
    assert names(mixed.replace(b"INPUT", "Kühler".encode("cp1252"))) == ["Höhe", "Kühler"]
    with pytest.raises(InputError, match="line 3: the encoding"):
        names(mixed.replace(b"INPUT", "功率".encode("gbk")))


@pytest.mark.parametrize("space", ["\u00a0", "\u202f", "\u3000", "\u200b"])
def test_any_space_is_a_space(names, space):
    assert names(written().replace(" ", space).encode()) == ["x", "u"]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("-1", "\u22121", "minus sign"),
        ('"log.csv"', "\u201clog.csv\u201d", "left double quotation mark"),
        ('"x"', "Höhe", "put that name in quotes"),
        ("sample_time", "```toml\nsample_time", "code fence"),
    ],
)
def test_a_character_that_toml_refuses_is_named(names, old, new, cause):
    with pytest.raises(InputError, match=cause):
        names(written().replace(old, new).encode())
