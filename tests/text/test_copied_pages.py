import pytest

import lexrank
from lexrank.reading.blocks import Block
from lexrank.reading.roles import assign_roles
from tests.support import split

STORY = [
    "The harbour board will dredge the north channel before the herring season begins.",
    "Silt has left the channel too shallow for the larger boats at low tide.",
    "Skippers say that they lose two hours a day while they wait for the water.",
    "The board expects the work on the channel to take about six weeks.",
]
TOP = ["Skip to main content", "News", "Sport", "Tides", "Jobs", "Log in", "Search"]
FOOT = ["Most read", "Ten walks to try along the coast this winter", "Contact us | Site map"]
ADVERT = ["Ad Feedback", "1. How relevant is this ad to you?", "Video was slow to load", "Submit"]
CITATIONS = [
    "Marsh, Ida (2001). Harbours of the North. Quay Press. p. 12.",
    '"North channel". Coast Atlas. Retrieved May 4, 2020.',
    "Marsh 2001, pp. 40–41.",
    "The spelling of the name varies between the early charts.",
    '"Dredger arrives". Bay Post. 3 June 2018. Archived from the original on 5 June 2018.',
]


@pytest.mark.parametrize("gap", ["\n", "\n\n", "\r\n"])
def test_menus_forms_and_notices_are_set_aside(gap):
    cookies = "We use cookies to give you the best experience on our pages."
    rights = "Bay Post Ltd. All rights reserved."
    lines = [cookies, *TOP, *STORY[:2], *ADVERT, *STORY[2:], *FOOT, rights]
    assert split(gap.join(lines)) == STORY


def test_one_site_line_in_a_long_menu_shows_a_page_in_another_language():
    menu = ["Politik", "Wirtschaft", "Kultur", "Sport", "Reise", "Wetter", "Verkehr", "Impressum"]
    story = ["Der Hafen wird im März ausgebaggert.", "Die Arbeiten dauern etwa sechs Wochen."]
    assert split("\n".join([*story, *menu]), "de") == story


def test_a_page_keeps_its_lists_its_short_sentences_and_its_comments():
    boats = ["Two trawlers", "One dredger", "The pilot boat"]
    article = [STORY[0], "Why now?", STORY[1], *boats, *STORY[2:], "These close:", "Quay", "Slip"]
    comment = "It is about time that they did this."
    page = [*TOP, *article[:6], "Advertisement", *article[6:], *FOOT, "gull42", comment, "Reply"]
    assert split("\n".join(page)) == [*article, comment]


def test_a_teaser_that_comes_again_outside_the_article_is_set_aside():
    teaser = "Our quiz of the week is back."
    assert split("\n".join([teaser, *TOP, *STORY, *FOOT, teaser])) == STORY


def test_an_advert_is_set_aside_from_an_article_without_its_page():
    assert split("\n\n".join([*STORY[:2], "ADVERTISEMENT", *STORY[2:]])) == STORY


@pytest.mark.parametrize(
    "lines",
    [
        ["Flour", "Eggs", "Milk", "Salt", "Butter", "Sugar", "Yeast", "Jam", "Oil", *STORY],
        [STORY[0], "Home", "Search", "Help", "Contact", "Print", STORY[1]],
        ["Sign in", "Privacy policy", "Contact us", "Too slow", "Terms of use"],
        ["We use cookies as a reward in the second trial.", *STORY],
    ],
)
def test_short_lines_do_not_make_a_page(lines):
    assert split("\n".join(lines)) == lines


def test_a_note_tells_of_the_menus_and_a_setting_ranks_them():
    page = "\n".join([*TOP, *STORY])
    assert "page furniture" in " ".join(lexrank.summarize([page]).notes)
    assert len(lexrank.summarize([page], rank_everything=True).sentences) == len(TOP + STORY)


@pytest.mark.parametrize("title", ["Citations", "Notes", "Notes[edit]", "Sources", "Anmerkungen"])
def test_citations_under_a_plain_title_are_references_in_any_format(title):
    lines = [*STORY[:3], title, *CITATIONS, STORY[3]]
    assert split("\n".join(lines)) == STORY
    assert [b.text for b in assign_roles(list(map(Block, lines))) if b.ranked] == STORY


def test_no_break_spaces_make_no_difference():
    around = [line.replace(" ", "\xa0") for line in ["Notes", *CITATIONS, *FOOT]]
    assert split("\n".join([*TOP, *STORY, *around])) == STORY


def test_citations_with_links_back_need_no_title():
    assert split("\n".join([*STORY, *(f"^ {text}" for text in CITATIONS)])) == STORY


def test_notes_that_are_prose_stay():
    notes = [
        "The budget for 2024 is 10-12% higher than the last one.",
        "Ida retrieved the 2019 charts from the archive.",
        "The survey of 2021 gives the depths on p. 4 of its annex.",
    ]
    assert split("\n".join([*STORY, "Notes", *notes]))[-3:] == notes
