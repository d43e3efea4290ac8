"""What a PDF may cost (see docs/input.md). A small file can unpack to any amount of work."""

from lexrank.limits import MEGABYTE

MAX_CHARACTERS = 3_000_000
MAX_LINES = 60_000
MAX_PAGE_CHARACTERS = 200_000
MAX_MEMORY = 450 * MEGABYTE
#: Processor time for one page, and for a whole file, unless its size or its text earns it more.
MAX_SECONDS = 7
SECONDS_PER_MEGABYTE = 10
SECONDS_PER_CHARACTER = 4e-6
