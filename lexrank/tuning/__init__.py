"""The one sweep over both sliders, and what follows from it for a set of clusters."""
