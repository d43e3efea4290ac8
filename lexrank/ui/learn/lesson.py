"""The words of the lesson. They state only what holds for any text.

Whatever the lesson says about the text on screen is computed, in ``lesson_pictures``.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class Step:
    tab: str
    title: str
    idea: str
    formula: str
    detail: str
    task: str
    task_without_words: str = ""


STEPS = (
    Step(
        "Words",
        "Rare words weigh more",
        "A sentence becomes a bag of words. Each word weighs its count in the sentence, **tf**, "
        "times its rarity, **idf**.",
        r"\text{weight}_w = \text{tf}_w \times \text{idf}_w \qquad \text{idf}_w = \ln\frac{N}{n_w}",
        "Of *N* documents, *n* use the word (Eq. 1). A word that every document uses weighs "
        "nothing. By default, *n* / *N* is estimated from general language.",
        "Take idf from these sentences instead. What happens to the words that name the topic?",
    ),
    Step(
        "Cosines",
        "Shared words link sentences",
        "Two sentences are alike when they share heavy words. The **cosine** of their vectors runs "
        "from 0, nothing shared, to 1, the same words.",
        r"\cos(x,y) = \frac{\sum_{w} \text{tf}_{w,x}\,\text{tf}_{w,y}\,\text{idf}_w^{\,2}}"
        r"{\lVert x\rVert \; \lVert y\rVert}",
        "Eq. 2 for every pair gives a matrix (Figure 1). The same numbers make a weighted graph "
        "(Figure 2): the higher the cosine, the thicker the edge.",
        "Click a strong cell, then a weak one. Which words make the difference?",
        "Click a strong cell, then a weak one. Find each pair's edge in the graph.",
    ),
    Step(
        "Threshold",
        "Keep the strong links, and count",
        "A **threshold** *t* turns each cosine into yes or no (Figure 3). A sentence's **degree** "
        "is the number of links that it keeps (Table 1).",
        r"\deg(u) = \bigl|\{\, v : \cos(u,v) > t \,\}\bigr|",
        "Every sentence also links to itself, so no degree is under 1. Set *t* too low and chance "
        "overlaps count; set it too high and nothing is left to count.",
        "Drag the threshold up. Where does degree stop telling the sentences apart?",
    ),
    Step(
        "Walk",
        "Let the score flow",
        "A link from a central sentence should count for more. So each sentence shares its score "
        "among its neighbours, again and again, until nothing moves.",
        r"p(u) = \frac{d}{N} + (1-d) \sum_{v \sim u} \frac{p(v)}{\deg(v)}",
        "The result is **LexRank** (Eq. 8), and the repeating is the **power method**. It is also "
        "the share of time spent at *u* by a walker who follows links, but jumps anywhere with "
        "chance *d*.",
        "Step until the bars settle. Then switch to the walker, and watch its visits reach the "
        "same marks.",
    ),
    Step(
        "Damping",
        "Follow a link, or jump",
        "**Damping** is the chance of following a link. At 0 the walker only jumps, so all tie. "
        "At 1, on a connected graph, scores are proportional to degree.",
        r"p_0(u) = \frac{1}{N} \qquad p_1(u) = \frac{\deg(u)}{\sum_v \deg(v)}",
        "The paper uses the word both ways. In Eq. 8 the damping factor *d* is the chance of a "
        "jump. For Table 2 it is 0.85, the chance of a link. Our slider is the "
        "second, 1\u00a0−\u00a0*d*.",
        "Drag damping to 0, then to 1. Compare each bar with its mark.",
    ),
    Step(
        "Variants",
        "Weighted links, or no links at all",
        "**Continuous LexRank** (Eq. 10) needs no threshold: each vote is shared in proportion "
        "to the cosines.",
        r"p(u) = \frac{d}{N} + (1-d) \sum_{v} \frac{\cos(u,v)}{\sum_z \cos(z,v)}\, p(v)",
        "**Centroid** needs no graph: a sentence adds up the cluster-wide tf×idf of its words. So "
        "a long sentence of rare words can score well though nothing resembles it (Section 3.4). "
        "Under LexRank, a sentence without links gets the average score, 1/*N*.",
        "Add the off-topic document. How high does it climb under each method?",
    ),
    Step(
        "Summary",
        "From scores to a summary",
        "Centrality is scaled from 0 to 1 and added to **Position**, which falls from 1 at a "
        "document's start to 0 at its end.",
        r"\text{score} = w \times \text{centrality} + \text{Position}",
        "Sentences are then taken from the top until the budget is spent. One that is too short "
        "is passed over, and so is one that repeats a sentence already taken (Section 4.2).",
        "Set the weight to 0, so only Position counts. Then raise it until the summary changes.",
    ),
    Step(
        "Paper",
        "Check it against the paper",
        "Here are the paper's Tables 1 and 2, beside values computed just now from the matrix "
        "in its Figure 1.",
        r"\text{shown}(u) = \frac{p(u)}{\max_v p(v)}",
        "Three cosines are printed as 0.20; we put each on the side of 0.2 that Table 1 implies. "
        "The Centroid column needs the authors' own idf table, so it is not computed.",
        "Set damping to 0.15, the other reading of the paper's 0.85. Does Table 2 still match?",
    ),
)
