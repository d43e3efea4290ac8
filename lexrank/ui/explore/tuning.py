"""The parts behind the Tune tab."""

from lexrank.inspection.sweep import sweep
from lexrank.pipeline import Analysis
from lexrank.reading.document import Collection
from lexrank.ui.app.cache import Prepared, fingerprint
from lexrank.ui.live.wire import Json, Parts


def tune_parts(collection: Collection, prepared: Prepared, analysis: Analysis, view: Json) -> Parts:
    """Sweeps wait until the sliders are at rest."""
    settings, references = analysis.settings, collection.references
    if not view.get("resting"):
        return {}
    return {
        f"{name}Sweep": (
            fingerprint(prepared.key, settings.but(**{name: 0}), references),
            lambda name=name: _sweep(analysis, name, references),  # type: ignore[misc]
        )
        for name in ("threshold", "damping")
    }


def _sweep(analysis: Analysis, setting: str, references: tuple[str, ...]) -> Json:
    swept = sweep(analysis, setting, references)
    return {
        "values": swept.values,
        "leaders": [{"index": i, "ranks": swept.ranks[:, i].tolist()} for i in swept.leaders()],
        "ranges": [[low, high, sorted(chosen)] for low, high, chosen in swept.stable_ranges()],
        "rouge": swept.rouge,
    }
