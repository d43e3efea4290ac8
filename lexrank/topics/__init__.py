"""Topics, their names, counts and places on the map. None of this is in the paper."""

#: The settings that decide what the sentences are, and what makes them alike.
TEXT_SETTINGS = frozenset(
    ("similarity", "model", "where", "distinct", "sample", "language", "lines", "rank_everything")
) | {"idf", "stem", "stop_words", "extra_stop_words"}
#: No other setting affects a topic or its counts.
TOPIC_SETTINGS = TEXT_SETTINGS | {"count", "group_by"}
