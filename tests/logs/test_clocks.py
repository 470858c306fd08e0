import pytest

from kmpc_opt.errors import InputError


def log(stamps, header="Time"):
    return f"{header};T;Q\n" + "".join(f"{t};{i};0\n" for i, t in enumerate(stamps.split("|")))


@pytest.mark.parametrize(
    ("stamps", "step"),
    [
        ("2024-02-29T23:59:59|2024-03-01T00:00:00|2024-03-01 00:00:01", 1),
        ("2024-03-31T01:59:59+01:00|2024-03-31T03:00:00+02:00|2024-03-31T01:00:01Z", 1),
        ("31.03.2024 01:59:59 +0100|31.03.2024 03:00:00 +0200|31.03.2024 01:00:01 UTC", 1),
        ("01.02.2024 23:59:59,5|02.02.2024|02.02.2024 00:00:00,5", 0.5),
        ("1/31/2024 11:59 PM|2/1/2024 12:00 AM|2/1/2024 12:01 AM", 60),
        ("01/02/2024 10:00|01/02/2024 10:01|01/02/2024 10:02", 60),
        ("31-Jan-2024 23:59:59|01-Feb-2024 00:00:00|01-Feb-2024 00:00:01", 1),
        ("20240301105959|20240301110000|20240301110001", 1),
        ("23:59:59|00:00:00|00:00:01", 1),
        ("23:00:00|24:00:00|25:00:00", 3600),
        ("59:59.5|00:00.0|00:00.5", 0.5),
    ],
)
def test_dates_and_times(load, stamps, step):
    (segment,) = load(log(stamps, "When"), step, time="When").segments
    assert segment.times.tolist() == [0, step, 2 * step]
    assert segment.values[:, 0].tolist() == [0, 1, 2]


@pytest.mark.parametrize(
    ("header", "step"),
    [("Time (ms)", 1e-3), ("t_min", 60), ("Time [h]", 3600), ("millis", 1e-3), ("timeMs", 1e-3)],
)
def test_an_obvious_clock_is_used_in_its_unit(load, header, step):
    records = load(log("0|1|2", header), step)
    assert records.segments[0].times == pytest.approx([0, step, 2 * step])
    assert records.notes == (f"log.csv: took {header!r} as the clock.",)


def test_the_unit_comes_from_the_units_row_or_the_option(load):
    content = "Time,T,Q\nmin,K,%\n0,1,0\n1,2,0\n"
    assert load(content, 60).segments[0].times.tolist() == [0, 60]
    assert load(content, 3600, time_unit="h").segments[0].times.tolist() == [0, 3600]


def test_rows_can_be_counted_instead(load):
    assert load(log("0|7|8"), 2, time=False).segments[0].times.tolist() == [0, 2, 4]


@pytest.mark.parametrize(
    ("stamps", "date_format", "step"),
    [
        ("01/02/2024 23:59|02/02/2024 00:00", "%d/%m/%Y %H:%M", 60),
        ("23:59|00:00", "%H:%M", 60),
        ("59:59|00:00", "%M:%S", 1),
    ],
)
def test_what_is_ambiguous_needs_a_date_format(load, stamps, date_format, step):
    with pytest.raises(InputError, match=r"line 2: .* Set date_format"):
        load(log(stamps), step)
    assert load(log(stamps), step, date_format=date_format).segments[0].times.tolist() == [0, step]


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (log("10:00:00|soon|10:00:02"), {}, "line 3: 'soon' .* is not a date or time"),
        (log("2024-02-28 10:00|2024-02-30 10:00"), {}, "line 3: .* is not a date or time"),
        (log("10:00:00|10:00:01"), {"date_format": "%d.%m."}, "line 2: .* does not match"),
        (log("10:00:00|10:00:01"), {"date_format": "%Q"}, "is not valid"),
        (log("0|0|0|1|1|1|2|2|2"), {}, "line 3: .* too coarse"),
        (log("0|5|1|6|2|7|3|8|4|9"), {}, "line 4: .* out of order"),
        (log("0|1|2", "Time (ticks)"), {}, "unit 'ticks' .* Set time_unit"),
        ("t,T1,Q\n0,1,2\n1,2,3\n", {"time": "t"}, "'T' only matches the clock"),
        (log("0|5|10"), {}, "5 s apart, which is slower .* Raise sample_time to 5"),
        (log("45000.1|45000.2"), {}, "no stretch without a gap"),
    ],
)
def test_a_wrong_clock_is_refused(load, content, options, message):
    with pytest.raises(InputError, match=message):
        load(content, **options)
