"""The Figures page: the paper's Figures 1 to 3 and Tables 1 and 2, for any documents."""
