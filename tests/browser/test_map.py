"""The map of a cluster of real size: its regions, what highlights them, and the reading panel."""

import itertools
import re

import pytest
from playwright.sync_api import expect

import lexrank
from lexrank.ranking.scores import best_first
from lexrank.ui.app.samples import load_sample
from tests.browser.actions import (
    ask_graph,
    button,
    download,
    drawn_edges,
    edges_above,
    expect_summary,
    go_to,
    highlighted,
    paste,
    point_in_graph,
    region,
    slider,
)
from tests.support import analysis_of, full_matrix

DOCUMENTS = load_sample("blackout").documents
BLACKOUT = analysis_of(DOCUMENTS)
IDS = [sentence.id for sentence in BLACKOUT.corpus.sentences]
TOPICS = lexrank.find_topics(DOCUMENTS)
_INK = """(canvas) => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height)
  .data.reduce((sum, value, at) => sum + (at % 4 === 3 ? value : 0), 0)"""


def open_map(visit, **options):
    page = visit("/?sample=blackout", **options)
    expect_summary(page, BLACKOUT.text)
    return page


def painted(page):
    page.evaluate("new Promise((go) => requestAnimationFrame(() => requestAnimationFrame(go)))")


def test_regions_are_named_and_the_picture_thins_while_the_nodes_stay(visit):
    page = open_map(visit)
    graph = region(page, "Similarity graph")
    names = graph.locator(".names button")
    expect(names).to_have_text([topic.label for topic in TOPICS])
    painted(page)
    for a, b in itertools.combinations([name.bounding_box() for name in names.all()], 2):
        assert any(
            a[start] + a[size] <= b[start] or b[start] + b[size] <= a[start]
            for start, size in (("x", "width"), ("y", "height"))
        )
    place, inks = point_in_graph(page, 7), []
    for threshold in (0.02, 0.06, 0.1, 0.15, 0.2):
        slider(page).fill(str(threshold))
        painted(page)
        inks.append(graph.locator("canvas").first.evaluate(_INK))
    assert all(after < 0.95 * before for before, after in itertools.pairwise(inks))
    assert point_in_graph(page, 7) == place


def test_a_topic_a_document_or_a_lasso_is_lit_and_can_be_summarized(visit):
    page, topic = open_map(visit), TOPICS[2]
    button(page, "Topics").click()
    topics, rows = region(page, "Topics"), region(page, "Scores").locator("tbody tr")
    expect(topics.locator("li").nth(2)).to_contain_text(f"{len(topic.sentences)} sentences")
    topics.get_by_role("button", name=topic.label).click()
    assert {IDS[index] for index in highlighted(page)} == set(topic.sentences)
    expect(rows.first).to_have_class(re.compile("highlighted"))
    button(page, "Summarize about this").click()
    expect_summary(page, BLACKOUT.replace(about=tuple(topic.sentences)).text)
    expect(region(page, "Summary")).to_contain_text(f"Focused on the topic “{topic.label}”")
    paste(page, "Zebras graze on the plain. Zebras sleep at night.")
    expect(rows.first).to_contain_text("Zebras")
    button(page, "Undo").click()
    expect(page.locator(".found")).to_contain_text(topic.label)
    assert {IDS[index] for index in highlighted(page)} == set(topic.sentences)
    button(page, "Clear the focus").click()
    expect_summary(page, BLACKOUT.text)

    topics.get_by_role("button", name="2", exact=True).click()
    assert {IDS[index] for index in highlighted(page)} == {id for id in IDS if id.startswith("d2s")}

    region(page, "Similarity graph").hover()
    button(page, "Lasso").click()
    box = region(page, "Similarity graph").locator(".stage").bounding_box()
    middle = round(box["width"] / 2)
    corners = [(1, 1), (middle, 1), (middle, box["height"] - 1), (1, box["height"] - 1), (1, 1)]
    for step, (x, y) in enumerate(corners):
        page.mouse.move(box["x"] + x, box["y"] + y)
        if not step:
            page.mouse.down()
    page.mouse.up()
    xs = ask_graph(page, "Array.from({ length: argument }, (_, at) => view.at(at).x)", len(IDS))
    assert highlighted(page) == {index for index, x in enumerate(xs) if x < middle}


