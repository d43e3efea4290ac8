import pytest

from tests.support import split


@pytest.mark.parametrize(
    ("language", "sentences"),
    [
        ("en", ["See Orrin Mut. Ins. Co. v. Fen Transp. Corp., 9 F. Supp. 2d 14 (2d Cir. 1998)."]),
        ("en", ["It moved under Fed. R. Civ. P. 12(b)(6) and Cal. Bus. & Prof. Code § 17200."]),
        ("en", ["The owner denies it (Compl. ¶ 4; Dkt. 12).", "The court agrees."]),
        ("en", ["See Fen v. Orrin Cnty. Bd. of Educ., 134 S. Ct. 1 (2014).", "It was reversed."]),
        ("en", ["She sued Orrin Mfg.", "The firm denied it."]),
        ("en", ["Rates were cut by the Fed.", "Analysts had expected it."]),
        ("en", ["We met at the Pub.", "Nobody came."]),
        ("en", ["It shut at 9:45 a.m. (0745 GMT) and opens at 2 p.m. Eastern standard time."]),
        (
            "pl",
            ["Zgodnie z art. 5 ust. 2 (Dz. U. z 2020 r. poz. 7) most zamknięto.", "Prom pływa."],
        ),
        ("pl", ["Most przy ul. Długiej zbudowano w 1999 r.", "Kosztował 5 mln zł, tj. Fundusz."]),
        (
            "uk",
            ["Міст на вул. Шевченка у м. Львів звели у 1999 р. за 5 млн. гривень.", "Він стоїть."],
        ),
        ("uk", ["Згідно зі ст. 5 п. 2 його ширина 12 м. і більше.", "Це підтвердив проф. Коваль."]),
    ],
)
def test_an_abbreviation_ends_a_sentence_only_where_one_ends(language, sentences):
    assert split(" ".join(sentences), language) == sentences


def test_terminal_colour_codes_are_no_text():
    text = "\x1b[1;31mThe build failed.\x1b[0m\x1b[K It \x1b]8;;file:a\x07passed\x1b]8;;\x07 later."
    assert split(text) == ["The build failed.", "It passed later."]
