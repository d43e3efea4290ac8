"""A model-written story and some adverts, worded so that their graph shows Section 3.2's point.

At the default threshold, three main sentences link to each other and to two details each. Every
advert links to every other advert, and to nothing in the story.
"""

from functools import cache

import numpy as np

from lexrank.arrays import Floats
from lexrank.preparation import build_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.reading.document import Document
from lexrank.settings import Settings
from lexrank.ui.learn.blocks import ring

STORY = (
    "A storm with huge waves has wrecked the Skerry pier.",
    "The Skerry ferry is cancelled for pupils and tourists.",
    "A helicopter now flies medicine and groceries to Skerry.",
    "The storm blew all night.",
    "Waves reached the church door.",
    "Pupils are studying at home.",
    "Tourists want their money back.",
    "Medicine goes first.",
    "Groceries come twice a week.",
)
ADVERTS = (
    "Buy Crumb's sourdough, baked fresh every dawn!",
    "Crumb's sourdough makes glorious golden toast!",
    "Hungry? Grab a crusty Crumb's sourdough loaf!",
    "Crumb's sourdough: just flour, salt, patience!",
    "Treat grandma to buttered Crumb's sourdough!",
    "Soup tastes nicer beside Crumb's sourdough!",
    "Picnics deserve Crumb's sourdough sandwiches!",
    "Crumb's sourdough, crowned champion bread again!",
)
_KEYWORDS = (
    *("storm", "ferry", "helicopter"),
    *("night", "waves", "pupils", "tourists", "medicine", "groceries"),
)
_STORY_PLACES = (
    *((0.78, 0.26), (0.65, 0.62), (0.91, 0.62)),
    *((0.62, 0.0), (0.94, 0.0), (0.53, 0.3), (0.55, 1.0), (0.79, 1.0), (1.0, 1.0)),
)
NOTE = "This step has its own story and adverts, which are model-written fiction."
#: Centrality alone picks the summary, however short a sentence is.
PLAIN = Settings(language="en", lines="sentences", position_weight=0, length_cutoff=0)


@cache
def story_with(adverts: int) -> Corpus:
    """The adverts come first, so that is where a walker starts."""
    parts = {"Adverts": ADVERTS[:adverts], "The story": STORY}
    documents = [Document("\n".join(lines), name) for name, lines in parts.items()]
    return build_corpus(documents, PLAIN)


def places_with(adverts: int) -> Floats:
    """The adverts in a ring on the left, and the story on the right."""
    return np.vstack([ring(adverts) * [0.4, 0.8] + [0, 0.1], _STORY_PLACES])


def labels_with(adverts: int) -> list[str]:
    return [""] * adverts + list(_KEYWORDS)
