import re

from playwright.sync_api import expect

from tests.browser.actions import button, expect_summary, file, go_to, region, slider
from tests.harness import as_files, upload
from tests.support import HOSTILE, analysis_of, sample_texts, split


def test_documents_can_be_seen_edited_excluded_and_removed_and_survive_page_changes(visit):
    page, texts = visit(), sample_texts("violin")
    upload(page, as_files(texts))
    expect(region(page, "Summary")).to_contain_text("violin")
    slider(page).fill("0.2")
    expect(region(page, "Summary")).to_have_attribute("data-threshold", "0.2")
    go_to(page, "Documents")
    expect(page.locator(".reading mark")).to_have_text(
        analysis_of(texts, threshold=0.2).text.splitlines()
    )
    expect(page.get_by_text("Text · UTF-8 · English")).to_have_count(4)

    page.get_by_role("button", name="Remove").last.click()
    expect(page.get_by_text("15 sentences in 3 documents")).to_be_visible()
    page.get_by_role("button", name="Undo").click()
    expect(page.get_by_text("20 sentences in 4 documents")).to_be_visible()
    button(page, "Exclude").nth(3).click()
    expect(page.get_by_text("15 sentences in 3 documents")).to_be_visible()
    page.get_by_role("button", name="Edit").first.click()
    edited = "The stolen violin is back at the Marlow Museum after eleven years."
    page.get_by_role("textbox", name="Text").fill(edited)
    button(page, "Save").click()
    expect(page.get_by_text("11 sentences in 3 documents")).to_be_visible()

    go_to(page, "Explore")
    expect_summary(page, analysis_of([edited, *texts[1:3]], threshold=0.2).text)
    expect(slider(page)).to_have_value("0.2")


def test_the_text_column_and_the_encoding_can_be_corrected(visit):
    page = visit("/documents")
    upload(
        page,
        [
            file(
                "a.csv",
                "title;body\nCafé;The soup was cold and the bread was old.\n".encode("cp1252"),
            )
        ],
    )
    expect(page.locator(".reading")).to_contain_text(["The soup was cold"])
    page.get_by_role("button", name="Text column: body").click()
    expect(page.get_by_role("group", name="Columns")).to_contain_text("Café")
    page.get_by_role("checkbox", name="title").check()
    page.get_by_role("checkbox", name="body").uncheck()
    button(page, "Apply").click()
    expect(page.locator("[data-sentence]")).to_have_text("Café")
    page.get_by_role("combobox", name="Encoding").select_option("Windows-1251")
    expect(page.locator("[data-sentence]")).to_have_text("Cafй")
    button(page, "Remove file").click()
    expect(page.get_by_text("There are no documents")).to_be_visible()


def test_arabic_runs_right_to_left(visit):
    page = visit()
    upload(
        page,
        [file("a.txt", "BBC دمرت العاصفة الميناء في الليل وتوقفت العبارة عن العمل حتى شهر مارس.")],
    )
    expect(region(page, "Summary")).to_contain_text("BBC")
    expect(region(page, "Summary").locator(".prose")).to_have_css("direction", "rtl")
    go_to(page, "Documents")
    expect(page.locator(".reading p")).to_have_css("direction", "rtl")


def test_a_part_that_is_set_aside_is_ranked_in_one_click_and_outlives_an_edit(visit):
    page = visit("/documents")
    prose, cited = sample_texts()[0], f"Arvel, T. (2011) {HOSTILE}"
    upload(page, [file("report.txt", f"{prose}\n\nReferences\n\n{cited}")])
    part, ranked = page.locator(".reading .part"), page.locator(".reading [data-sentence]")
    expect(part.locator(".role")).to_have_text("references")
    expect(part).to_contain_text(cited)
    expect(page.get_by_text("set aside as not prose: references")).to_be_visible()

    button(page, "Rank it: references").click()
    expect(ranked.last).to_contain_text(HOSTILE)
    expect(button(page, "Set aside: references")).to_be_focused()
    page.keyboard.press("Enter")
    expect(ranked).to_have_text(split(prose))

    page.get_by_role("button", name="Edit").click()
    page.get_by_role("textbox", name="Text").fill("The lake is open again.")
    button(page, "Save").click()
    expect(ranked).to_have_text(["The lake is open again."])
    expect(part).to_contain_text(cited)
    page.get_by_text("Rank everything, not only prose").click()
    expect(ranked.last).to_contain_text(HOSTILE)
    expect(page).to_have_url(re.compile("rank_everything=true"))


