import pytest

from lexrank import Document
from lexrank.text.sentences import split_document
from tests.support import split

ENGLISH = [
    # A time and its day.
    "The fire began around 2:15 a.m. Tuesday in a shed. | Nobody was hurt.",
    "Doors open 9 a.m.-5 p.m. Saturdays and close for good at 6 p.m. March 3. | Come early.",
    "The vote is set for 10 A.M. Sept. 4 in the hall.",
    "The polls closed at 8 p.m. | Sunday's result came late.",
    "The shop shuts at 6 p.m. | May Lee locks the door.",
    # A quotation and its speaker.
    '"Where is the bus?" Mr. van Dam asked the driver. | The driver shrugged.',
    "“Get out!” Ana Ruiz, the owner, said on Monday. | “Why?” I asked.",
    "``Is it over?'' Roy finally wondered aloud.",
    "“Is it safe?” | Roy said the bridge would hold.",
    "Lee asked, “Is it safe?” | Roy said, “Yes.”",
    "“Is it safe?” | Nobody asked again.",
    "“Why not?” Roy and Lee wanted to know. | “Too late!” Dr. Li countered.",
    "“Look out!” | Roy ran for the door.",
    # Abbreviations.
    "Stir in 2 tbsp. butter and 1 tsp. Dijon mustard. | Bake for 20 mins. or so.",
    "Add sugar, about 1 tsp. | The sauce will thicken.",
    "The mgmt. moved my appt. to a shop (est. 1999) near Apt. 4 on our street.",
    "The baby weighed 7lbs. at birth. | Her brother weighed 9 lbs. | Both are well.",
    "The recd. goods went to the rec. center.",
    "i lost 12 lbs. | it was hard.",
    "It came in 2 days. | great sound for the price.",
    "We bought the DVD. | 5 stars from us.",
    # Several stops in a row.
    "Who designed this?! | I'm sending it back!!! | 0 stars.",
    # Emoji.
    "Lovely stay. 😍 | The staff were kind! 👍🏽👨‍👩‍👧 | We will be back. ❤️",
    "Great view 🌅 | Breakfast was cold 🙁 | Never again",
    "So good!🔥 | Will order again.",
    "It works :) | My son uses it daily. :-D | Buy it.",
    "My kids ❤️ Lisbon and the 🍕 Roma there.",
    "We loved it ❤️ | The beds were soft.",
    "🎉 Acme™ Cloud is here and the 🚌 is late.",
]
GERMAN = [
    "Das Bad wird tägl. Punkt neun geputzt, einschl. Dusche. | Das max. Gewicht ist 90 Kilo.",
    "Der Preis gilt gem. Vertrag exkl. Getränke. | Das Frühstück ist inkl. | Wir kommen wieder.",
    "Wir mochten das Hotel. | Frühstück gab es bis elf.",
    "Es war sehr still. | Gäste sah man kaum.",
]


@pytest.mark.parametrize(
    ("language", "marked"),
    [
        *(("en", text) for text in ENGLISH),
        *(("de", text) for text in GERMAN),
        ("es", "Cuesta aprox. 5 euros. | Es barato."),
        ("nl", "Wij zagen o.a. Piet en Jan. | Het was leuk."),
    ],
)
def test_sentences_end_where_the_bar_stands(language, marked):
    assert split(marked.replace(" | ", " "), language) == marked.split(" | ")


@pytest.mark.parametrize("earlier", ["first_release", "earlier_splitting"])
def test_a_document_that_an_earlier_release_saved_is_split_without_these_rules(earlier):
    document = Document("The govt. has fallen!! I cheered.", **{earlier: True})
    sentences = [text for _, text in split_document(document, "en", "auto")]
    assert sentences == ["The govt.", "has fallen!! I cheered."]
