"""The coverage selector, which scores a summary as a whole."""
