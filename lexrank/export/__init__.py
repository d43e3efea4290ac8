"""Results to export. Each function builds one file, when it is asked for."""
