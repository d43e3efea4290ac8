"""The command line's grammar."""

import argparse
from collections.abc import Collection, Sequence
from typing import Any, NoReturn

from lexrank import __version__
from lexrank.errors import InputError
from lexrank.setting_rules import Affects
from lexrank.settings import RULES, SENTENCE_CHOICES, Settings, settings_affecting


class _Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        # An abbreviated flag would break as soon as a later release added a similar one.
        super().__init__(allow_abbrev=False, **options)

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see {self.prog} --help)")


def parse(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = _Parser(prog="lexrank", description="Explore LexRank, summarize and evaluate.")
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(dest="command", required=True)

    serve = commands.add_parser("serve", help="start the app")
    serve.add_argument("--port", type=int, metavar="N", help="default: 8501 or the next free one")
    serve.add_argument("--host", default="localhost", metavar="H", help="default: localhost")
    serve.add_argument("--no-browser", dest="browser", action="store_false", help="open no tab")
    serve.add_argument("--model", metavar="NAME", help="the sentence encoder: a hub name or folder")
    serve.add_argument("--samples", metavar="DIR", help="offer the texts in DIR as samples")

    summarize = commands.add_parser("summarize", help="summarize files, folders or ZIP archives")
    summarize.add_argument("--json", action="store_true", help="print every sentence's scores")
    summarize.add_argument(
        "--each", action="store_true", help="one summary for each PATH, or each cluster of a set"
    )
    summarize.add_argument(
        "--report", metavar="FILE", help='also write a Markdown report; "-" prints it instead'
    )
    _add_input(summarize)
    _add_settings(summarize)

    topics = commands.add_parser("topics", help="find and name the topics of the same input")
    topics.add_argument("--json", action="store_true", help="print every topic's sentence ids")
    topics.add_argument("--rows", metavar="FILE", help="write each row with its topics, as CSV")
    topics.add_argument("--csv", metavar="FILE", help="write the topics by group, as CSV")
    _add_input(topics)
    of_topics = settings_affecting(Affects.CORPUS | Affects.TOPICS | Affects.GROUPS)
    _add_settings(topics, without=RULES.keys() - of_topics)

    page = commands.add_parser("page", help="write a live page that works offline")
    page.add_argument(
        "--output", "-o", default="live.html", metavar="FILE", help="default: live.html"
    )
    _add_input(page)
    _add_settings(page)

    evaluate = commands.add_parser(
        "evaluate",
        help="rerun the paper's experiments on a set of clusters",
        description="Summaries and references are cut at --words or --max-bytes (default: 665).",
    )
    evaluate.add_argument("set", metavar="DIR", help="CLUSTER/documents/*, CLUSTER/references/*")
    evaluate.add_argument("--json", action="store_true", help="print the results as JSON")
    evaluate.add_argument("--csv", metavar="FILE", help="also write the results as CSV")
    evaluate.add_argument("--save-policy", metavar="FILE", help="write the settings as a policy")
    evaluate.add_argument(
        "--no-rouge-stem", dest="rouge_stem", action="store_false", help="score words as written"
    )
    # Sentence ids, filters and topics belong to one text, and do not fit a set of clusters.
    of_one_text = (
        *SENTENCE_CHOICES,
        *settings_affecting(Affects.SUBSET | Affects.TOPICS | Affects.GROUPS),
    )
    _add_settings(evaluate, without=("sentences", "overflow", *of_one_text))

    tune = commands.add_parser(
        "tune",
        help="try every threshold and damping on one text or many clusters",
        description="Each PATH is a cluster, unless it holds a set of them. "
        "--threshold and --damping give the setting that is reported on.",
    )
    tune.add_argument("--csv", metavar="FILE", help="write a row for each cluster and setting")
    tune.add_argument("--plot", metavar="FILE", help="draw the sweep as .png, .svg or .pdf")
    _add_input(tune)
    _add_settings(tune, without=settings_affecting(Affects.TOPICS | Affects.GROUPS))
    return parser.parse_args(argv)


def _add_input(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", nargs="+", metavar="PATH", help='"-" is standard input')
    parser.add_argument(
        "--column", metavar="NAME", action="append", help="a table's text column; may be repeated"
    )
    parser.add_argument("--encoding", metavar="NAME", help="the code page of non-Unicode files")


def _add_settings(parser: argparse.ArgumentParser, without: Collection[str] = ()) -> None:
    group = parser.add_argument_group("settings")
    group.add_argument("--policy", metavar="FILE", help="start from a MEAD policy")
    for name, rule in RULES.items():
        if name in without or rule.internal:
            continue
        default = getattr(Settings, name)
        shown = f" (default: {default})" if default and rule.kind is not bool else ""
        options: dict[str, Any] = {"default": argparse.SUPPRESS, "help": rule.help + shown}
        if rule.kind is bool:
            options["action"] = argparse.BooleanOptionalAction
        elif rule.choices:
            options["choices"] = rule.choices
        elif name == "where":
            options |= {"action": "append", "metavar": rule.metavar}
        elif rule.kind is tuple:
            options["metavar"] = rule.metavar
        else:
            options |= {"type": rule.kind, "metavar": rule.metavar}
        group.add_argument("--" + name.replace("_", "-"), **options)
