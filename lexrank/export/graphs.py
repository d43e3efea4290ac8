"""The graph as GraphML, and as pyvis's view: in place, or as a page that needs no network."""

import io
import json
import re
from dataclasses import asdict, replace
from importlib.resources import files
from typing import TYPE_CHECKING, Any

import numpy as np

from lexrank.citations import cite, source_of
from lexrank.export.picture import Drawing, Picture, PictureOptions, picture_of
from lexrank.export.scored_sentences import scored_sentences
from lexrank.inspection.edges import Edges
from lexrank.inspection.view_data import ViewData
from lexrank.paths import ASSETS, notice
from lexrank.pipeline import Analysis

if TYPE_CHECKING:
    from pyvis.network import Network

#: networkx needs about a kilobyte an edge while it writes.
MOST_GRAPHML_EDGES = 300_000
#: vis-network draws one node and one edge at a time, and is too slow for more than these.
MOST_PAGE_NODES, MOST_PAGE_EDGES = 3_000, 12_000
#: Springs settle quickly for a graph of up to this size, and for a neighbourhood.
_MOVABLE_NODES, _MOVABLE_EDGES, _NEIGHBOURS = 200, 2_500, 30
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def vis_network_script() -> str:
    """The copy of vis-network that pyvis ships."""
    script = (files("pyvis") / "lib" / "vis-9.1.2" / "vis-network.min.js").read_text("utf-8")
    return script.partition("//# sourceMappingURL")[0]


def graphml(analysis: Analysis) -> bytes:
    """Every sentence with its scores, and every edge above the threshold with its cosine."""
    import networkx as nx  # It is slow to import.

    from lexrank.export.network import network_of

    corpus = analysis.corpus
    graph = network_of(scored_sentences(analysis), corpus, analysis.settings, cosine_as="weight")
    for sentence in corpus.sentences:
        values = graph.nodes[sentence.id]
        values |= {"label": sentence.id, "source": source_of(corpus, sentence.document)}
        values |= {key: _NOT_XML.sub("", v) for key, v in values.items() if isinstance(v, str)}
    file = io.BytesIO()
    nx.write_graphml(graph, file)
    return file.getvalue()


def standalone_page(analysis: Analysis, view_data: ViewData, options: PictureOptions) -> str:
    """Built by pyvis on our own template: the stock one loads a CDN and treats titles as HTML."""
    picture, corpus = picture_of(analysis, view_data, options), analysis.corpus
    network = _network(analysis, picture, list(range(len(corpus))))
    network.set_template_dir(str(ASSETS), "standalone.html")
    network.templateEnv.globals.update(
        vis_network=vis_network_script(),
        notices=[notice("vis-network"), notice("wordfreq")],
        caption=picture.caption,
        key=picture.key,
        edge_opacity=0.46 if picture.small_graph else 0.2,
        size=options.drawing.size,
        names=[asdict(label) | {"text": text} for text, label in picture.names],
        ids=[asdict(label) | {"text": text} for text, label in picture.ids],
        summary=[corpus.sentences[index] for index in picture.chosen],
    )
    return network.generate_html()


def movable_network(
    analysis: Analysis, view_data: ViewData, selected: int | None
) -> dict[str, Any]:
    """The nodes, edges and options of a force-directed view, for vis-network.

    It holds the whole graph if that is small. Otherwise it holds the selected sentence, or else
    the summary's first, with its closest neighbours.
    """
    corpus, threshold = analysis.corpus, analysis.scores.threshold
    members, caption = np.arange(len(corpus)), "The whole graph."
    if len(corpus) > _MOVABLE_NODES or analysis.scores.edges > _MOVABLE_EDGES:
        centre = next(iter(analysis.selection.shown), 0) if selected is None else selected
        cosines = corpus.cosines(centre)
        linked = np.setdiff1d(np.flatnonzero(cosines > threshold), centre)
        closest = linked[np.argsort(-cosines[linked], kind="stable")[:_NEIGHBOURS]]
        members, id_ = np.append(centre, closest), corpus.sentences[centre].id
        shown = f"Neighbours of {id_}: {len(closest)} of {len(linked):,}"
        caption = f"{shown}. Click a node to go on from it."
    block = corpus.similarities.block(members, members)
    first, second = np.nonzero(np.triu(block > threshold, 1))
    edges = Edges(members[first], members[second], block[first, second])
    options = PictureOptions(drawing=Drawing(radius=(10, 28), line=(0.5, 7)), words_threshold=None)
    picture = picture_of(analysis, replace(view_data, edges=edges), options)
    network = _network(analysis, picture, members.tolist())
    strength = 0.04 / max(1, len(edges) / len(members) / 2)  # or a dense graph pulls into a ball
    network.force_atlas_2based(-70, spring_length=110, spring_strength=strength, damping=0.6)
    network.options.edges.smooth.enabled = False
    return {
        "nodes": network.nodes,
        "edges": network.edges,
        "options": {
            name: json.loads(network.options.to_json())[name] for name in ("physics", "edges")
        },
        "caption": f"{caption} Drag a node to pull it about. Drawn by pyvis.",
    }


def _network(analysis: Analysis, picture: Picture, members: list[int]) -> "Network":
    from pyvis.network import Network

    corpus, chosen = analysis.corpus, set(picture.chosen)
    network = Network(directed=True, cdn_resources="in_line")  # spares a search for double edges
    for index in members:
        sentence, colour = corpus.sentences[index], picture.colours[index]
        network.add_node(
            index,
            label=sentence.id,
            title=f"{sentence.id} · {cite(corpus, index)}\n{sentence.text}",
            x=picture.points[index, 0],
            y=picture.points[index, 1],
            size=picture.radii[index],
            color={"background": colour, "border": "#111" if index in chosen else colour},
            borderWidth=3 if index in chosen else 0,
            opacity=picture.opacities[index],
        )
    edges = picture.edges
    for first, second, cosine, width, colour in zip(
        *(values.tolist() for values in (edges.first, edges.second, edges.cosine)),
        picture.edge_widths.tolist(),
        picture.edge_colours,
        strict=True,
    ):
        style = {"width": width, "color": {"color": colour, "inherit": False}, "arrows": ""}
        network.add_edge(first, second, title=f"cosine {cosine:.3f}", **style)
    return network
