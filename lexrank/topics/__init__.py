"""Sub-stories, their names, and their places on the map. None of this is in the paper."""

#: The settings that decide what the sentences and their words are. No other affects a topic.
TEXT_SETTINGS = frozenset(
    ("language", "lines", "rank_everything", "idf", "stem", "stop_words", "extra_stop_words")
)
