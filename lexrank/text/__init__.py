"""Documents to term vectors: language, sentences, terms and idf."""
