from playwright.sync_api import expect

from tests.browser.actions import paste, region

#: As on a machine that is too busy to paint, no element is ever reported to be in view.
NOTHING_COMES_INTO_VIEW = "IntersectionObserver.prototype.observe = () => {};"


def test_the_text_comes_with_the_page_and_does_not_wait_for_a_frame(visit):
    page = visit(script=NOTHING_COMES_INTO_VIEW)
    paste(page, "A zebra stood by the door of the barn. The zebra ran off at night.")
    expect(region(page, "Text")).to_contain_text("The zebra ran off at night.")
