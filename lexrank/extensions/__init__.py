"""What goes beyond the paper in scoring and selecting sentences.

The paper's path, in ranking/ and summary/, imports nothing from here. The extensions enter it as
three arguments, which ``plan.py`` works out from the settings and ``selector.py`` carries out:

- a jump distribution, from a question, some chosen sentences or a genre;
- further features for the combiner;
- a selector, which can keep and drop sentences, cover the content, share the budget among
  stories, prefer sentences that stand alone and leave out translations.
"""
