"""A focus: some words, a question or some chosen sentences that the summary is to be about."""
