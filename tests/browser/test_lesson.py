"""The lesson and its sandbox, as a class sees them."""

import re

import pytest
from playwright.sync_api import expect

from lexrank.ui.learn.steps import STEPS
from tests.browser.actions import button, download, file, go_to, paste, region, slider
from tests.support import HOSTILE, analysis_of, sample_texts

_OVERFLOWING = """(lesson, sideways) => [...lesson.querySelectorAll(".panel, .lecture")]
  .filter((box) => sideways
    ? box.getBoundingClientRect().right > innerWidth || box.scrollWidth > box.clientWidth + 1
    : box.scrollHeight > box.clientHeight + 1)
  .map((box) => box.ariaLabel ?? box.className)"""

_CLIPPED = """(lesson) => [...lesson.querySelectorAll(
    ":is(.roomy, .crowded) .wording, .square :is(td, tbody th), .reports")]
  .filter((e) => e.scrollWidth > e.clientWidth + 1 || e.scrollHeight > e.clientHeight + 2)
  .map((e) => e.textContent)"""

_TOO_WIDE = """(cells) => cells
  .filter((cell) => cell.firstChild.offsetWidth > cell.offsetWidth - 4)
  .map((cell) => cell.textContent)"""

_PLACES_OF_DIGITS = """({ firstChild: text }) => [...text.data.matchAll(/\\d/g)].map((digit) => {
  const range = new Range();
  range.setStart(text, digit.index);
  range.setEnd(text, digit.index + 1);
  return range.getBoundingClientRect().left;
})"""


def expect_step(page, key):
    expect(page.locator(".learn")).to_have_attribute("data-step", key)


@pytest.mark.parametrize("sample", ["ferry", "figure1"])
def test_every_step_fits_a_projector_with_its_answer_and_turns_by_keyboard(visit, sample):
    page = visit(f"/learn?sample={sample}", size=(1280, 720))
    for step in STEPS:
        expect_step(page, step.key)
        button(page, "Show answer").click()
        expect(page.locator(".reply")).not_to_be_empty()
        expect(page.locator(".learn")).to_be_in_viewport(ratio=1)
        assert page.locator(".learn").evaluate(_OVERFLOWING, False) == [], step.key
        page.keyboard.press("PageDown")
        if step is not STEPS[-1]:
            expect(page.locator(".lecture h2")).to_be_focused()
    expect(button(page, "Next")).to_be_hidden()


def test_nothing_is_cut_off_on_a_phone(visit):
    page = visit("/learn", size=(360, 740))
    for step in STEPS:
        expect_step(page, step.key)
        assert page.locator(".learn").evaluate(_OVERFLOWING, True) == [], step.key
        assert page.locator(".learn").evaluate(_CLIPPED) == [], step.key
        if step.key == "paper":  # its table has no room for whole sentences
            row = page.locator(".twinned tbody tr").first
            row.dispatch_event("pointerover", {"pointerType": "touch"})
            page.locator(".board").dispatch_event("pointerleave", {"pointerType": "touch"})
            row.scroll_into_view_if_needed()
            expect(page.locator(".pointed .wording")).to_be_in_viewport(ratio=1)
        page.keyboard.press("PageDown")


def test_back_and_forward_turn_the_steps_and_what_is_tried_stays_with_its_step(visit):
    page = visit("/learn?step=3&damping=0.5")
    expect(page.get_by_text("For this step, the link sets damping 0.5.")).to_be_visible()
    slider(page).fill("0.9")
    expect(page.locator(".observation")).to_contain_text("At 0.9, all tie")
    button(page, "Walk").click()
    expect(page.locator(".passage")).to_contain_text("0.85 × (")
    expect(page).to_have_url(re.compile(r"^(?!.*(threshold|damping)).*step=walk"))
    page.go_back()
    expect(slider(page)).to_have_value("0.9")
    page.go_forward()
    expect_step(page, "walk")


@pytest.mark.parametrize("motion", ["no-preference", "reduce"])
def test_score_flows_along_the_edges_until_it_is_lexrank(visit, motion):
    page = visit("/learn?step=walk", reduced_motion=motion)
    graph, matrix = region(page, "Similarity graph"), region(page, "Transition matrix")
    button(page, "Step").click()
    expect(page.get_by_text("Iteration 1", exact=True)).to_be_visible()
    expect(graph.locator(".drop")).to_have_count(0 if motion == "reduce" else 2 * 30)
    graph.get_by_role("button", name="d1s1").hover()
    row = matrix.locator("[data-of='0']", has_text=re.compile(r"0\.\d{4}")).last
    expect(row).to_have_attribute("data-highlight", "full")
    button(page, "To the end").click()
    expect(row).to_contain_text(f"{analysis_of(sample_texts('ferry')).scores.of('lexrank')[0]:.4f}")


