"""A focus: a question or some chosen sentences that the summary is to be about."""
