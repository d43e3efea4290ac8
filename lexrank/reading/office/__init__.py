"""Word-processor files, slides and e-books, as blocks with roles."""
