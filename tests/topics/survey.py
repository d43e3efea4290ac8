"""A model-written survey with four known themes, in which low ratings complain of the Wi-Fi."""

import csv
import io
import random
from datetime import date, timedelta

THEMES = {
    "wifi": [
        "The wifi connection drops {when}, and the router is fine.",
        "It loses the wifi connection to my router {when}.",
        "I must restart the router for a wifi connection {when}.",
    ],
    "sound": [
        "The sound quality is rich, with deep bass {when}.",
        "Music has clear sound quality and warm bass {when}.",
        "We enjoy the bass and the sound quality {when}.",
    ],
    "delivery": [
        "The parcel delivery by the courier was late {when}.",
        "A rude courier made the parcel delivery {when}.",
        "The courier lost my parcel before delivery {when}.",
    ],
    "battery": [
        "The battery life is short, so it needs a charger {when}.",
        "I carry a charger {when} since the battery life is poor.",
        "Battery life ends fast without the charger {when}.",
    ],
}
WHEN = ["again", "now", "often", "as well", "sometimes", "too", "here", "there", "though", "still"]
NON_ANSWERS = ["N/A", "n/a", "None.", "-", "No comment", "Nothing to add."]


def survey(size=160):
    """Each row's theme, and its cells by column."""
    chance, rows = random.Random(0), []
    for number in range(size):
        theme = list(THEMES)[number % 4]
        text = chance.choice(THEMES[theme]).format(when=chance.choice(WHEN))
        rows.append((theme, 1 if theme == "wifi" else chance.choice([4, 5]), text))
    rows += [(None, 4, text) for text in [*NON_ANSWERS, ""]]
    return [
        (
            theme,
            {
                "Rating": str(rating),
                "Comment": text,
                "Shop": ["=North", "South"][number // 4 % 2],
                "Date": str(date(2024, 1, 1) + timedelta(days=number)),
            },
        )
        for number, (theme, rating, text) in enumerate(rows)
    ]


def survey_csv(size=160):
    file, rows = io.StringIO(), [cells for _, cells in survey(size)]
    writer = csv.DictWriter(file, list(rows[0]))
    writer.writeheader()
    writer.writerows(rows)
    return file.getvalue().encode()
