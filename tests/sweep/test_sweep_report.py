from html.parser import HTMLParser
from pathlib import Path

import numpy as np
import pytest
from sweep.sweep_cases import SCALAR, grid_of, table

import kmpc_opt
from kmpc_opt.report.sweep.boundary import boundary_drawing
from kmpc_opt.report.sweep.cost import cost_drawing
from kmpc_opt.report.sweep.page import write_report
from kmpc_opt.report.sweep.starts import starts_drawing
from kmpc_opt.studies.sweep.run import run_study
from kmpc_opt.studies.sweep.starts import outline, planes
from kmpc_opt.studies.sweep.tasks import CONTROLLERS, figure_tasks

SHORT = {"controller.horizon": 2, "states.x.initial": 0.5}
THREE_STATES = {
    "sample_time": 1.0,
    "states": {name: {"limits": [-1, 2], "initial": 0.1} for name in "xyz"},
    "inputs": {"u": {"limits": [-0.5, 0.5]}, "v": {"limits": [-0.3, 0.5]}},
    "plant": {"x": "1.05*x + 0.3*y", "y": "0.9*y + u[-1]", "z": "z + 0.2*x + v"},
    "model": {"samples": 200},
    "controller": {"horizon": 6},
}


def studied(folder, grid, figures=True):
    return run_study(grid, folder, (), lambda study: None, figures=figures)


@pytest.fixture(scope="module")
def scalar(tmp_path_factory):
    grid = grid_of(SCALAR, SHORT, scale=[50, 0.5, 1], controller=list(CONTROLLERS))
    return studied(tmp_path_factory.mktemp("scalar"), grid)


def starts_from(design, x):
    try:
        return design.controller().step(x).status == "optimal"
    except kmpc_opt.InfeasibleError:
        return False


def legend(drawing):
    return [text.get_text() for text in drawing.figure.legends[0].get_texts()]


