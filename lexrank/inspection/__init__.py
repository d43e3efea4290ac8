"""Ways of looking at an analysis: explanations, sweeps, and the geometry of the pictures."""