def test_the_sandbox_works_by_keyboard_undoes_and_shares_its_graph_but_not_its_words(visit):
    page = visit("/learn?step=sandbox")
    challenge = page.get_by_role("listitem").filter(has_text="no edges outrank")
    for name in "GH":
        region(page, "Similarity graph").get_by_role("button", name=f"{name}:").press("Enter")
    expect(challenge).to_have_attribute("data-met", "true")
    button(page, "Undo").press("Enter")
    expect(challenge).to_have_attribute("data-met", "false")

    button(page, "Add sentence").press("Enter")
    page.get_by_label("Sentence I").fill(f"Tourists want {HOSTILE}")
    page.get_by_label("Your name").fill("<b>Zoë</b> 李")
    expect(page).to_have_url(re.compile("edges=.*FI"))
    assert "Tourists" not in page.url
    assert "Zo" not in page.url
    assert page.evaluate("window.hacked") is None

    other, edges = visit("/learn?step=sandbox"), page.locator(".diagram g").count()
    other.get_by_label("Sentence A").fill("The classmate's own words")
    expect(other).to_have_url(re.compile("nodes="))
    other.goto(page.url)
    expect(other.get_by_label("Sentence I")).to_have_value("")
    expect(other.locator(".diagram g")).to_have_count(edges)

    button(other, "Remove B").dblclick()
    expect(other.get_by_label("Sentence I")).to_have_count(0)
    button(other, "Add sentence").click()
    expect(other.get_by_label("Sentence I")).to_have_count(1)

    picker = region(other, "Sentences").locator("input[type=file]")
    picker.set_input_files([file("notes.txt", "A: something else")])
    expect(other.get_by_text("notes.txt is not a file that Hand in")).to_be_visible()
    handed_in = download(page, "Hand in")
    assert handed_in.suggested_filename == "sandbox-b-Zoë-b-李.txt"
    expect(other.get_by_label("Your name")).to_have_value("")
    picker.set_input_files(handed_in.path())
    expect(other.get_by_label("Your name")).to_have_value("<b>Zoë</b> 李")
    expect(other.get_by_label("Sentence I")).to_have_value(f"Tourists want {HOSTILE}")
    expect(other.locator(".diagram g")).to_have_count(edges)


def test_long_sentences_fit_the_projector_and_a_pick_stays_with_its_text(visit):
    page = visit("/learn?sample=ferry", size=(1280, 720))
    region(page, "Reports").get_by_role("button").first.click()
    expect(page).to_have_url(re.compile("pick=1"))
    go_to(page, "Explore")
    halves = re.findall(r"[A-Z][^.]+", " ".join(sample_texts()))
    paste(page, " ".join(", and ".join(halves[at : at + 4]) + "." for at in range(0, 56, 4)))
    expect(region(page, "Summary")).to_contain_text(", and ")
    go_to(page, "Learn")
    expect(region(page, "Text").get_by_role("button")).to_have_count(12)
    expect(page.locator(".observation")).to_contain_text("Which do you keep?")
    assert page.locator(".learn").evaluate(_CLIPPED) == []


def test_matrix_headings_stay_apart_and_hebrew_words_leave_a_sum_in_order(visit):
    page = visit(size=(1280, 720))
    paste(page, " ".join(f"הסערה הרסה את המזח ביום {day}." for day in range(1, 13)))
    expect(region(page, "Summary")).to_contain_text("המזח")
    page.goto(page.url.replace("/?", "/learn?step=cosines&"))
    expect(page.locator(".upright")).to_have_count(12)
    assert page.locator(".upright").evaluate_all(_TOO_WIDE) == []
    lefts = page.locator(".passage p").last.evaluate(_PLACES_OF_DIGITS)
    assert lefts == sorted(lefts)


def test_the_lesson_opens_on_its_own_sample_until_another_is_chosen(visit):
    page = visit()
    expect(region(page, "Summary")).to_be_visible()
    go_to(page, "Learn")
    expect(region(page, "Reports")).to_contain_text("Skerry")
    page.get_by_role("combobox", name="Documents").select_option("blackout")
    expect(region(page, "Reports")).to_contain_text("Eastgate")
    go_to(page, "Explore")
    expect(region(page, "Summary")).to_be_visible()
    go_to(page, "Learn")
    expect(region(page, "Reports")).to_contain_text("Eastgate")


def test_a_centroid_that_was_built_to_the_end_takes_in_rare_words(visit):
    page = visit("/learn?step=centroid&read=0")
    page.get_by_role("button", name="To the end").click()
    page.get_by_role("slider", name="Rare words").fill("18")
    expect(page.get_by_text("the rare words rank 1 of 13")).to_be_visible()
