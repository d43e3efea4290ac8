"""Undo and Redo have keys, which a text box keeps for its own text."""

from playwright.sync_api import expect

from tests.browser.actions import button, paste, region


def test_the_keys_work_on_a_switch_but_not_in_a_text_box(visit):
    page = visit()
    summary, switch = region(page, "Summary"), page.get_by_role("switch", name="Position")
    for animal in ("zebra", "camel"):
        paste(page, f"A {animal} stood by the door of the barn. The {animal} ran off at night.")
        expect(summary).to_contain_text(animal)

    page.get_by_role("searchbox", name="Find").press("Control+z")
    switch.press("Control+z")
    expect(summary).to_contain_text("zebra")
    switch.press("Control+Shift+z")
    expect(summary).to_contain_text("camel")
    expect(button(page, "Redo")).to_be_disabled()
