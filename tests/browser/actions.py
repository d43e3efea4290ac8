"""What a user does and sees."""

import numpy as np
from playwright.sync_api import expect

#: An init script, after which ``socket.close()`` drops the channel's connection.
KEEP_THE_SOCKET = """window.WebSocket = class extends WebSocket {
  constructor(url, ...rest) {
    super(url, ...rest);
    if (url.endsWith("/channel")) window.socket = this;
  }
};"""


def region(page, name):
    return page.get_by_role("region", name=name, exact=True)


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def slider(page, name="Cosine threshold"):
    return page.get_by_role("slider", name=name)


def press(page, panel, name):
    """A picture's tools come when it is pointed at."""
    region(page, panel).hover()
    button(page, name).click()


def file(name, data):
    return {
        "name": name,
        "mimeType": "text/plain",
        "buffer": data.encode() if isinstance(data, str) else data,
    }


def paste(page, text):
    page.get_by_role("button", name="Paste text").click()
    page.get_by_role("dialog").get_by_role("textbox", name="Text").fill(text)
    button(page, "Use this text").click()


def go_to(page, name):
    page.get_by_test_id("stTopNavLink").filter(has_text=name).first.click()


def choose(page, label, option):
    page.get_by_role("combobox", name=label).click()
    page.get_by_role("option", name=option).click()


def download(page, label):
    with page.expect_download() as started:
        page.get_by_role("button", name=label).first.click()
    return started.value


def move_thumb(page, value, name="Cosine threshold"):
    box = slider(page, name).bounding_box()
    share = slider(page, name).evaluate("(input, at) => input.parentNode.scale.shareOf(at)", value)
    page.mouse.move(box["x"] + 8 + share * (box["width"] - 16), box["y"] + box["height"] / 2)


def ask_graph(page, expression, argument=None):
    stage = region(page, "Similarity graph").first.locator(".stage")
    return stage.evaluate(f"({{ view }}, argument) => {expression}", argument)


def drawn_edges(page):
    return {tuple(edge) for edge in ask_graph(page, "view.edges.map(({ from, to }) => [from, to])")}


def highlighted(page):
    """The sentences that a search, a topic, a document or a lasso has highlighted."""
    return set(
        np.flatnonzero(ask_graph(page, "[...(view.store.highlighted?.mask ?? [])]")).tolist()
    )


def edges_above(cosines, threshold):
    return {tuple(pair) for pair in np.argwhere(np.triu(cosines > threshold, 1)).tolist()}


def point_in_graph(page, *nodes):
    """Where on the screen a node is, or the middle of several."""
    stage = region(page, "Similarity graph").locator(".stage")
    page.wait_for_function("({ view }) => view.at(0).x !== undefined", arg=stage.element_handle())
    box = stage.bounding_box()
    points = ask_graph(page, "argument.map((index) => view.at(index))", list(nodes))
    return [box[axis] + sum(point[axis] for point in points) / len(points) for axis in "xy"]


def expect_summary(page, text):
    expect(region(page, "Summary").locator("li .prose")).to_have_text(text.splitlines())


def expect_first_page(page, text):
    """A server that has only just started shows the page inside the app's own navigation."""
    expect(page.get_by_text(text).first).to_be_visible(timeout=60_000)
    expect(page.get_by_test_id("stTopNavLink").filter(has_text="Explore").first).to_be_visible()
    expect(page.get_by_test_id("stSidebar")).to_have_count(0)


def ask(page, question):
    box = page.get_by_role("searchbox", name="Find")
    box.fill(question)
    expect(button(page, "Summarize about this")).to_be_visible()
    box.press("Enter")
    expect(region(page, "Summary")).to_contain_text(question)


def forget(page):
    button(page, "Forget my documents").click()
    button(page, "Forget").click()
    expect(page.get_by_text("Your documents are forgotten")).to_be_visible()
