"""Other extractive methods, to compare LexRank with. None but Lead is in the paper."""
