"""Topics, their names, counts and places on the map. None of this is in the paper."""
