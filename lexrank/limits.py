"""Bounds on input, each checked before the work that it protects (see docs/input.md)."""

MEGABYTE = 1024 * 1024

MAX_FILE_BYTES = 50 * MEGABYTE
MAX_UNPACKED_BYTES = 200 * MEGABYTE
MAX_ARCHIVE_ENTRIES = 5_000
MAX_ARCHIVE_DEPTH = 3
MAX_XML_BYTES = 50 * MEGABYTE
MAX_XML_MARKS = 1_500_000
MAX_RTF_MARKS = 750_000
MAX_MARKUP_DEPTH = 256
MAX_PARAGRAPHS = 150_000
MAX_JSON_DEPTH = 50
MAX_JSON_MARKS = 4_200_000
MAX_PDF_PAGES = 3_000
MAX_TABLE_COLUMNS = 2_100
MAX_TABLE_ROWS = 200_000
MAX_TABLE_LINES = 500_000
#: Enough for the largest matrix, with its labels.
MAX_TABLE_CELLS = 4_200_000
MAX_MATRIX_ROWS = 2_000

MAX_SENTENCE_CHARACTERS = 10_000
#: The most that is ranked at once. The characters also bound one file with markup.
MAX_SENTENCES = 20_000
MAX_CHARACTERS = 10_000_000
#: The most that a sample is drawn from.
MAX_TOTAL_SENTENCES = 200_000
MAX_TOTAL_CHARACTERS = 40_000_000
#: The most that the app holds in a set of clusters, so that the set still fits in a workspace.
MAX_SET_CHARACTERS = 60_000_000
#: The most reference summaries that the app takes for one cluster, except from a workspace.
MAX_REFERENCES = 100
MAX_REFERENCE_CHARACTERS = 200_000
