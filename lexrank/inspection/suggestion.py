"""Another threshold is suggested only where the graph at the present one has a fault."""

import math
from dataclasses import dataclass

from lexrank.inspection.profile import Profile, connecting_threshold
from lexrank.ranking.graph import has_fallen_apart


@dataclass(frozen=True)
class Suggestion:
    threshold: float
    #: What is wrong with the present graph, and how that changes at the suggested threshold.
    reason: str


def suggestion_at(profile: Profile, threshold: float) -> Suggestion | None:
    """The connecting threshold, if the graph has one of two faults and that threshold mends it.

    Either the graph has fallen apart, or most pairs of sentences are linked. The second is usual in
    reviews, where nearly every sentence has the product's name, so that an edge says little.
    """
    if (suggested := connecting_threshold(profile)) is None:
        return None
    now, then = round(100 * threshold), round(100 * suggested)
    sentences = profile.components[-1]

    apart = [has_fallen_apart(profile.largest[step], sentences) for step in (now, then)]
    if apart == [True, False]:
        return Suggestion(
            suggested,
            f"At {threshold:g} the graph has fallen apart: its largest piece holds "
            f"{profile.largest[now]:,} of {sentences:,} sentences. "
            f"At {suggested:g} it holds {profile.largest[then]:,}.",
        )

    linked = profile.edges / math.comb(sentences, 2)
    if linked[now] > 1 / 2 >= linked[then]:
        return Suggestion(
            suggested,
            f"At {threshold:g} most pairs of sentences are linked ({linked[now]:.1%}), so a link "
            f"says little. At {suggested:g} that falls to {linked[then]:.1%}.",
        )
    return None