def test_finding_and_asking_share_a_box_and_a_question_stays_out_of_the_link(visit):
    page = open_map(visit)
    find = page.get_by_role("searchbox", name="Find")
    expect(find).to_be_in_viewport(ratio=1)
    texts = [sentence.text.lower() for sentence in BLACKOUT.corpus.sentences]
    matches = {index for index, text in enumerate(texts) if "hospital" in text}
    find.fill("HÔSPITAL")
    expect(region(page, "Scores").locator("tr.highlighted")).to_have_count(len(matches))
    assert highlighted(page) == matches
    page.get_by_text("Best first.").click()  # the list folds, and leaves its room to the text
    expect(region(page, "Text").locator(".highlighted").first).to_be_in_viewport()

    find.fill("hospital generator")
    find.press("Enter")
    slider(page).fill("0.15")
    expect_summary(page, BLACKOUT.replace(query="hospital generator", threshold=0.15).text)
    expect(page).to_have_url(re.compile(r"\?sample=blackout&threshold=0\.15&without=question$"))

    find.fill("xylophone")
    find.press("Enter")
    expect(region(page, "Summary")).to_contain_text("No sentence is close")
    expect_summary(page, BLACKOUT.replace(threshold=0.15).text)


def test_the_fit_is_one_switch_and_the_genre_can_be_named(visit):
    page = open_map(visit)
    button(page, "Fitted to this text").click()
    expect(page.get_by_label("Kind of text").locator(":checked")).to_contain_text("(detected)")
    expect_summary(page, lexrank.summarize(DOCUMENTS, genre="auto").text)
    page.get_by_label("Kind of text").select_option("reviews")
    expect_summary(page, lexrank.summarize(DOCUMENTS, genre="reviews").text)
    button(page, "As in the paper").click()
    expect_summary(page, BLACKOUT.text)


def test_a_selection_is_read_in_context_and_survives_a_visit_to_documents(visit):
    page, last = open_map(visit), BLACKOUT.selection.shown[-1]
    sentence = region(page, "Text").locator(f'[data-index="{last}"]')
    region(page, "Summary").locator("li").last.click()
    expect(sentence).to_be_in_viewport()
    expect(sentence).to_have_class(re.compile("chosen"))
    told = "The closest sentence of each other document"
    expect(region(page, "Explanation")).to_contain_text(told)
    go_to(page, "Documents")
    expect(region(page, "Explanation")).to_have_count(0)
    go_to(page, "Explore")
    expect(region(page, "Explanation")).to_contain_text(told)

    region(page, "Text").locator(f'[data-index="{last - 1}"]').click()
    selected = region(page, "Scores").locator('[data-relation="selected"]')
    expect(selected).to_have_attribute("data-index", str(last - 1))


def test_a_panel_fills_the_page_and_the_summary_can_be_copied(visit):
    page = open_map(visit, alone=True)
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    for name, title in (("graph", "Similarity graph"), ("summary", "Summary")):
        region(page, title).hover()
        button(page, f"Enlarge the {name}").click()
        box = region(page, title).bounding_box()
        assert box["width"] * box["height"] > 0.8 * 1440 * 900
        expect(slider(page)).to_be_in_viewport()
        region(page, title).get_by_role("heading").click()  # takes the focus off the button
        page.keyboard.press("Escape")
        expect(button(page, "Paste text")).to_be_in_viewport()
        assert region(page, title).bounding_box()["width"] < 900
    region(page, "Summary").hover()
    region(page, "Summary").get_by_role("button", name="Copy").click()
    expect(button(page, "Copied")).to_be_visible()
    copied = page.evaluate("navigator.clipboard.readText()")
    assert all(sentence in copied for sentence in BLACKOUT.text.splitlines())


def test_what_is_lit_is_the_same_in_every_panel_while_a_sentence_is_selected(visit):
    page, topic = open_map(visit), TOPICS[2]
    members = {IDS.index(id) for id in topic.sentences}
    selected = next(index for index in BLACKOUT.selection.shown if index not in members)
    region(page, "Summary").locator(f'li[data-index="{selected}"]').click()
    region(page, "Similarity graph").get_by_role("button", name=topic.label).click()
    rows = region(page, "Scores").locator("tr.highlighted")
    expect(rows).to_have_count(len(members))
    assert set(rows.evaluate_all("(all) => all.map((row) => +row.dataset.index)")) == members
    painted(page)
    assert set(ask_graph(page, "view.unfaded")) == members | {selected}


