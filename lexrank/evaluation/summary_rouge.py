"""The ROUGE of a summary under the user's own settings, as Explore and a sweep give it."""

from collections.abc import Sequence

from lexrank.evaluation.rouge import Limit, Rouge
from lexrank.pipeline import Analysis


def rouge_for(analysis: Analysis, references: Sequence[str], stem: bool = True) -> Rouge | None:
    """A scorer that cuts at the summary's own budget, if that is in words or bytes."""
    settings, language = analysis.settings, analysis.corpus.language
    if not references or not language:
        return None
    return Rouge(references, language, Limit(settings.words, settings.max_bytes), stem)
