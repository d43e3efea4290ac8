"""Scores to a summary: the features, combiner and rerankers of MEAD (Section 4.2)."""
