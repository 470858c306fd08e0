"""LP and MPS files from other hands."""

import gzip

import highspy
import pytest
from solvers.foreign_tools import highs_alone
from solvers.solver_models import runnable

import kmpc_opt
from kmpc_opt.errors import InputError, SolverError
from kmpc_opt.instances.solving import solve

# Both state one problem. Its optimum is 22.75, at x = 4, y = 0.5, z = -2.5.
LP = """\\ Profit, in €
Maximize
 profit: 3x + 2 y - z + 7.5 + [ -2 y^2 ] / 2
Subject To
 band: 1 <= x + y <= 4.5
 floor: x - y
        + z >= 1
 2 x + z =< 1e1
Bounds
 x <= 4
 -inf <= y <= 3
 z free
End
"""
MPS = """* Profit, in €
NAME          profit
OBJSENSE
    MAX
ROWS
 N  profit
 N  spare
 E  band
 G  floor
 L  cap
COLUMNS
    x         profit    3              band      1
    x         floor     1              cap       2
    y         profit    2              band      1
    y         floor     -1             spare     9
    z         profit    -1             floor     1
    z         cap       1
RHS
    rhs       profit    -7.5           band      4.5
    rhs       floor     1              cap       10
RANGES
    rng       band      -3.5
BOUNDS
 UP bnd       x         4
 MI bnd       y
 UP bnd       y         3
 FR bnd       z
QUADOBJ
    y         y         -2
ENDATA
"""
KNAPSACK = "max\n 5 a + 4 b + 3 c\nst\n 2 a + 3 b + 2 c <= 7.5\ngeneral\n b\nbinary\n a c\nend\n"
both_formats = pytest.mark.parametrize(
    ("name", "text"), [("a.lp", LP), ("a.mps", MPS)], ids=["lp", "mps"]
)


def saved(tmp_path, name, content):
    path = tmp_path / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


@both_formats
@pytest.mark.parametrize("solver", runnable("qp"))
def test_maximising_with_ranges_free_rows_and_a_constant(tmp_path, name, text, solver):
    result = solve(saved(tmp_path, name, text), solver)
    assert result.status == "optimal"
    assert result.objective == pytest.approx(22.75, abs=1e-6)
    assert result.values == pytest.approx({"x": 4, "y": 0.5, "z": -2.5}, abs=1e-3)


