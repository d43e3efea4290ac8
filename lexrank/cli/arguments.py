"""The command line's grammar."""

import argparse
from collections.abc import Callable, Collection, Sequence
from typing import Any, NoReturn

from lexrank import __version__
from lexrank.errors import InputError
from lexrank.setting_rules import Affects
from lexrank.settings import RULES, SENTENCE_CHOICES, Settings, settings_affecting

#: The headings under which ``--help`` lists the settings, by the steps that they affect.
_HEADINGS = {
    "which documents are ranked": Affects.SUBSET,
    "how text is split into sentences": Affects.SPLITTING,
    "how sentences are compared": Affects.COSINES,
    "how sentences are scored": Affects.SCORES,
    "what the summary is about (beyond the paper)": Affects.JUMP,
    "how the summary is chosen": Affects.SUMMARY,
    "topics (beyond the paper)": Affects.TOPICS | Affects.GROUPS,
}
_ON_PATHS = "%(prog)s PATH... [options]"


class _Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        # An abbreviated flag would break as soon as a later release added a similar one.
        super().__init__(allow_abbrev=False, **options)

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see {self.prog} --help)")


def parse(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = _Parser(
        prog="lexrank",
        description="Summarize documents with LexRank, and see how it chooses their sentences.",
        epilog="For a command's options, run it with --help, as in: lexrank summarize --help",
    )
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(title="commands", dest="command", required=True)
    for add in (_add_serve, _add_summarize, _add_topics, _add_page, _add_tune, _add_evaluate):
        add(commands.add_parser)
    arguments, unknown = parser.parse_known_args(argv)
    if unknown:  # argparse would point to the main help, which lists no flags.
        commands.choices[arguments.command].error(f"unrecognized arguments: {' '.join(unknown)}")
    return arguments


def _add_serve(add_parser: Callable[..., _Parser]) -> None:
    serve = add_parser(
        "serve",
        help="start the app",
        description="Start the app, and open it in a browser. Ctrl+C stops it.",
    )
    serve.add_argument(
        "--port", type=int, metavar="N", help="the port (default: 8501, or the next free one)"
    )
    serve.add_argument(
        "--host",
        default="localhost",
        metavar="ADDRESS",
        help="the address to listen on; 0.0.0.0 lets other computers in (default: localhost)",
    )
    serve.add_argument(
        "--no-browser", dest="browser", action="store_false", help="do not open a browser"
    )
    serve.add_argument(
        "--model",
        metavar="NAME",
        help="the model for similarity by meaning: a name on Hugging Face, or a folder",
    )
    serve.add_argument("--samples", metavar="DIR", help="offer the texts in DIR as samples")


def _add_summarize(add_parser: Callable[..., _Parser]) -> None:
    summarize = add_parser(
        "summarize",
        usage=_ON_PATHS,
        help="print a summary of some documents",
        description="Print one summary of all the documents, with a sentence on each line.",
    )
    summarize.add_argument(
        "--json", action="store_true", help="print the summary and every sentence's scores as JSON"
    )
    summarize.add_argument(
        "--each",
        action="store_true",
        help="print a summary of each PATH, or of each cluster if a PATH holds several",
    )
    summarize.add_argument(
        "--report",
        metavar="FILE",
        help='also write a Markdown report; "-" prints the report in place of the summary',
    )
    _add_input(summarize)
    _add_settings(summarize)


def _add_topics(add_parser: Callable[..., _Parser]) -> None:
    topics = add_parser(
        "topics",
        usage=_ON_PATHS,
        help="list the topics of some documents",
        description="Group the sentences into topics, and print each topic's name, its size and "
        "what is typical of it. This goes beyond the paper.",
    )
    topics.add_argument(
        "--json", action="store_true", help="print the topics and their sentences' ids as JSON"
    )
    topics.add_argument(
        "--rows",
        metavar="FILE",
        help="also write a CSV file with each document, or each row of a table, and its topics",
    )
    topics.add_argument(
        "--csv",
        metavar="FILE",
        help="also write a CSV file with each topic's size, overall and in each group",
    )
    _add_input(topics)
    of_topics = settings_affecting(Affects.CORPUS | Affects.TOPICS | Affects.GROUPS)
    _add_settings(topics, without=RULES.keys() - of_topics)


def _add_page(add_parser: Callable[..., _Parser]) -> None:
    page = add_parser(
        "page",
        usage=_ON_PATHS,
        help="write one HTML file with both sliders, which works offline",
        description="Write the matrix, the graph, the scores and the summary as one HTML file, "
        "which needs no server and contains the documents' text. Its sliders start at "
        "--threshold and --damping, rounded to 0.01. The other settings are fixed.",
    )
    page.add_argument(
        "--output",
        "-o",
        default="live.html",
        metavar="FILE",
        help="the file to write (default: live.html)",
    )
    _add_input(page)
    _add_settings(page)


def _add_tune(add_parser: Callable[..., _Parser]) -> None:
    tune = add_parser(
        "tune",
        usage=_ON_PATHS,
        help="try many thresholds and dampings, and report what changes",
        description="Summarize at many pairs of a threshold and a damping, and report how the "
        "graph and the summary change. Each PATH is one cluster of documents, unless it holds "
        "several. The table that is printed describes your own --threshold and --damping.",
    )
    tune.add_argument(
        "--csv", metavar="FILE", help="also write a CSV file with a row for each cluster and pair"
    )
    tune.add_argument(
        "--plot", metavar="FILE", help="also draw the results in a .png, .svg or .pdf file"
    )
    _add_input(tune)
    _add_settings(tune, without=settings_affecting(Affects.TOPICS | Affects.GROUPS))


def _add_evaluate(add_parser: Callable[..., _Parser]) -> None:
    evaluate = add_parser(
        "evaluate",
        usage="%(prog)s DIR [options]",
        help="run the paper's experiments on documents with reference summaries",
        description="Summarize each cluster by each of the paper's methods, and score the "
        "summaries against its reference summaries with ROUGE. Both are cut to the budget, which "
        "is the paper's 665 bytes unless you give another. The budget, --language and --lines "
        'apply to every row of the results. The other settings are for the row "Your settings".',
    )
    evaluate.add_argument(
        "set",
        metavar="DIR",
        help="a folder or ZIP archive in which each cluster has a folder with documents/ and "
        "references/; or a workspace",
    )
    evaluate.add_argument("--json", action="store_true", help="print the results as JSON")
    evaluate.add_argument("--csv", metavar="FILE", help="also write the results as a CSV file")
    evaluate.add_argument(
        "--save-policy", metavar="FILE", help="also write your settings as a MEAD policy"
    )
    evaluate.add_argument(
        "--no-rouge-stem",
        dest="rouge_stem",
        action="store_false",
        help="let ROUGE compare whole words in place of their stems",
    )
    # Sentence ids, filters and topics belong to one text, and do not fit a set of clusters.
    of_one_text = (
        *SENTENCE_CHOICES,
        *settings_affecting(Affects.SUBSET | Affects.TOPICS | Affects.GROUPS),
    )
    _add_settings(evaluate, without=("sentences", "overflow", *of_one_text))


def _add_input(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "paths",
        nargs="+",
        metavar="PATH",
        help='a file, a folder, a ZIP archive or a workspace; "-" is standard input',
    )
    parser.add_argument(
        "--column",
        metavar="NAME",
        action="append",
        help="the column of a table that holds the text; repeat it for several (default: detected)",
    )
    parser.add_argument(
        "--encoding",
        metavar="NAME",
        help="the encoding of files that are not Unicode, such as cp1252 (default: detected)",
    )


def _add_settings(parser: argparse.ArgumentParser, without: Collection[str] = ()) -> None:
    parser.add_argument(
        "--policy",
        metavar="FILE",
        help="read settings from a MEAD policy, as in the paper's Figure 4; flags override it",
    )
    groups = {steps: parser.add_argument_group(title) for title, steps in _HEADINGS.items()}
    for name, rule in RULES.items():
        if name in without or rule.internal:
            continue
        group = next(group for steps, group in groups.items() if rule.affects in steps)
        default = getattr(Settings, name)
        is_shown = default not in (None, ()) and rule.kind is not bool
        shown = f" (default: {default})" if is_shown else ""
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
