"""The graph as GraphML, and as an interactive page that needs no network."""

import io
import re
from dataclasses import asdict
from importlib.resources import files

import networkx as nx
import numpy as np

from lexrank.export.picture import picture_of
from lexrank.inspection.layout import Layout
from lexrank.paths import ASSETS
from lexrank.pipeline import Analysis, result_of

#: networkx needs about a kilobyte an edge while it writes.
MOST_GRAPHML_EDGES = 300_000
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


def standalone_page(analysis: Analysis, layout: Layout) -> str:
    """Built by pyvis on our own template: the stock one loads a CDN and treats titles as HTML."""
    from pyvis.network import Network

    picture = picture_of(analysis, layout)
    network = Network(cdn_resources="in_line")
    scale = 22 if len(picture.nodes) <= 40 else 15 if len(picture.nodes) <= 100 else 9
    for number, node in enumerate(picture.nodes):
        network.add_node(
            number,
            label=node.sentence.id,
            title=f"{node.sentence.id} · {analysis.corpus.names[node.sentence.document]}\n"
            f"{node.sentence.text}",
            x=node.x * 1100,
            y=node.y * 700,
            size=scale * (0.4 + 0.6 * node.score),
            font={"size": scale * 0.4 + 7},
            color={"background": node.colour, "border": "#111" if node.chosen else node.colour},
            borderWidth=4 if node.chosen else 1,
        )
    for first, second, cosine in picture.edges:
        network.add_edge(
            first, second, width=scale * (0.02 + 0.2 * cosine), title=f"cosine {cosine:.3f}"
        )
    network.set_template_dir(str(ASSETS), "standalone.html")
    network.templateEnv.globals.update(
        vis_network=vis_network_script(),
        caption=picture.caption,
        key=picture.key(),
        names=analysis.corpus.names,
        summary=[analysis.corpus.sentences[index] for index in analysis.selection.shown],
    )
    return network.generate_html()
