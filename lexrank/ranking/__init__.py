"""Term vectors to scores (Sections 2 and 3). Each function names its equation or algorithm.

textbook.py has the whole paper on one page, and is the place to start reading.
"""