def test_documents_opens_on_the_selection_and_jumps_to_a_name(visit):
    page = visit()
    texts = [f"The clerk filed report {n}. Nobody read page {n} of it." for n in range(1, 25)]
    texts[17] = "The clerk said that nobody had read the report that the clerk filed in spring."
    upload(page, as_files(texts, "report-"))
    expect_summary(page, texts[17])
    region(page, "Summary").locator("li .prose").click()
    expect(page.get_by_text("The closest sentence of each other document")).to_be_visible()
    go_to(page, "Documents")
    selected = page.locator(".reading [aria-current]")
    expect(selected).to_have_text(texts[17])
    expect(selected).to_be_in_viewport()

    page.get_by_role("combobox", name="Go to a document").fill("report-9.")
    page.get_by_role("option", name="report-9.txt").click()
    expect(page.get_by_role("group", name="Text of d9")).to_be_in_viewport()


def test_a_double_click_removes_one_document_and_an_edit_keeps_its_draft(visit):
    page, texts = visit("/documents"), [f"The clerk filed report {n}." for n in range(4)]
    upload(page, as_files(texts))
    sentences = page.locator("[data-sentence]")
    expect(sentences).to_have_text(texts)
    button(page, "Remove").first.hover()
    for count in (1, 2):  # the second click comes once the next card is under the pointer
        page.mouse.down(click_count=count)
        page.mouse.up(click_count=count)
        expect(sentences).to_have_text(texts[1:])

    box = page.get_by_role("textbox", name="Text")
    button(page, "Edit").first.click()
    box.fill("A draft.")
    page.keyboard.press("Escape")
    page.reload()
    button(page, "Edit (draft)").click()
    expect(box).to_have_value("A draft.")
    button(page, "Cancel").click()
    button(page, "Edit").first.click()
    expect(box).to_have_value(texts[1])
    page.keyboard.press("Escape")
    expect(sentences).to_have_text(texts[1:])


def test_a_table_is_filtered_on_explore_and_shown_as_a_table(visit):
    page = visit()
    lines = [
        f"{n % 2 + 1},2024-03-{n + 1:02},{HOSTILE},The parcel number {n % 15} came late and wet."
        for n in range(20)
    ]
    upload(page, [file("t.csv", "\n".join(["Rating,Date,Shop,Review", *lines]))])
    expect(page.get_by_text("5 rows with repeated text")).to_be_visible()
    button(page, "Filter").click()
    page.get_by_role("checkbox", name="2", exact=True).check()
    button(page, "Apply").click()
    expect(page.get_by_text("10 of 20 rows")).to_be_visible()
    button(page, "Filter").click()
    page.get_by_role("combobox", name="Field").select_option("Date")
    page.get_by_label("From", exact=True).fill("2024-04-01")
    button(page, "Apply").click()
    expect(page.get_by_text("No document passes the filter")).to_be_visible()
    button(page, "Rating is 2").click()
    page.get_by_role("combobox", name="Field").select_option("Date")
    page.get_by_label("From", exact=True).fill("2024-03-15")
    button(page, "Apply").click()
    expect(page.get_by_text("3 of 20 rows")).to_be_visible()
    assert "Rating" not in page.url

    go_to(page, "Documents")
    expect(page.get_by_role("rowheader")).to_have_text(["d16", "d18", "d20"])
    expect(page.get_by_role("cell", name=HOSTILE)).to_have_count(3)
    button(page, "Clear filter").click()
    expect(page.get_by_role("rowheader")).to_have_count(20)
    button(page, "Count each once").click()
    expect(page.get_by_text("15 sentences in 15 documents")).to_be_visible()
