"""Each topic's share in each group of documents, and which differences are more than noise."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from lexrank.arrays import Floats, Indices
from lexrank.ranking.corpus import Corpus
from lexrank.reading.fields import field_of
from lexrank.settings import Settings
from lexrank.topics.counts import Counts, count_topics
from lexrank.topics.find import topics_of
from lexrank.topics.group_by import groups_of
from lexrank.topics.groups import Mask
from lexrank.topics.quotes import quotes_of
from lexrank.topics.space import space_of

FALSE_DISCOVERY_RATE = 0.05
_MOST_NAMED = 2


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
    topics, group_of = topics_of(corpus, settings).topics, groups.group_of[corpus.document_of]

    def example(group: int, topic: int) -> str:
        """What this group says of a topic can be unlike what the others say."""
        own = topics[topic].members[group_of[topics[topic].members] == group]
        quotes = quotes_of(corpus, space_of(corpus, settings), own) if len(own) else ()
        return "".join(f" For example: “{corpus.sentences[at].text}”" for at in quotes[:1])

    names = [topic.label for topic in topics]
    differences = [
        _in_words(names, shares[:, at], elsewhere[:, at], signs[:, at], partial(example, at))
        for at in range(len(members))
    ]
    return Comparison(
        field.name,
        field.kind == "date",
        groups.ordered,
        groups.labels,
        members.sum(axis=1).tolist(),
        differences if len(members) > 1 else ["There is no other group to compare it with."],
        np.array([tally.among(chosen)[:-2] for chosen in members]).T.tolist(),
        signs.tolist(),
        tally.estimated,
        group_of,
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


def _in_words(
    names: list[str],
    shares: Floats,
    elsewhere: Floats,
    signs: Indices,
    example: Callable[[int], str],
) -> str:
    def told(topic: int) -> str:
        return f"“{names[topic]}” ({shares[topic]:.0%} against {elsewhere[topic]:.0%} elsewhere)"

    widest = np.argsort(-np.abs(shares - elsewhere), kind="stable").tolist()
    more, less = ([topic for topic in widest if signs[topic] == sign] for sign in (1, -1))
    said = []
    if more:
        said.append(f"More about {', '.join(map(told, more[:_MOST_NAMED]))}.{example(more[0])}")
    if less:
        said.append(f"Less about {', '.join(map(told, less[: 1 if more else _MOST_NAMED]))}.")
    if said or not names:
        return " ".join(said) or "There are no topics."
    return f"Nothing sets it apart. The widest gap, {told(widest[0])}, is within the noise."
