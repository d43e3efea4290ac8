import re

from playwright.sync_api import expect

from lexrank.baselines.summaries import BASELINES, baseline_summary
from lexrank.methods import METHOD_TITLES
from lexrank.pipeline import summary_text
from tests.browser.actions import button, highlighted, region, slider
from tests.support import HOSTILE, analysis_of, sample_texts


def test_every_method_has_its_column_and_a_pasted_summary_finds_its_sources(visit):
    page, texts = visit("/?sample=violin"), sample_texts("violin")
    button(page, "Compare").click()
    slider(page).fill("0.2")
    analysis, compare = analysis_of(texts, threshold=0.2), region(page, "Compare")
    corpus = analysis.corpus
    summaries = {
        name: analysis.replace(method=method).text for method, name in METHOD_TITLES.items()
    }
    for name in BASELINES:
        summaries[name] = summary_text(corpus, baseline_summary(name, corpus, analysis.settings))
    summaries["LexRank by meaning"] = analysis_of(texts, similarity="meaning").text
    for name, text in summaries.items():
        column = compare.get_by_role("group", name=re.compile(f"(^|= ){name}( =|$)"))
        expect(column.locator(".prose")).to_have_text(text.splitlines())
        expect(column).to_contain_text("ROUGE 0.")
    sharing = sum(corpus.sentences[0].text in text for text in summaries.values())
    expect(compare.locator(".badge").first).to_have_text(f"in {sharing} of 8")

    pasted = f"The violin, made in 1721, is worth 3 million crowns.\n\n{HOSTILE}"
    compare.get_by_role("textbox", name="Pasted summary").fill(pasted)
    expect(compare).to_contain_text("2 of 2 sentences flagged")
    expect(compare).to_contain_text("“3 million” appears nowhere in the documents")
    expect(compare).to_contain_text("No close source")
    expect(compare).to_contain_text("does not check facts")
    expect(compare.locator(".left-out")).to_contain_text("bread")
    assert highlighted(page) == {3}
    assert page.evaluate("window.hacked") is None
    assert "crowns" not in page.url
    page.reload()
    button(page, "Compare").click()
    expect(compare.get_by_role("textbox", name="Pasted summary")).to_have_value(pasted)
