"""Beyond the paper: a question, chosen sentences or a genre decide where the walker jumps."""
