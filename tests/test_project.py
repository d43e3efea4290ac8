"""The project's own files agree with each other."""

import re
import tomllib

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from lexrank.settings import RULES
from tests import slow
from tests.support import ROOT


def test_requirements_pin_every_dependency_within_its_range():
    lines = (ROOT / "requirements.txt").read_text().splitlines()
    pins = [Requirement(line) for line in lines if not line.startswith("#")]
    assert all(str(pin.specifier).startswith("==") for pin in pins)
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    for wanted in map(Requirement, declared):
        versions = [str(p.specifier)[2:] for p in pins if p.name == canonicalize_name(wanted.name)]
        assert versions, f"{wanted.name} is not pinned; run make lock"
        fitting = any if wanted.marker else all  # another platform may have another range
        assert fitting(version in wanted.specifier for version in versions), wanted


def test_the_server_is_private_by_default():
    config = tomllib.loads((ROOT / ".streamlit" / "config.toml").read_text())
    assert config["server"]["address"] == "localhost"
    assert config["server"]["showEmailPrompt"] is config["browser"]["gatherUsageStats"] is False


def test_the_table_of_settings_has_a_row_for_every_setting_and_no_other():
    reference = (ROOT / "docs" / "reference.md").read_text("utf-8")
    section = reference.partition("\n## Settings\n")[2].partition("\n## ")[0]
    first_cells = re.findall(r"^\|([^|]*)\|", section, re.MULTILINE)
    listed = re.findall(r"`(\w+)`", " ".join(first_cells))
    assert sorted(listed) == sorted(name for name, rule in RULES.items() if not rule.internal)


def test_every_test_that_is_listed_as_slow_exists():
    for file, names in slow.TESTS.items():
        source = (ROOT / "tests" / file).read_text("utf-8")
        assert [name for name in names if f"def {name}(" not in source] == [], file


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))], ids=lambda p: p.name
)
def test_links_in_the_docs_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text())
    assert [target for target in targets if not (page.parent / target).exists()] == []
