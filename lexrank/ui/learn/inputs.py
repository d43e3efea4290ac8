"""What the student has set. A step asks for a control and gets its value, which is in the link."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from lexrank.inspection.profile import active_thresholds, profile_of
from lexrank.pipeline import Analysis, analyze
from lexrank.ranking.corpus import Corpus
from lexrank.reading.surrogates import encodable
from lexrank.settings import Settings
from lexrank.ui.learn.material import Material
from lexrank.ui.learn.shapes import (
    Control,
    FieldControl,
    MenuControl,
    PlayerControl,
    SliderControl,
    SwitchControl,
)
from lexrank.ui.learn.worked_sums import jump_chance

_LONGEST_TYPED = 300


@dataclass
class Inputs:
    link: Mapping[str, str]
    #: What the student has typed. It never enters the link.
    typed: Mapping[str, str]
    settings: Settings
    material: Material
    controls: list[Control] = field(default_factory=list)
    #: The step's own part of the link: the values that are valid and not the default.
    kept: dict[str, str] = field(default_factory=dict)
    #: Whether the step shows anything that the student has typed.
    uses_typed: bool = False
    #: The damping in force, if a slider of the step's own overrides the setting.
    _own_damping: float | None = None

    @property
    def damping(self) -> float:
        return self.settings.damping if self._own_damping is None else self._own_damping

    def excerpt(self, with_words: bool = False) -> Analysis:
        """The documents, or as much of them as a picture can hold."""
        return analyze(self.material.excerpt(self.settings, with_words), self.settings)

    def pressed(self, name: str, size: int, most: int = 1) -> list[int]:
        """The sentences that were pressed. A link counts them from 1, as in ``pair=2-5``."""
        indices = {str(index + 1): index for index in range(size)}
        numbers = self.link.get(name, "").split("-")
        if len(numbers) > most or not all(number in indices for number in numbers):
            return []
        self.kept[name] = self.link[name]
        return [indices[number] for number in numbers]

    def setting_slider(self, name: str, label: str, high: float, step: float) -> None:
        """A slider for one of ``settings``, which are read from the link already."""
        self._show_slider(name, label, getattr(self.settings, name), 0, high, step)

    def threshold_slider(self, corpus: Corpus) -> None:
        value, active = self.settings.threshold, active_thresholds(profile_of(corpus.pairs))
        self._show_slider("threshold", "Cosine threshold", value, 0, 1, 0.01, active=active)

    def damping_slider(self, name: str = "damping", start: float | None = None) -> float:
        """The setting's slider, or with a ``start`` one that belongs to the step alone."""
        if start is not None:
            self._own_damping = self._number(name, start, 0, 1, 2)
        aside = f"jump d = {jump_chance(self.damping)}"
        self._show_slider(name, "Damping factor", self.damping, 0, 1, 0.01, aside)
        return self.damping

    def count_slider(self, name: str, label: str, start: int, high: int, low: int = 1) -> int:
        value = int(self._number(name, start, low, high, 0))
        self._show_slider(name, label, value, low, high, 1)
        return value

    def player(
        self, name: str, label: str, start: int, last: int, skip: int, quick: bool = False
    ) -> int:
        """Play, Step and Restart, for a count from 0 to ``last``."""
        value = int(self._number(name, start, 0, last, 0))
        self.controls.append(
            PlayerControl(
                kind="player",
                name=name,
                label=label,
                value=value,
                last=last,
                skip=skip,
                start=start,
                quick=quick,
            )
        )
        return value

    def menu(self, name: str, label: str, options: Mapping[str, str], start: str) -> str:
        value = self.link[name] if self.link.get(name) in options else start
        self._keep(name, value, start)
        self.controls.append(
            MenuControl(
                kind="menu", name=name, label=label, value=value, options=[*options.items()]
            )
        )
        return value

    def switch(self, name: str, label: str, start: bool) -> bool:
        value = bool(self._number(name, start, 0, 1, 0))
        self.controls.append(SwitchControl(kind="switch", name=name, label=label, value=value))
        return value

    def text_field(self, name: str, label: str) -> str:
        value = self.text(name)
        self.controls.append(FieldControl(kind="field", name=name, label=label, value=value))
        return value

    def text(self, name: str) -> str:
        self.uses_typed |= bool(self.typed.get(name))
        return encodable(self.typed.get(name, "")[:_LONGEST_TYPED])

    def _number(self, name: str, start: float, low: float, high: float, digits: int) -> float:
        try:
            value = round(float(self.link[name]), digits)
        except (KeyError, ValueError):
            value = start
        value = min(max(value, low), high) if math.isfinite(value) else start
        self._keep(name, f"{value:g}", f"{start:g}")
        return value

    def _keep(self, name: str, value: str, start: str) -> None:
        if value != start:
            self.kept[name] = value

    def _show_slider(
        self,
        name: str,
        label: str,
        value: float,
        low: float,
        high: float,
        step: float,
        aside: str = "",
        active: tuple[float, float] | None = None,
    ) -> None:
        self.controls.append(
            SliderControl(
                kind="slider",
                name=name,
                label=label,
                value=value,
                min=low,
                max=max(high, value),
                step=step,
                aside=aside,
                active=active,
            )
        )
