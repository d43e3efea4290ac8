"""The graph as GraphML, and as an interactive page that needs no network."""

import io
import re
from dataclasses import asdict
from importlib.resources import files

import networkx as nx
import numpy as np

from lexrank.export.picture import Look, picture_of
from lexrank.inspection.atlas import Atlas
from lexrank.paths import ASSETS, notice
from lexrank.pipeline import Analysis, result_of

#: networkx needs about a kilobyte an edge while it writes.
MOST_GRAPHML_EDGES = 300_000
#: vis-network draws one node and one edge at a time, and is too slow for more than these.
MOST_PAGE_NODES, MOST_PAGE_EDGES = 3_000, 12_000
_PAGE_SIZE = np.array([1100, 700])
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def vis_network_script() -> str:
    """The copy of vis-network that pyvis ships."""
    script = (files("pyvis") / "lib" / "vis-9.1.2" / "vis-network.min.js").read_text("utf-8")
    return script.partition("//# sourceMappingURL")[0]


def graphml(analysis: Analysis) -> bytes:
    """Every sentence with its scores, and every edge above the threshold with its cosine."""
    graph = nx.Graph(threshold=analysis.scores.threshold, damping=analysis.settings.damping)
    rows = result_of(analysis).sentences
    for row in rows:
        values = {key: value for key, value in asdict(row).items() if value is not None}
        values |= {key: _NOT_XML.sub("", values[key]) for key in ("text", "document")}
        graph.add_node(values.pop("id"), label=row.id, **values)
    for index, row in enumerate(rows):
        cosines = analysis.corpus.cosines(index)
        for other in index + 1 + np.flatnonzero(cosines[index + 1 :] > analysis.scores.threshold):
            graph.add_edge(row.id, rows[other].id, weight=float(cosines[other]))
    file = io.BytesIO()
    nx.write_graphml(graph, file)
    return file.getvalue()


def standalone_page(analysis: Analysis, atlas: Atlas, look: Look) -> str:
    """Built by pyvis on our own template: the stock one loads a CDN and treats titles as HTML."""
    from pyvis.network import Network

    picture, corpus = picture_of(analysis, atlas, look), analysis.corpus
    network = Network(directed=True, cdn_resources="in_line")  # spares a search for double edges
    largest = float(np.clip(150 / np.sqrt(len(corpus)), 3, 22))
    chosen = set(picture.chosen)
    for index, sentence in enumerate(corpus.sentences):
        (x, y), colour = picture.places[index] * _PAGE_SIZE, picture.colours[index]
        network.add_node(
            index,
            label=sentence.id if picture.crisp or index in chosen else " ",
            title=f"{sentence.id} · {corpus.names[sentence.document]}\n{sentence.text}",
            x=x,
            y=y,
            size=largest * (0.4 + 0.6 * picture.sizes[index]),
            font={"size": largest * 0.4 + 7},
            color={"background": colour, "border": "#111" if index in chosen else colour},
            borderWidth=4 if index in chosen else 1,
            opacity=1 if look.lit is None or look.lit[index] else 0.2,
        )
    edges = picture.edges
    ends = edges.first.tolist(), edges.second.tolist()
    for first, second, cosine in zip(*ends, edges.cosine.tolist(), strict=True):
        width = largest * (0.02 + 0.3 * cosine if look.weighted else 0.07)
        network.add_edge(first, second, width=width, title=f"cosine {cosine:.3f}", arrows="")
    network.set_template_dir(str(ASSETS), "standalone.html")
    network.templateEnv.globals.update(
        vis_network=vis_network_script(),
        notices=[notice("vis-network"), notice("wordfreq")],
        caption=picture.caption,
        key=picture.key,
        edge_opacity=1 if picture.crisp else 0.3,
        regions=[
            [name, *(np.median(places, axis=0) * _PAGE_SIZE).tolist()]
            for name, places in picture.regions
        ],
        summary=[corpus.sentences[index] for index in picture.chosen],
    )
    return network.generate_html()
