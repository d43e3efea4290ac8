"""Results to take away. Each function builds one file, when it is asked for."""