@both_formats
def test_encodings_line_ends_and_gzip(tmp_path, name, text):
    forms = [text.encode(code) for code in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")]
    forms += [text.replace("\n", end) for end in ("\r\n", "\r", " \n\n")]
    for content in (*forms, text.replace(" ", "\t"), text.rstrip(), text.lower()):
        assert solve(saved(tmp_path, name, content)).objective == pytest.approx(22.75)
    packed = saved(tmp_path, f"{name}.gz".upper(), gzip.compress(text.encode()))
    assert solve(packed).objective == pytest.approx(22.75)


def test_fixed_columns_whose_names_hold_spaces(tmp_path):
    result = solve(
        saved(tmp_path, "a.mps", MPS.replace("band ", "ba nd").replace("band\n", "ba nd\n"))
    )
    assert result.objective == pytest.approx(22.75)


def rewritten(tool, source, target):
    if tool == "highspy":
        highs = highspy.Highs()
        highs.readModel(str(source))
        highs.writeModel(str(target))
    elif tool == "gurobipy":
        pytest.importorskip(tool).read(str(source)).write(str(target))
    else:
        task = pytest.importorskip(tool).Task()
        task.readdata(str(source))
        for i in range(task.getnumcon()):
            task.putconname(i, f"row{i}")
        task.writedata(str(target))
    return target


@pytest.mark.parametrize("suffix", [".lp", ".mps"])
@pytest.mark.parametrize("tool", ["highspy", "gurobipy", "mosek"])
def test_files_that_other_tools_write(tmp_path, tool, suffix):
    crossed = MPS.replace(
        "ENDATA", "    x         x         -1\n    x         y         0.5\nENDATA"
    )
    if (tool, suffix) == ("mosek", ".lp"):  # MOSEK's LP writer takes no ranges.
        crossed = crossed.replace("    rng       band      -3.5\n", "")
    for name, text in (("a.mps", crossed), ("b.lp", KNAPSACK)):
        source = saved(tmp_path, name, text)
        result = solve(rewritten(tool, source, tmp_path / f"other{suffix}"))
        assert result.objective == pytest.approx(solve(source).objective, abs=1e-6)


@pytest.mark.parametrize("solver", [*runnable("milp"), None])
def test_integers_are_kept(tmp_path, solver):
    result = solve(saved(tmp_path, "a.lp", KNAPSACK), solver)
    assert result.values == pytest.approx({"a": 1, "b": 1, "c": 1})
    assert result.objective == pytest.approx(12)


def test_what_a_solver_cannot_take_is_refused(tmp_path):
    with pytest.raises(SolverError, match=r"integer variables.*highs"):
        solve(saved(tmp_path, "a.lp", KNAPSACK), "daqp")
    with pytest.raises(SolverError, match="nonconvex"):
        solve(saved(tmp_path, "a.lp", LP.replace("-2 y^2", "2 y^2")), "piqp")


@pytest.mark.parametrize("solver", runnable("qp"))
@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("min\n x\nst\n x + y <= 1\n x + 2 y >= 3\nend", "infeasible"),
        ("min\n x\nst\n x + y >= inf\nend", "infeasible"),
        ("min\n x\nbounds\n x <= -1\nend", "infeasible"),
        ("max\n x\nst\n x - y <= 1\nend", "unbounded"),
        ("max\n x - [ y^2 ] / 2\nbounds\n y <= 1\nend", "unbounded"),
        ("min\n x + [ y^2 ] / 2\nbounds\n y >= 1\nend", "optimal"),
    ],
)
def test_statuses(tmp_path, solver, text, status):
    result = solve(saved(tmp_path, "a.lp", text), solver)
    assert result.status == status
    assert bool(result.values) == (status == "optimal")


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.lp", "", "no variables"),
        ("a.lp", "min\nend\n", "no variables"),
        ("a.mps", "NAME\nROWS\nENDATA\n", "no variables"),
        ("a.lp", "time,x\n0,1\n", "line 1.*'minimize'"),
        ("a.mps", LP, "line 1.*NAME"),
        ("a.lp", bytes(range(256)), "line 1"),
        ("a.lp", LP[:-20], "cut short"),
        ("a.mps", MPS[:-7], "cut short"),
        ("a.lp", LP + LP, "more after"),
        ("a.lp", LP.replace("4.5", "4,5"), "line 5"),
        ("a.lp", LP.replace("2 y -", "nan y -"), "line 3"),
        ("a.lp", LP.replace(" / 2", ""), "line 3"),
        ("a.lp", LP.replace(">= 1", ">= 1 + y"), "line 7"),
        ("a.lp", LP.replace("End", "SOS\n s: S1:: x:1 y:2\nEnd"), "'SOS' is not supported"),
        ("a.mps", MPS.replace("-3.5", "-3,5"), "line 22.*'-3,5'"),
        ("a.mps", MPS.replace("z         cap", "z         cup"), "'cup' is not declared"),
        ("a.mps", MPS.replace(" UP bnd       x", " SC bnd       x"), "not supported"),
        ("a.mps", MPS.replace("QUADOBJ", "QMATRIX\n x y 1"), "line 29.*both triangles"),
        ("a.mps", MPS.replace("QUADOBJ", "QCMATRIX cap\n x y 1\n y x 2"), "both triangles"),
        ("a.mps", MPS.replace("rng       band      -3.5", "*rng band -3,5"), "'-3,5'"),
        ("a.lp.gz", gzip.compress(LP.encode(), mtime=0)[:-20], "cannot be read"),
        ("a.nl", "g3 1 1 0", r"\.lp, \.mps"),
    ],
    ids=lambda value: str(value)[:12],
)
def test_damaged_files_are_named(tmp_path, name, content, message):
    with pytest.raises(InputError, match=f"{name}.*{message}"):
        solve(saved(tmp_path, name, content))


