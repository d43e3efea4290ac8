"""The manual is true: its examples run, and its links lead somewhere.

The examples of one page run in order, in a new folder that holds the project's samples and the
files that the manual supposes its reader to have. A page's Python blocks share their variables.
"""

import ast
import re
import shlex
import shutil
from collections import Counter
from functools import cache
from pathlib import Path
from urllib.parse import unquote, urlsplit

import lxml.html
import pytest
from markdown_it import MarkdownIt

from lexrank.cli import main
from lexrank.cli.arguments import parse
from lexrank.meaning import download
from lexrank.reading.workspace import FILE_NAME, dump_workspace
from lexrank.settings import RULES, Settings
from lexrank.ui.app.samples import load_sample
from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
REFERENCE, METHOD = ROOT / "docs" / "reference.md", ROOT / "docs" / "method.md"
BY_MEANING = re.compile(r"similarity\W+meaning")
REVIEWS = """Title,Review,Rating,Date
Dead in a week,The battery stopped charging after one week of light use.,1,2018-07-03
Weak battery,The battery runs out in an hour and charging takes all night.,2,2018-07-09
Poor signal,The speaker drops its connection whenever I walk into the kitchen.,1,2018-07-12
Drops out,My phone loses the connection to the speaker several times a day.,2,2018-06-20
Rich sound,The sound is rich and clear even at the highest volume.,5,2018-07-15
Fills the room,Clear sound and deep bass fill the whole room at half volume.,5,2018-06-02
"""


@cache
def html_of(page):
    markdown = MarkdownIt().enable("table")
    return lxml.html.fromstring(markdown.render(page.read_text("utf-8")))


def examples_in(page):
    """The language and the code of each block of Python or shell commands."""
    blocks = html_of(page).xpath("//code[@class='language-python' or @class='language-sh']")
    return [(block.get("class").removeprefix("language-"), block.text) for block in blocks]


def calls_of(program, script):
    """The arguments of each call of a program in a shell script."""
    for line in script.replace("\\\n", " ").splitlines():
        words = shlex.shlex(line, posix=True, punctuation_chars=True)
        words.whitespace_split = True
        commands = [[]]
        for word in words:
            if set(word) <= set(words.punctuation_chars):  # This is a pipe or a redirection.
                commands.append([])
            elif commands[-1] or "=" not in word:  # Variables may be set before the program.
                commands[-1].append(word)
        yield from (each[1:] for each in commands if each and Path(each[0]).name == program)


def needs_the_model(page):
    return any(BY_MEANING.search(code) for _, code in examples_in(page))


def for_each(pages):
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.name)


@pytest.fixture
def readers_folder(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "assets" / "samples", tmp_path / "assets" / "samples")
    (tmp_path / "reviews.csv").write_text(REVIEWS, "utf-8")
    (tmp_path / FILE_NAME).write_text(dump_workspace(load_sample("ferry"), Settings()), "utf-8")
    monkeypatch.chdir(tmp_path)


def run_examples(page):
    variables = {}
    for language, code in examples_in(page):
        if language == "python":
            exec(compile(code, f"an example in {page.name}", "exec"), variables)
        else:
            for words in calls_of("lexrank", code):
                run_command(words)


def run_command(words):
    """A server, and a command on files that only the reader has, are parsed but not run."""
    if {"--help", "--version"} & set(words):
        with pytest.raises(SystemExit, match="0"):
            main(words)
        return
    words = [str(path) for word in words for path in expanded(word)]
    arguments = parse(words)
    if arguments.command == "serve":
        return
    paths = [arguments.set] if arguments.command == "evaluate" else arguments.paths
    if all(Path(path).exists() or path.startswith("assets/") for path in paths):
        assert main(words) == 0, shlex.join(words)


def expanded(word):
    """The paths that a shell would put in the place of a word with a star in it."""
    return ("*" in word and sorted(Path().glob(word))) or [word]


@for_each([page for page in PAGES if examples_in(page) and not needs_the_model(page)])
def test_the_examples_run(page, readers_folder):
    run_examples(page)


@for_each([page for page in PAGES if needs_the_model(page)])
def test_the_examples_run_with_the_model(page, readers_folder, monkeypatch):
    monkeypatch.setattr(download, "_on_first_use", True)
    run_examples(page)


def test_commands_are_found_wherever_a_shell_would_run_them():
    script = (
        "A=1 .venv/bin/lexrank serve --port 80  # the reader's lexrank page\n"
        "echo lexrank | lexrank summarize - \\\n --query 'a b' > out.txt && lexrank tune x\n"
    )
    assert list(calls_of("lexrank", script)) == [
        ["serve", "--port", "80"],
        ["summarize", "-", "--query", "a b"],
        ["tune", "x"],
    ]


@for_each(PAGES)
def test_every_make_target_exists(page):
    targets = re.findall(r"^(\w+):(?!=)", (ROOT / "Makefile").read_text(), re.MULTILINE)
    scripts = [code for language, code in examples_in(page) if language == "sh"]
    scripts += html_of(page).xpath("//code[not(parent::pre)][starts-with(., 'make ')]/text()")
    words = [word for script in scripts for call in calls_of("make", script) for word in call]
    assert [word for word in words if word.isalpha() and word not in targets] == []


def anchors_in(page):
    """The anchors that GitHub gives the headings. A repeated one gets a number."""
    seen = Counter()
    for heading in html_of(page).xpath("//h1|//h2|//h3|//h4|//h5|//h6"):
        anchor = re.sub(r"[^\w -]", "", heading.text_content().lower()).replace(" ", "-")
        yield f"{anchor}-{seen[anchor]}" if seen[anchor] else anchor
        seen[anchor] += 1


def leads_somewhere(link, page):
    address = urlsplit(link)
    if address.scheme:
        return True
    target = page.parent / unquote(address.path) if address.path else page
    if address.fragment and target.suffix == ".md" and target.exists():
        return unquote(address.fragment) in anchors_in(target)
    return target.exists()


@for_each(PAGES)
def test_every_link_and_image_leads_somewhere(page):
    links = html_of(page).xpath("//@href|//@src|//@srcset")
    assert [link for link in links if not leads_somewhere(link, page)] == []


def test_every_page_that_the_code_names_exists():
    patterns = ["lexrank/**/*.py", "assets/web/**/*.js", "benchmarks/*.py", "docs/*.ipynb"]
    sources = [file.read_text("utf-8") for pattern in patterns for file in ROOT.glob(pattern)]
    named = {name for source in sources for name in re.findall(r"\bdocs/[\w-]+\.md", source)}
    assert "docs/reference.md" in named
    assert [name for name in named if not (ROOT / name).exists()] == []


def test_the_tables_of_settings_have_a_row_for_every_setting_and_no_other():
    listed = html_of(REFERENCE).xpath("//table[.//th[1] = 'Setting']//td[1]/code/text()")
    assert sorted(listed) == sorted(name for name, rule in RULES.items() if not rule.internal)


def test_each_step_of_the_method_is_in_the_file_that_is_named_for_it():
    rows = html_of(METHOD).xpath("//table[.//th = 'File']/tbody/tr")
    assert rows
    for row in rows:
        (link,), names = row.xpath(".//@href"), row.xpath(".//code/text()")
        module = ast.parse((METHOD.parent / link).read_text("utf-8"))
        assert names
        assert set(names) <= {getattr(node, "name", None) for node in module.body}, link
