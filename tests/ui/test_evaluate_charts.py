"""A chart's layer without a tooltip of its own shows its x or y under the axis's title."""

from lexrank.evaluation.experiments import CLEAN, NOISY, evaluate
from lexrank.settings import Settings
from lexrank.ui.app.samples import sample_dataset
from lexrank.ui.evaluate import charts


def tooltips_of_intervals(chart):
    encodings = [layer["encoding"] for layer in chart.to_dict()["layer"]]
    intervals = [encoding for encoding in encodings if encoding.keys() & {"x2", "y2"}]
    return [{tip["title"]: tip["field"] for tip in e["tooltip"][1:]} for e in intervals]


def test_pointing_at_an_interval_gives_the_mean_as_the_mean():
    report = evaluate(sample_dataset(), Settings(words=40))
    for experiment in (CLEAN, NOISY):
        told = tooltips_of_intervals(charts.chart_of(experiment, report))
        assert told == [{"Mean": "average", "95% interval from": "low", "to": "high"}]
