"""The project's own files agree with each other."""

import json
import tomllib

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from packaging.version import Version

import lexrank
from lexrank.cli import main
from lexrank.reading import workspace
from tests import slow
from tests.support import FIXTURES, ROOT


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


def test_the_release_is_named_in_one_place(capsys):
    build = tomllib.loads((ROOT / "pyproject.toml").read_text())
    assert "version" not in build["project"]
    assert build["tool"]["hatch"]["version"]["path"] == "lexrank/__init__.py"
    assert "version" not in json.loads((ROOT / "package.json").read_text())
    with pytest.raises(SystemExit):
        main(["--version"])
    assert capsys.readouterr().out == lexrank.__version__ + "\n"


def test_each_workspace_version_comes_with_a_release_of_its_own():
    """Otherwise a user who is told to upgrade would already have the release that is named."""
    files = (FIXTURES / f"version-{n}.lexrank.json" for n in range(3, workspace.VERSION + 1))
    # Release 1.0.0 wrote the versions up to 3, and did not record its number.
    releases = [Version(json.loads(file.read_bytes()).get("release", "1.0.0")) for file in files]
    assert releases == sorted(set(releases))
    assert releases[-1] <= Version(lexrank.__version__)


def test_the_server_is_private_by_default():
    config = tomllib.loads((ROOT / ".streamlit" / "config.toml").read_text())
    assert config["server"]["address"] == "localhost"
    assert config["server"]["showEmailPrompt"] is config["browser"]["gatherUsageStats"] is False


def test_every_test_that_is_listed_as_slow_exists():
    for file, names in slow.TESTS.items():
        source = (ROOT / "tests" / file).read_text("utf-8")
        assert [name for name in names if f"def {name}(" not in source] == [], file
