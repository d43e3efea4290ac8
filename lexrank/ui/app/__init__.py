"""What every page stands on: the server, the shell, a visitor's state and the cache."""