def test_the_order_by_score_follows_the_centroid_threshold(visit):
    page = visit("/?sample=blackout&method=centroid")
    matrix = region(page, "Cosine matrix")
    matrix.hover()
    page.get_by_label("Order of the matrix").select_option("score")
    canvas = matrix.locator("canvas").element_handle()
    orders = []
    for cut in (0, 40):
        slider(page, "Centroid threshold").fill(str(cut))
        scores = BLACKOUT.replace(centroid_threshold=cut).scores.of("centroid")
        orders.append(best_first(scores)[:10].tolist())
        ordered = "([{ frame }, best]) => `${frame.tile.sentences.slice(0, 10)}` === `${best}`"
        page.wait_for_function(ordered, arg=[canvas, orders[-1]])
    assert orders[0] != orders[1]


def test_exports_repeat_the_screens_order_zoom_sizes_and_labels(visit, tmp_path):
    page = open_map(visit)
    region(page, "Cosine matrix").hover()
    page.get_by_label("Order of the matrix").select_option("score")
    button(page, "Zoom the matrix in").click()
    region(page, "Similarity graph").hover()
    button(page, "Zoom the graph in").click()
    page.wait_for_timeout(400)
    square = "({ frame }) => [frame.top, frame.span, ...frame.tile.sentences]"
    matrix = region(page, "Cosine matrix").locator("canvas").evaluate(square)
    drawn, point = ask_graph(page, "[view.store.view.drawing, view.at(7)]")
    button(page, "Export").click()
    download(page, "Live page").save_as(tmp_path / "live.html")
    download(page, "Graph only").save_as(tmp_path / "graph.html")

    live = visit((tmp_path / "live.html").as_uri(), base="", offline=True)
    expect_summary(live, BLACKOUT.text)
    painted(live)
    assert region(live, "Cosine matrix").locator("canvas").evaluate(square) == matrix
    assert ask_graph(live, "view.camera.scale") == pytest.approx(1.5, abs=0.05)

    alone = visit((tmp_path / "graph.html").as_uri(), base="", offline=True)
    nodes = alone.evaluate("nodes")
    assert {axis: nodes[7][axis] for axis in "xy"} == pytest.approx(point, abs=0.1)
    assert max(node["size"] for node in nodes) == pytest.approx(drawn["radius"][1])
    assert [[name["x"], name["y"]] for name in alone.evaluate("names")] == [
        name[1:3] for name in drawn["names"]
    ]
    painted(alone)
    middle = dict(zip("xy", (side / 2 for side in drawn["size"]), strict=True))
    assert alone.evaluate("network.getViewPosition()") == pytest.approx(middle, abs=1)


def test_meaning_shows_the_edges_it_adds_and_the_switches_outlast_a_reload(visit):
    page = visit("/?sample=blackout&threshold=0.15")
    graph = region(page, "Similarity graph")
    button(page, "Meaning").click()
    by_meaning = analysis_of(DOCUMENTS, similarity="meaning")
    expect_summary(page, by_meaning.text)
    words = edges_above(full_matrix(BLACKOUT.corpus), 0.15)
    slider(page).fill("0.45")
    meaning = edges_above(full_matrix(by_meaning.corpus), 0.45)
    expect(graph.locator(".contrast > *")).to_have_text(
        [
            f"{len(meaning - words):,} only by meaning",
            f"{len(meaning & words):,} by both",
            f"{len(words - meaning):,} only by words",
        ]
    )
    assert drawn_edges(page) == meaning

    graph.hover()
    button(page, "Weighted").click()
    page.get_by_label("Colour by").select_option("document")
    region(page, "Cosine matrix").hover()
    page.get_by_label("Order of the matrix").select_option("score")
    region(page, "Summary").hover()
    button(page, "Pin").click()
    expect(region(page, "Summary").locator(".comparison")).to_contain_text("ROUGE-1")
    page.reload()
    expect(region(page, "Summary")).to_contain_text("since the pin (LexRank by meaning")
    expect(page.get_by_label("Order of the matrix")).to_have_value("score")
    expect(page.get_by_label("Colour by")).to_have_value("document")
    assert ask_graph(page, "view.store.view.weighted")