def test_an_outline_follows_a_thin_tilted_ellipse():
    centre, M = np.array([1.0, 10.0]), np.array([[1.0, 0.07], [-3.0, 0.4]])
    box = np.array([[-1.0, 2.0], [0.0, 30.0]])
    x, y = (edge := outline(lambda p: np.hypot(*M @ (p - centre)) <= 1, centre, box)).T
    radii = np.linalg.norm((edge - centre) @ M.T, axis=1)
    assert 0.97 < radii.min() <= radii.max() <= 1
    area = (x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2
    assert area == pytest.approx(np.pi / np.linalg.det(M), rel=0.03)


@pytest.mark.parametrize("n", range(1, 13))
def test_every_state_is_in_some_plane(n):
    assert {i for plane in planes(n) for i in plane} == set(range(n))


def test_the_controller_starts_inside_its_interval_and_not_outside(scalar, designed):
    assert len(scalar.finished("starts")) == len(CONTROLLERS)
    for task, record in scalar.finished("starts"):
        design, (_, (high,)) = (
            designed(SCALAR, task.controller, SHORT),
            record["slices"][0]["outline"],
        )
        assert starts_from(design, [high])
        assert high == 2 or not starts_from(design, [min(high + 0.01, 2)])
    assert any(record["slices"][0]["outline"][1][0] < 2 for _, record in scalar.finished("starts"))


def test_the_boundary_parts_feasible_scales_from_infeasible(scalar, designed):
    drawn = boundary_drawing(scalar).figure.axes[0]
    assert len(drawn.patches) == len(CONTROLLERS)
    for (task, record), bar in zip(scalar.finished("boundary"), drawn.patches, strict=True):
        largest = record["largest_feasible_scale"]
        assert (
            designed(SCALAR, task.controller, SHORT | {"controller.scale": largest}).scale
            == largest
        )
        with pytest.raises(kmpc_opt.InfeasibleError):
            designed(SCALAR, task.controller, SHORT | {"controller.scale": 1.12 * largest})
        assert bar.get_height() == largest


def test_the_cost_figure_shows_the_rows(scalar):
    drawing = cost_drawing(scalar)
    line, guaranteed, crosses = drawing.figure.axes[0].lines[:3]
    J = {row["scale"]: row["J"] for row in scalar.rows() if row["controller"] == "r-kmpc"}
    np.testing.assert_equal(line.get_xydata(), [[0.5, J[0.5]], [1, J[1]], [50, np.nan]])
    assert (list(guaranteed.get_xdata()), list(crosses.get_xdata())) == ([1], [50])
    assert legend(drawing)[: len(CONTROLLERS)] == list(CONTROLLERS)


@pytest.mark.parametrize(
    ("varied", "along"),
    [
        ({"solver": ["daqp", "piqp"], "horizon": [3, 4]}, "horizon"),
        ({"controller": ["reach", "r-kmpc"]}, "controller"),
        ({"states.x.region": [[-1, 1.8], [-1, 2]], "scale": [1]}, "states.x.region"),
    ],
)
def test_without_scales_the_cost_is_drawn_against_another_key(tmp_path, varied, along):
    study = studied(tmp_path, grid_of(**varied), figures=False)
    panel = cost_drawing(study).figure.axes[0]
    assert panel.get_xlabel() == along
    assert {y for line in panel.lines for y in line.get_ydata()} == {r["J"] for r in study.rows()}


def test_the_boundary_is_sought_along_the_first_other_key():
    grid = grid_of(scale=[0.5, 1.2], horizon=[2, 4, 9], seed=[1, 0])
    assert grid.label(grid.reference) == "scale = 1.2, horizon = 4, seed = 0"
    sought = [
        (task.controller, task.problem.spec.controller.horizon, task.problem.spec.seed)
        for task in figure_tasks(grid)
        if task.job == "boundary"
    ]
    assert sought == [(kind, 4, 0) for kind in CONTROLLERS] + [("reach", 2, 0), ("reach", 9, 0)]


def test_three_states_and_an_infeasible_start_still_give_planes(tmp_path):
    corner = {f"states.{name}.initial": 2.0 for name in "xyz"}
    study = studied(tmp_path, grid_of(THREE_STATES, corner, scale=[1]))
    assert not study.rows()[0]["feasible"]
    drawing = starts_drawing(study)
    labels = [(panel.get_xlabel(), panel.get_ylabel()) for panel in drawing.figure.axes]
    assert labels == [("x", "y"), ("x", "z"), ("y", "z")]
    assert legend(drawing)[: len(CONTROLLERS)] == [
        "r-kmpc: no design",
        "a-kmpc: no design",
        "reach, scale 1",
        "relift, scale 1",
    ]
    assert "input delay" in drawing.caption


def test_the_page_stands_alone_and_text_stays_text(kmpc):
    hostile = "=<script>$\\x$</script>"
    problem = Path("<b>$_$.toml")
    problem.write_text(SCALAR.read_text().replace("+ u +", "+ u[-1] +"))
    ran = kmpc("sweep", problem, "--vary", f"solver=daqp,{hostile}", "--out", "out", "--json")
    assert ran.code == 0 and len(ran.json["files"]) == 11
    assert all(Path(name).stat().st_size > 1000 for name in ran.json["files"])
    assert table("out")[1]["solver"] == "'" + hostile

    tags, texts, parser = [], [], HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.append((tag, dict(attributes)))
    parser.handle_data = texts.append
    parser.feed(Path("out/report.html").read_text("utf-8"))
    assert hostile in texts and not {"script", "b", "link"} & {tag for tag, _ in tags}
    sources = [item[key] for _, item in tags for key in ("src", "href") if key in item]
    assert len(sources) == 3 and all(source.startswith("data:image/") for source in sources)


def test_the_page_has_each_designs_evidence_and_the_margins_of_outputs_and_rates(tmp_path):
    keys = {
        "states.x.initial": 0.5,
        "outputs": {"sum": {"expression": "x + u", "limits": [-2, 3]}},
        "inputs.u.rate": 0.9,
        "controller.kind": "relift",
    }
    study = studied(None, grid_of(SCALAR, keys, scale=[0.5, 1]))
    write_report(study, tmp_path)
    page = (tmp_path / "report.html").read_text("utf-8")
    assert [row["evidence"] for row in study.rows()] == ["proved", "proved"]
    assert "error bounds are proved" in page and "not proved" not in page
    for name in ("sum", "u rate"):
        assert f"<th>{name}</th>" in page
        assert f"<td>{study.rows()[0][f'margins.{name}']:.4g}</td>" in page
    assert "r-kmpc or a-kmpc or reach is not drawn: it cannot honour" in page

    del study.records["point-0"]["run"]["evidence"]  # The first release stored none.
    write_report(study, tmp_path)
    page = (tmp_path / "report.html").read_text("utf-8")
    assert page.index(">measured</td>") < page.index(">proved</td>")


def test_the_headline_counts_runs_that_peak_between_samples():
    problem = {
        "sample_time": 1,
        "states": {
            "x": {"limits": [-1, 1], "initial": 0.9},
            "v": {"limits": [-4, 4], "initial": 1.5},
        },
        "inputs": {"u": {"limits": [-4, 4]}},
        "dynamics": {"x": "v", "v": "u"},
        "controller": {"kind": "relift"},
    }
    found = kmpc_opt.sweep(
        kmpc_opt.load_problem(problem), vary={"controller.horizon": [10]}, steps=5
    )
    assert "0 broke a limit, 1 passed one between samples" in str(found)
