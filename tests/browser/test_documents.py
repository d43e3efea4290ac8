from playwright.sync_api import expect

from benchmarks.harness import as_files, upload
from tests.browser.actions import button, choose, expect_summary, file, go_to, region, slider
from tests.support import analysis_of, sample_texts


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
    button(page, "Exclude").last.click()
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
    choose(page, "Text column", "title")
    expect(page.locator(".reading")).to_contain_text("Café")
    choose(page, "Encoding", "Windows-1251")
    expect(page.locator(".reading")).to_contain_text("Cafй")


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
