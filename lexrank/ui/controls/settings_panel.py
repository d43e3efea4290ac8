"""The rarer settings, folded away behind one button.

Every setting that declares a ``Control`` appears here, on the tab of the step that it affects.
"""

import math

import streamlit as st

from lexrank.setting_rules import Affects, Control
from lexrank.settings import RULES, Settings, settings_affecting
from lexrank.ui.app.visit import Visit
from lexrank.ui.controls.splitting import splitting_controls
from lexrank.ui.controls.widgets import bind_setting, change, setting_menu
from lexrank.ui.live.component import splitting_fields, stop_words_field

#: A menu with a title of more characters than this needs the panel's whole width.
_LONGEST_IN_A_COLUMN = 20


def settings_button(visit: Visit) -> None:
    with st.popover("Settings", icon=":material/tune:"), st.container(width=400):
        summary, words = st.tabs(["Summary", "Words"])
        with summary:
            _controls(visit, ~Affects.CORPUS)
        with words:
            splitting_fields(splitting_controls())
            _controls(visit, Affects.SUBSET | Affects.COSINES)
            stop_words_field()
        st.button("Reset all settings", icon=":material/undo:", on_click=_reset)


def _reset() -> None:
    change(lambda visit: visit.with_settings(Settings()), "Reset all settings", redraw=True)


def _controls(visit: Visit, steps: Affects) -> None:
    """First the wide menus, then the numbers and narrow menus in two columns, then the switches."""
    controls = _controls_affecting(visit.settings, steps)
    menus = [name for name, control in controls.items() if control.options]
    wide = [name for name in menus if _is_wide(controls[name])]
    switches = [name for name in controls if RULES[name].kind is bool and name not in menus]
    numbers = [name for name in controls if name not in (*menus, *switches)]
    for name in wide:
        _widget(visit, name, controls[name])
    if narrow := numbers + [name for name in menus if name not in wide]:
        columns = st.columns(2)
        for place, name in enumerate(narrow):
            with columns[place % 2]:
                _widget(visit, name, controls[name])
    for name in switches:
        _widget(visit, name, controls[name])


def _controls_affecting(settings: Settings, steps: Affects) -> dict[str, Control]:
    return {
        name: control
        for name in settings_affecting(steps)
        if (control := RULES[name].control) and control.applies(settings)
    }


def _is_wide(menu: Control) -> bool:
    return max(map(len, menu.options.values())) > _LONGEST_IN_A_COLUMN


def _widget(visit: Visit, name: str, control: Control) -> None:
    rule = RULES[name]
    if control.options:
        setting_menu(visit, name, control.label, control.options)
    elif rule.kind is bool:
        st.toggle(control.label, **bind_setting(visit, name))
    else:
        high = None if rule.high == math.inf else rule.kind(rule.high)
        low, step = rule.kind(rule.low), rule.kind(control.step)
        st.number_input(control.label, low, high, step=step, **bind_setting(visit, name))
    if control.caption:
        st.caption(control.caption)
