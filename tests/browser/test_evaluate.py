import re

from playwright.sync_api import expect

import lexrank
from lexrank.paths import SAMPLES
from lexrank.reading.containers.clusters import SIDES
from tests.browser.actions import button, choose, download, expect_summary, file, go_to, region
from tests.packages import zipped
from tests.support import sample_texts


def test_evaluate_runs_at_first_sight_then_on_a_zip_and_a_policy(visit):
    page = visit("/evaluate")
    expect(page.get_by_text("Sample set: ")).to_be_visible()
    expect(page.get_by_role("table").first.get_by_role("row")).to_have_count(9)
    files = {
        str(p.relative_to(SAMPLES)): p.read_bytes()
        for p in SAMPLES.rglob("*.txt")
        if p.parent.parent.name in ("ferry", "lake", "violin") and "violin/ref" not in str(p)
    }
    page.locator("input[type=file]").first.set_input_files([file("bad.zip", "not an archive")])
    expect(page.get_by_role("alert")).to_contain_text("bad.zip: it is damaged, or not a ZIP")
    page.locator("input[type=file]").first.set_input_files([file("mine.zip", zipped(files))])
    expect(
        page.get_by_text("mine.zip: 3 clusters, 2 with reference summaries, ROUGE")
    ).to_be_visible()
    expect(page.get_by_role("alert")).to_contain_text("violin: it has no references")
    assert "rouge4_high" in download(page, "CSV").path().read_text()
    each = download(page, "CSV of each cluster").path().read_text()
    assert '"lake","Further baselines","LSA"' in each
    assert '"mine.zip","665 bytes"' in each
    chart, csv = page.get_by_test_id("stVegaLiteChart").first, button(page, "CSV")
    assert csv.bounding_box()["y"] > chart.bounding_box()["y"]  # its toolbar opens above it
    page.get_by_role("button", name="MEAD policy").click()
    policy = file("my.policy", "feature LexRank x.pl 0.2\nCentroid 1 LexRank 2")
    page.get_by_test_id("stPopoverBody").locator("input[type=file]").set_input_files([policy])
    expect(page.get_by_role("spinbutton", name="Threshold")).to_have_value("0.20")
    expect(page.get_by_text("LexRank 2 Centroid 1 Position 0")).to_be_visible()


def test_from_both_sliders_to_one_cluster_in_explore(visit):
    page = visit("/evaluate?threshold=0.3")
    page.get_by_role("tab", name="Both sliders").click()
    peak = page.get_by_text("Mean ROUGE-1 peaks at")
    expect(page.get_by_text("best on the others")).to_contain_text("against your setting")
    best, damping = map(float, re.findall(r"(?:threshold|damping) ([\d.]+)", peak.inner_text()))
    button(page, "Use the best").click()
    expect(peak).to_contain_text("That is your setting")
    expect(page.get_by_role("spinbutton", name="Threshold")).to_have_value(f"{best:.2f}")
    expect(page.get_by_role("spinbutton", name="Damping")).to_have_value(f"{damping:.2f}")

    name, texts = "*b* <i>", sample_texts("ferry")
    files = {f"{name}/documents/{n}.txt": text for n, text in enumerate(texts)}
    files[f"{name}/references/a.txt"] = "The <b>ferry</b> was **cancelled**."
    page.get_by_role("tab", name="Each cluster").click()
    expect(region(page, "All clusters")).to_be_visible()
    page.locator("input[type=file]").first.set_input_files([file("mine.zip", zipped(files))])
    expect(region(page, "All clusters").get_by_role("cell").first).to_have_text(name)
    expect(page.get_by_text(f"Cluster 1 is {name}.")).to_be_visible()
    assert f'"{name}",0.' in download(page, "CSV").path().read_text()
    expect(region(page, "Reference summaries")).to_have_text("The <b>ferry</b> was **cancelled**.")
    options = {"threshold": best, "damping": damping, "max_bytes": 665, "overflow": True}
    summary = lexrank.summarize(texts, **options).text
    expect(region(page, "Summary").locator("p")).to_have_text(summary.splitlines())
    button(page, "Open in Explore").click()
    expect_summary(page, summary)
    expect(region(page, "Summary")).to_contain_text("ROUGE-1")


def test_a_set_without_references_is_swept_and_a_click_opens_a_cluster(visit):
    page = visit("/evaluate")
    names = "ferry", "lake"
    files = {f"{name}/{n}.txt": text for name in names for n, text in enumerate(sample_texts(name))}
    page.locator("input[type=file]").first.set_input_files([file("mine.zip", zipped(files))])
    expect(page.get_by_text("mine.zip: 2 clusters, no reference summaries")).to_be_visible()
    expect(page.get_by_text("these graphs fall apart first:")).to_be_visible()
    expect(page.get_by_role("tab")).to_have_text(["Both sliders", "Each cluster"])

    page.get_by_test_id("stVegaLiteChart").first.click()  # The middle of the map.
    threshold = page.get_by_role("spinbutton", name="Threshold")
    expect(threshold).not_to_have_value("0.10")
    damping = float(page.get_by_role("spinbutton", name="Damping").input_value())
    expect(page.get_by_text(f"At threshold {float(threshold.input_value()):g},")).to_be_visible()

    apart = page.get_by_role("row").filter(has_text="lake").get_by_role("button").last
    at = float(apart.inner_text())
    apart.click()
    expect_summary(
        page, lexrank.summarize(sample_texts("lake"), threshold=at, damping=damping).text
    )


def test_the_scoring_is_kept_and_a_run_starts_without_the_last_sets_warnings(visit):
    page = visit("/evaluate")
    expect(page.get_by_role("cell", name="LexRank by meaning")).to_be_visible()
    choose(page, "Unit", "bytes")
    expect(page.get_by_text("ROUGE recall at 665 bytes")).to_be_visible()
    go_to(page, "Learn")
    expect(page.locator(".learn")).to_be_visible()
    page.reload()
    go_to(page, "Evaluate")
    expect(page.get_by_text("ROUGE recall at 665 bytes")).to_be_visible()

    def upload(name, clusters, **more):
        text = " ".join(sample_texts())
        files = {f"{side}/{n}/a.txt": text for side in SIDES for n in range(clusters)} | more
        page.locator("input[type=file]").first.set_input_files([file(name, zipped(files))])

    upload("first.zip", 2, **{"docs/a.txt": "Misplaced."})
    warning = page.get_by_text("docs: its files are in no folder named")
    expect(warning).to_be_visible()
    upload("second.zip", 200)
    expect(page.get_by_text("Running the paper's experiments on 200 clusters")).to_be_visible()
    assert warning.count() == 0
    button(page, "Cancel").click()
    button(page, "Run it again").click()
    expect(page.get_by_text("Running the paper's experiments on 200 clusters")).to_be_visible()
    button(page, "Back to the sample set").click()
    expect(page.get_by_text("Sample set: ")).to_be_visible()
