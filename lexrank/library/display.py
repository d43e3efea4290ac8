"""A result as HTML for a notebook. Every piece of the user's text is escaped."""

from collections import defaultdict
from collections.abc import Sequence
from html import escape

from lexrank.export.scored_sentences import ScoredSentence
from lexrank.methods import METHODS
from lexrank.phrases import counted
from lexrank.summary.budget import SEPARATOR

_TOP_ROWS = 10
_CHARACTERS_IN_ROW = 90
_TITLES = {name: METHODS[name].title for name in ("degree", "lexrank", "continuous", "centroid")}
_TITLES |= {"position": "Position", "combined": "Combined"}
# The styles are inline and name no colour, so they suit any theme and reach no other output.
_QUIET = 'style="opacity: 0.7"'
_LEFT = 'style="text-align: left"'


def result_html(text: str, sentences: Sequence[ScoredSentence], notes: Sequence[str]) -> str:
    """The two classes keep MathJax from reading the text between dollar signs as a formula."""
    chosen = [row for row in sentences if row.selected]
    sources = defaultdict[str, list[str]](list)  # Two chosen sentences may have the same text.
    for row in chosen:
        sources[row.text].append(f"{row.id}, {row.citation or row.document}")
    summary = "".join(_cited(line, sources[line]) for line in text.split(SEPARATOR) if line)
    told = "".join(f"<p {_QUIET}>Note: {escape(note)}</p>" for note in notes)
    total = counted(len(sentences), "sentence")
    return (
        '<div class="tex2jax_ignore mathjax_ignore">'
        f"<p><strong>Summary</strong> ({len(chosen):,} of {total})</p>"
        f"<ul>{summary}</ul>{told}{_top_scores(sentences)}</div>"
    )


def _cited(line: str, sources: Sequence[str]) -> str:
    citation = f" <bdi {_QUIET}>({escape('; '.join(sources))})</bdi>" if sources else ""
    return f'<li dir="auto">{escape(line)}{citation}</li>'


def _top_scores(sentences: Sequence[ScoredSentence]) -> str:
    """The best sentences by the combined score, or by LexRank in a result that lacks it."""
    if not sentences:
        return ""
    columns = [name for name in _TITLES if getattr(sentences[0], name) is not None]
    by = "combined" if "combined" in columns else "lexrank"
    top = sorted(sentences, key=lambda row: -getattr(row, by))[:_TOP_ROWS]
    titles = "".join(f"<th>{_TITLES[name]}</th>" for name in columns)
    return (
        f"<p><strong>Top scores</strong> (the best {len(top)} by {_TITLES[by]})</p>"
        f"<table><thead><tr><th {_LEFT}>Id</th><th {_LEFT}>Sentence</th>{titles}"
        f"<th {_LEFT}>Reason</th></tr></thead>"
        f"<tbody>{''.join(_row(row, columns) for row in top)}</tbody></table>"
    )


def _row(row: ScoredSentence, columns: Sequence[str]) -> str:
    start = row.text[:_CHARACTERS_IN_ROW] + "…" * (len(row.text) > _CHARACTERS_IN_ROW)
    numbers = (getattr(row, name) for name in columns)
    cells = "".join(f"<td>{n if isinstance(n, int) else f'{n:.3f}'}</td>" for n in numbers)
    return (
        f'<tr style="font-weight: {"bold" if row.selected else "normal"}">'
        f'<td {_LEFT}>{escape(row.id)}</td><td {_LEFT} dir="auto">{escape(start)}</td>{cells}'
        f'<td style="text-align: left; white-space: nowrap">{escape(row.reason)}</td></tr>'
    )
