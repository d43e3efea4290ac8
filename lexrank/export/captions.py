"""The captions of Figures 1 to 3 and Tables 1 and 2, which the page and its files share."""

from lexrank.inspection.figure_edges import WeightedGraph
from lexrank.inspection.view_data import ViewData
from lexrank.ranking.corpus import Corpus

FIGURE_3 = "Two sentences are linked if their cosine is above the threshold."
TABLE_1 = "A degree counts a sentence’s edges, and its link to itself."
TABLE_2 = "Each column is divided by its largest value."
NOT_CONVERGED = "The power method did not converge, so some scores are approximate."


def figure_1(corpus: Corpus, view_data: ViewData, is_paper: bool) -> str:
    if is_paper:
        caption = "The cosines that Erkan and Radev (2004) published, with model-written labels."
    elif corpus.is_matrix:
        caption = "The similarity of each pair, as the matrix gives it."
    elif corpus.by_meaning:
        caption = "The cosine of each pair of sentences by meaning, which goes beyond the paper."
    else:
        caption = "The idf-modified cosine of each pair of sentences (Equation 2)."
    if view_data.overview_order == "topic":
        caption += " The matrix is sorted by topic."
    return f"{caption} A grey cell is 0."


def figure_2(graph: WeightedGraph) -> str:
    if not len(graph.edges):
        return "There is no edge to draw."
    caption = "An edge’s width is in proportion to its cosine."
    if graph.complete:
        return caption
    if graph.sampled_above is not None:
        return (
            f"{caption} Only a fixed sample of {len(graph.edges):,} edges is drawn, "
            f"from those above {graph.sampled_above:g}."
        )
    return (
        f"{caption} Only the {len(graph.edges):,} strongest edges are drawn, "
        f"down to a cosine of {graph.edges.cosine[-1]:.2f}."
    )
