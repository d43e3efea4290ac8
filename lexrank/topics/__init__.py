"""Sub-stories, their names, and their places on the map. None of this is in the paper."""
