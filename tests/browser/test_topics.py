"""An analyst's way through a survey: count, read, compare, sort, edit and undo."""

from playwright.sync_api import expect

from tests.browser.actions import button, region
from tests.harness import upload
from tests.topics.survey import survey_csv


def test_topics_are_counted_read_compared_and_edited(visit):
    page = visit()
    upload(page, [{"name": "survey.csv", "mimeType": "text/csv", "buffer": survey_csv()}])
    topics = region(page, "Topics")
    items = topics.locator("ol.topics > li")
    wifi = items.filter(has_text="wifi connection")
    expect(wifi).to_contain_text("40 24%")
    # The share is at the right of the count, on the same line.
    share = wifi.get_by_text("24%", exact=True)
    line = share.locator("..")
    assert line.bounding_box()["height"] < 1.5 * share.bounding_box()["height"]
    expect(items.last).to_contain_text("Non-answers6 4%")
    items.last.get_by_role("button", name="Read all").click()
    expect(topics).to_contain_text("Nothing to add.")
    button(page, "All topics").click()

    topics.get_by_label("Group by").select_option(label="Rating")
    expect(topics.get_by_role("row", name="wifi connection")).to_contain_text("▲100%40")
    topics.get_by_role("button", name="▲100% 40").click()
    expect(topics.get_by_role("heading", level=3)).to_contain_text("Rating: 1")
    expect(topics).to_contain_text("1 to 40 of 40")
    button(page, "All topics").click()
    button(page, "Summarize Rating: 1").click()
    expect(region(page, "Summary").locator("li.sentence").first).to_contain_text("wifi")

    topics.get_by_label("Sort by").select_option(label="Highest mean Rating")
    expect(items.nth(3)).to_contain_text("mean Rating 1.00")
    topics.get_by_label("Sort by").select_option(label="Size")

    wifi.get_by_role("button", name="Rename or merge").click()
    topics.get_by_label("Topic name").fill("<b>Faults</b>")
    page.keyboard.press("Enter")
    expect(page.get_by_role("list", name="Topics on the map")).to_contain_text("<b>Faults</b>")
    battery = items.filter(has_text="charger")
    battery.get_by_role("button", name="Rename or merge").click()
    topics.get_by_label("Merge into").select_option(label="<b>Faults</b>")
    expect(items.first).to_contain_text("<b>Faults</b>80 48%")
    button(page, "Undo").click()
    expect(items).to_have_count(5)

    button(page, "More topics").press("Enter")
    expect(items).to_have_count(6)
    expect(button(page, "More topics")).to_be_focused()
    button(page, "Reset topics").click()
    expect(items).to_have_count(5)
    expect(topics).not_to_contain_text("Faults")
    button(page, "Undo").click()
    expect(items).to_have_count(6)
    battery.first.get_by_role("button", name="Rename or merge").click()
    button(page, "Split in two").click()
    expect(items).to_have_count(7)
    expect(items.filter(has_text="<b>Faults</b>")).to_have_count(1)


def test_an_edit_keeps_the_place_in_the_list_and_a_reload_keeps_the_tab(visit):
    page = visit()
    button(page, "Topics").click()
    page.set_viewport_size({"width": 1366, "height": 640})
    edit = region(page, "Topics").get_by_role("button", name="Rename or merge").last
    edit.click()
    page.get_by_label("Topic name").fill("Mine")
    page.keyboard.press("Enter")
    expect(button(page, "Mine").last).to_be_visible()
    expect(edit).to_be_focused()
    expect(edit).to_be_in_viewport()
    page.reload()
    expect(region(page, "Topics").get_by_role("button", name="Mine")).to_be_visible()
