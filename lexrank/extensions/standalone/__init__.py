"""Which sentences can be read without the sentence before them."""
