import pytest

from lexrank.reading.hyphens import join_lines, words_in


@pytest.mark.parametrize(
    ("broken", "joined"),
    [
        ("the sum-|mary", "the summary"),
        ("the sum\xad|mary", "the summary"),
        ("the well-|known plan", "the well-known plan"),
        ("the drought-|proofed town", "the drought-proofed town"),
        ("the North-|field road", "the Northfield road"),
        ("the Paris-|based firm", "the Paris-based firm"),
        ("the ground-|water", "the groundwater"),
        ("the over-|pumped well", "the overpumped well"),
        ("the pump-|able well", "the pumpable well"),
        ("the Anglo-|French pact", "the Anglo-French pact"),
        ("THE INTER-|NATIONAL PACT", "THE INTERNATIONAL PACT"),
        ("the 40-|well survey", "the 40-well survey"),
        ("the x-|axis", "the x-axis"),
        ("the short-|and long-term plans", "the short- and long-term plans"),
        ("the col-|or", "the color"),
        ("the tree-|bank, a treebank", "the treebank, a treebank"),
        ("the co-|op, a co-op", "the co-op, a co-op"),
        ("der Wind-|park", "der Windpark"),
        ("the wells -|all dry", "the wells - all dry"),
        ("in 1990–|1995", "in 1990–1995"),
        ("井水|干了", "井水干了"),
        ("마을의|우물", "마을의 우물"),
        (" one ||two", "one two"),
        ("", ""),
    ],
)
def test_lines_are_joined(broken, joined):
    assert join_lines(broken.split("|"), words_in(broken)) == joined
