"""Beyond the paper: sentence vectors from a pretrained encoder, in place of tf×idf."""
