from tests.support import read_one
from tests.text.test_passages import LINES
from tests.ui.test_documents_page import parts_of, visitor_with


def test_the_card_of_joined_captions_does_not_call_each_line_a_paragraph():
    cards = str(parts_of(visitor_with(read_one("talk.txt", "\n".join(LINES))).visit)["cards"])
    assert "cut into passages" in cards
    assert "one paragraph per line" not in cards
