"""Compare the share of each topic among groups of documents, and test the differences."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from lexrank.arrays import Floats, Indices, Mask
from lexrank.errors import InputError
from lexrank.late_imports import IMPORT_LOCK
from lexrank.ranking.corpus import Corpus
from lexrank.reading.fields import field_of
from lexrank.settings import Settings
from lexrank.topics.counts import Counts, count_topics
from lexrank.topics.find import topics_of
from lexrank.topics.group_by import groups_of
from lexrank.topics.quotes import quotes_of
from lexrank.topics.space import space_of

#: The expected share of the marked differences that are due to chance. 5% is the convention.
FALSE_DISCOVERY_RATE = 0.05
#: A finding names at most this many topics in a direction. It was set by judgement, to keep a
#: finding short; the table shows the rest.
_MOST_NAMED = 2


@dataclass(frozen=True, eq=False)
class Comparison:
    field: str
    over_time: bool
    #: How many of the first groups are numbers or periods, in order.
    ordered: int
    #: For each group that is a day or a week, its first day as an ISO date; for any other, None.
    first_days: list[str | None]
    by_week: bool
    #: For each group: its name, its number of documents, and what sets it apart.
    labels: list[str]
    sizes: list[int]
    differences: list[str]
    #: Both are topics × groups. ``counts`` has the number of documents. ``signs`` has 1 or -1 where
    #: the topic is significantly commoner or rarer than in the other groups, and otherwise 0.
    counts: list[list[int]]
    signs: list[list[int]]
    estimated: bool
    #: The group of each sentence of the corpus, and of each document of the collection, or -1.
    group_of: Indices
    group_of_document: Indices

    @property
    def findings(self) -> list[str]:
        """For each group, its name and size and what sets it apart, in words."""
        return [
            f"{self.field} {label} ({size:,} document{'s' * (size != 1)}): {difference}"
            for label, size, difference in zip(
                self.labels, self.sizes, self.differences, strict=True
            )
        ]


def compare_groups(corpus: Corpus, settings: Settings) -> Comparison | None:
    """Compare the groups that ``settings.group_by`` makes, or give None if that is not set.

    None is also given if the documents lack the field, which may have gone since it was chosen.
    The counts are estimates whenever those of ``count_topics`` are.
    """
    if not settings.group_by:
        return None
    try:
        field = field_of(corpus.documents, settings.group_by)
    except InputError:
        return None
    counts = count_topics(corpus, settings)
    groups = groups_of(field, counts.counted)
    members = groups.group_of == np.arange(len(groups.labels))[:, None]
    shares, elsewhere, signs = _test(counts, members)
    topics, group_of = topics_of(corpus, settings), groups.group_of[corpus.document_of]

    def example(group: int, topic: int) -> str:
        """A quote from this group's own sentences, which may differ from the topic's quotes."""
        own = np.flatnonzero((topics.topic_of == topic) & (group_of == group))
        quotes = quotes_of(corpus, space_of(corpus, settings), own) if len(own) else ()
        return "".join(f" For example: “{corpus.sentences[at].text}”" for at in quotes[:1])

    names = topics.labels
    differences = [
        _in_words(names, shares[:, at], elsewhere[:, at], signs[:, at], partial(example, at))
        for at in range(len(members))
    ]
    return Comparison(
        field.name,
        field.kind == "date",
        groups.ordered,
        groups.first_days,
        groups.by_week,
        groups.labels,
        members.sum(axis=1).tolist(),
        differences if len(members) > 1 else ["There is no other group to compare it with."],
        np.array([counts.among(chosen)[:-2] for chosen in members]).T.tolist(),
        signs.tolist(),
        counts.estimated,
        group_of,
        groups.group_of,
    )


def _test(counts: Counts, members: Mask) -> tuple[Floats, Floats, Indices]:
    """Test whether each topic's share in each group differs from its share in all other groups.

    It gives three topics × groups arrays: the share in the group, the share in the others, and the
    sign of the difference, which is 0 unless the difference is significant.

    Each cell gets Fisher's exact test, made two-sided by doubling the smaller tail. Among many
    cells some would pass by chance, so the p-values are adjusted by the Benjamini-Hochberg
    procedure.
    """
    with IMPORT_LOCK:
        from scipy.stats import false_discovery_control, hypergeom

    observed = np.array([counts.holds[chosen, :-2].sum(axis=0) for chosen in members]).T
    sizes, overall = (members & counts.read).sum(axis=1), observed.sum(axis=1, keepdims=True)
    shares = observed / sizes.clip(1)
    elsewhere = (overall - observed) / (sizes.sum() - sizes).clip(1)
    by_chance = hypergeom(sizes.sum(), overall, sizes)
    p_values = (2 * np.minimum(by_chance.cdf(observed), by_chance.sf(observed - 1))).clip(0, 1)
    adjusted = false_discovery_control(p_values, axis=None).reshape(observed.shape)
    signs = np.sign(shares - elsewhere).astype(np.intp) * (adjusted < FALSE_DISCOVERY_RATE)
    return shares, elsewhere, signs


def _in_words(
    names: list[str],
    shares: Floats,
    elsewhere: Floats,
    signs: Indices,
    example: Callable[[int], str],
) -> str:
    """Say which topics a group has significantly more or less of, the largest gap first."""

    def phrase(topic: int) -> str:
        return f"“{names[topic]}” ({shares[topic]:.0%} against {elsewhere[topic]:.0%} elsewhere)"

    widest = np.argsort(-np.abs(shares - elsewhere), kind="stable").tolist()
    more, less = ([topic for topic in widest if signs[topic] == sign] for sign in (1, -1))
    said = []
    if more:
        said.append(f"More about {', '.join(map(phrase, more[:_MOST_NAMED]))}.{example(more[0])}")
    if less:
        said.append(f"Less about {', '.join(map(phrase, less[: 1 if more else _MOST_NAMED]))}.")
    if said or not names:
        return " ".join(said) or "There are no topics."
    return f"Nothing sets it apart. The widest gap, {phrase(widest[0])}, is within the noise."
