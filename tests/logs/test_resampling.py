import numpy as np
import pytest

from kmpc_opt.errors import InputError
from kmpc_opt.logs.records import load_records
from kmpc_opt.logs.spec import DataSpec


def ramp(times):
    times = np.asarray(times, dtype=float)
    return {"time": times, "T": times.copy(), "Q": np.full(len(times), 0.1)}


def states(records):
    return [segment.values[:, 0].tolist() for segment in records.segments]


@pytest.mark.parametrize("start", [0.0, 1.7e9])
def test_a_log_on_the_grid_comes_back_exactly(load, start):
    values = np.random.default_rng(0).normal(size=(500, 2))
    log = {"t": start + 0.1 * np.arange(500), "T": values[:, 0], "Q": values[:, 1]}
    records = load(arrays=log, time="t", sample_time=0.1)
    (segment,) = records.segments
    assert np.array_equal(segment.values, values)
    assert records.notes == ()


def test_a_faster_log_gives_every_phase(load):
    inputs = np.random.default_rng(1).uniform(size=100)
    records = load(arrays=ramp(range(100)) | {"Q": inputs}, sample_time=10.0)
    assert [segment.phase for segment in records.segments] == list(range(10))
    for segment in records.segments:
        rows = np.arange(segment.phase, 100, 10)
        assert segment.times.tolist() == segment.values[:, 0].tolist() == rows.tolist()
        assert segment.values[:, 1] == pytest.approx([inputs[i : i + 10].mean() for i in rows])


@pytest.mark.parametrize("sample_time", [1.0, 2.5, 7.0])
def test_a_jittery_clock_is_resampled(load, sample_time):
    times = np.arange(200) + np.random.default_rng(2).uniform(-0.1, 0.1, 200)
    records = load(arrays=ramp(times), sample_time=sample_time)
    assert len(records.segments) == round(sample_time)
    for segment in records.segments:
        assert np.diff(segment.times) == pytest.approx(sample_time)
        assert segment.values[:-1, 0] == pytest.approx(segment.times[:-1], abs=2e-3)
        assert set(segment.values[:, 1]) == {0.1}


def test_an_input_is_weighted_by_the_time_it_is_held(load):
    log = ramp([0, 1, 2.25, 3, 4]) | {"Q": [0, 0, 8, 8, 8]}
    assert load(arrays=log).segments[0].values[:, 1] == pytest.approx([0, 0, 6, 8, 8])


def test_no_segment_spans_a_gap_or_a_reset(load):
    records = load(arrays=ramp([0, 1, 2, 4, 5, 6, 0, 1, 2]), time="time")
    assert states(records) == [[0, 1, 2], [4, 5, 6], [0, 1, 2]]
    assert "1 gap of more than 1.5 s" in records.notes[0]
    assert "1 reset" in records.notes[1]


def test_max_gap_allows_bridging(load):
    assert states(load(arrays=ramp([0, 1, 2, 4, 5]), max_gap=2)) == [[0, 1, 2, 3, 4, 5]]


def test_a_short_hole_cuts_only_the_phase_that_falls_in_it(load):
    log = ramp(range(20))
    log["T"][9] = np.nan
    assert states(load(arrays=log, sample_time=4.0)) == [
        [0, 4, 8, 12, 16],
        [1, 5],
        [13, 17],
        [2, 6, 10, 14, 18],
        [3, 7, 11, 15, 19],
    ]


def test_bursts_do_not_blow_up_the_grid(load):
    times = (np.arange(50)[:, None] + 1e-7 * np.arange(3)).ravel()
    with pytest.raises(InputError, match="bursts"):
        load(arrays=ramp(times), sample_time=10.0)


@pytest.mark.parametrize(
    ("state_lags", "input_lag", "residual", "heater"),
    [([0], 0, 0.90, 40.4), ([0, 2], 0, 0.52, 36.0), ([0], 2, 0.53, 33.8)],
)
def test_the_recorded_heater(real_logs, state_lags, input_lag, residual, heater):
    spec = DataSpec(files="nd_tclab_sine.csv", time="Time")
    records = load_records(spec, real_logs, {"x": "T1", "u": "Q1"}, ["u"], 10.0)
    windows = np.concatenate(
        [np.lib.stride_tricks.sliding_window_view(s.values, 4, axis=0) for s in records.segments]
    )
    past = [windows[:, 0, 2 - lag] for lag in state_lags]
    regressors = np.column_stack([*past, windows[:, 1, 2 - input_lag], np.ones(len(windows))])
    *poles, gain, offset = fit = np.linalg.lstsq(regressors, windows[:, 0, 3])[0]
    assert np.abs(windows[:, 0, 3] - regressors @ fit).max() == pytest.approx(residual, abs=0.01)
    assert (50 * (1 - sum(poles)) - offset) / gain == pytest.approx(heater, abs=0.1)


def test_each_recorded_file_is_a_run(real_logs):
    spec = DataSpec(files=["nd_tclab_sine.csv", "nd_tclab_step.csv"], time="Time")
    records = load_records(spec, real_logs, {"x": "T1", "u": "Q1"}, ["u"], 10.0)
    assert (records.rows, records.dropped) == (1802, 0)
    assert [segment.run for segment in records.segments] == [0] * 10 + [1] * 10
    assert all(set(segment.values[:, 1]) == {50} for segment in records.segments[10:])
