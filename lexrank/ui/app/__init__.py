"""What every page stands on: the server, a visitor's state and the cache."""
