"""ROUGE and the experiments of Section 5."""
