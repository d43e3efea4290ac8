"""Each topic's share in each group of documents, and which differences are more than noise."""

from dataclasses import dataclass

import numpy as np

from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Floats, Indices
from lexrank.reading.fields import field_of
from lexrank.settings import Settings
from lexrank.topics.counts import Counts, count_topics
from lexrank.topics.find import topics_of
from lexrank.topics.group_by import groups_of
from lexrank.topics.groups import Mask

FALSE_DISCOVERY_RATE = 0.05
_MOST_NAMED = 3


@dataclass(frozen=True, eq=False)
class Comparison:
    field: str
    over_time: bool
    #: How many of the first groups are numbers or periods, in order.
    ordered: int
    #: For each group: its name, its number of documents, and what sets it apart.
    labels: list[str]
    sizes: list[int]
    differences: list[str]
    #: Topics × groups: the number of documents, and 1 or -1 where the topic is commoner or rarer
    #: than in the other groups by more than noise.
    counts: list[list[int]]
    signs: list[list[int]]
    estimated: bool
    #: The group of each sentence of the corpus, and of each document of the collection, or -1.
    group_of: Indices
    group_of_document: Indices

    @property
    def findings(self) -> list[str]:
        """A sentence for each group."""
        return [
            f"{self.field} {label} ({size:,} document{'s' * (size != 1)}): {difference}"
            for label, size, difference in zip(
                self.labels, self.sizes, self.differences, strict=True
            )
        ]


def compare_groups(corpus: Corpus, settings: Settings) -> Comparison | None:
    """None unless ``settings.group_by`` is set. A field that does not exist is an InputError."""
    if not settings.group_by:
        return None
    field, tally = field_of(corpus.documents, settings.group_by), count_topics(corpus, settings)
    groups = groups_of(field, tally.counted)
    members = groups.group_of == np.arange(len(groups.labels))[:, None]
    shares, elsewhere, signs = _test(tally, members)
    names = [topic.label for topic in topics_of(corpus, settings).topics]
    differences = [
        _in_words(names, *columns) if len(members) > 1 else "There is no other group to compare."
        for columns in zip(shares.T, elsewhere.T, signs.T, strict=True)
    ]
    return Comparison(
        field.name,
        field.kind == "date",
        groups.ordered,
        groups.labels,
        members.sum(axis=1).tolist(),
        differences,
        np.array([tally.among(chosen)[:-2] for chosen in members]).T.tolist(),
        signs.tolist(),
        tally.estimated,
        groups.group_of[corpus.document_of],
        groups.group_of,
    )


def _test(tally: Counts, members: Mask) -> tuple[Floats, Floats, Indices]:
    """Topics × groups: the share in the group, that in all others, and the sign of a real gap.

    Each cell gets Fisher's exact test, two-sided by doubling. Among many cells some would pass by
    chance, so the p-values are adjusted by Benjamini and Hochberg's method.
    """
    from scipy.stats import false_discovery_control, hypergeom

    held = np.array([tally.holds[chosen, :-2].sum(axis=0) for chosen in members]).T
    sizes, overall = (members & tally.read).sum(axis=1), held.sum(axis=1, keepdims=True)
    shares, elsewhere = held / sizes.clip(1), (overall - held) / (sizes.sum() - sizes).clip(1)
    by_chance = hypergeom(sizes.sum(), overall, sizes)
    p_values = (2 * np.minimum(by_chance.cdf(held), by_chance.sf(held - 1))).clip(0, 1)
    adjusted = false_discovery_control(p_values, axis=None).reshape(held.shape)
    signs = np.sign(shares - elsewhere).astype(np.intp) * (adjusted < FALSE_DISCOVERY_RATE)
    return shares, elsewhere, signs


def _in_words(names: list[str], shares: Floats, elsewhere: Floats, signs: Indices) -> str:
    def told(topic: int) -> str:
        return f"“{names[topic]}” ({shares[topic]:.0%} against {elsewhere[topic]:.0%} elsewhere)"

    widest = np.argsort(-np.abs(shares - elsewhere), kind="stable").tolist()
    more, less = ([topic for topic in widest if signs[topic] == sign] for sign in (1, -1))
    named = {"More": more[:_MOST_NAMED], "Less": less[: 1 if more else _MOST_NAMED]}
    said = [f"{way} about {', '.join(map(told, some))}." for way, some in named.items() if some]
    if said or not names:
        return " ".join(said) or "There are no topics."
    return f"Nothing sets it apart. The widest gap, {told(widest[0])}, is within the noise."