SMALL = "NAME t\nROWS\n N c\n G r\n G q\nCOLUMNS\n x c 1 r 1\n y c 1 q 1\nRHS\n B r 2\nENDATA\n"


@pytest.mark.parametrize(
    ("old", "new", "optimum", "warning"),
    [
        (" B r", " *B* r", 2, None),
        (" B r", " $B r", 2, None),
        (" x c 1", " *x c 3", 6, None),
        ("r 2", "r 2.0D1", 20, None),
        ("c 1 r 1", "c 1 r 5d-1", 4, None),
        ("r 2", "r 2 $ q 5", 2, None),
        ("c 1 r 1", "c 1 r 1 $twice this", 2, None),
        ("ENDATA", "BOUNDS\n LO b x 3 $ at least\nENDATA", 3, None),
        ("ENDATA", " C r 5 q 1\nENDATA", 3, "line 11: RHS holds a second set"),
        ("ENDATA", " B r 5\nENDATA", 2, "line 11: RHS gives a row a second value"),
        ("ENDATA", "BOUNDS\n LO a x 3\n LO b x 4\n LO b y 1\nENDATA", 4, "second set"),
        ("ENDATA", "ENDATA\nWritten by hand", 2, "line 12: what follows ENDATA"),
        ("ENDATA", "QUADOBJ\n x x 2\n x y 1\n y x 1\n y y 4\nENDATA", 6, "both triangles"),
    ],
)
def test_dialects_of_mps_are_read_as_highs_reads_them(tmp_path, old, new, optimum, warning):
    path = saved(tmp_path, "a.mps", SMALL.replace(old, new))
    result = solve(path)
    assert [result.objective, highs_alone(path)[0]] == pytest.approx([optimum] * 2, abs=1e-6)
    assert warning in result.warnings[0] if warning else not result.warnings


@pytest.mark.parametrize("comment", ["  * r is the demand", "$ from the plan", "  $ note", " ****"])
def test_comments_on_any_line_of_an_mps_file(tmp_path, comment):
    for text in (SMALL.replace("\n", f"\n{comment}\n"), SMALL.replace("\n", " $ a remark\n")):
        result = solve(saved(tmp_path, "a.mps", text))
        assert (result.objective, result.warnings) == (2, ())


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.mps", SMALL.replace("ENDATA", "BOUNDS\n UP b y -1\nENDATA")),
        ("a.lp", "max\n y\nbounds\n y <= -1\nend"),
    ],
)
def test_a_negative_upper_bound_alone_gets_a_warning(kmpc, tmp_path, name, text):
    ran = kmpc("solve", saved(tmp_path, name, text), "--json")
    assert (ran.code, ran.json["status"]) == (3, "infeasible")
    assert "'y' has a negative upper bound" in ran.err
    assert ran.json["warnings"][0] in ran.err


def test_the_public_function_and_its_arguments(tmp_path):
    path = saved(tmp_path, "a.mps", SMALL)
    result = kmpc_opt.solve(str(path), solver="highs", solver_options={"time_limit": 9})
    assert (result.status, result.objective, result.solver) == ("optimal", 2, "highs")
    for wrong in ({"path": None}, {"solver": 3}, {"solver_options": "a=1"}, {"solver": ""}):
        with pytest.raises(InputError, match=f"^{next(iter(wrong))} is"):
            kmpc_opt.solve(**{"path": path, **wrong})


def test_missing_files_and_folders(tmp_path):
    with pytest.raises(InputError, match=r"gone\.lp: no such file"):
        solve(tmp_path / "gone.lp")
    with pytest.raises(InputError, match="not a file"):
        solve(tmp_path)
