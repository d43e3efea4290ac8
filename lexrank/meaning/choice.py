"""The model for a collection's languages, and what the user should know about its vectors."""

from collections import Counter
from collections.abc import Callable, Sequence

from lexrank.meaning.embeddings import Embeddings, VectorCache, embed
from lexrank.meaning.encoders import load_encoder
from lexrank.meaning.models import ENGLISH, MULTILINGUAL, full_name, short_name
from lexrank.settings import Settings
from lexrank.text.language import language_name, own_language
from lexrank.text.sentences import Sentence

#: Up to this share of the words may be in other languages, such as a few rows of a large table,
#: before the five times larger multilingual model is taken. A note then says so.
_FOREIGN_SHARE = 0.02
#: Models for many languages have 100,000 tokens or more; those for one have about 30,000.
_MULTILINGUAL_VOCABULARY = 100_000


def model_for(sentences: Sequence[Sentence], languages: Sequence[str], settings: Settings) -> str:
    """The chosen model or, if none is chosen, the one that reads these sentences."""
    return _model(sentences, _foreign(sentences, languages, settings), settings)


def embed_sentences(
    sentences: Sequence[Sentence],
    languages: Sequence[str],
    settings: Settings,
    cache: VectorCache | None,
    progress: Callable[[float], None],
) -> tuple[Embeddings, list[str]]:
    """The sentences' vectors, and notes on them. ``languages`` has one for each document."""
    foreign = _foreign(sentences, languages, settings)
    model = _model(sentences, foreign, settings)
    embeddings = embed([sentence.text for sentence in sentences], model, cache, progress)
    notes = []
    if foreign and model != MULTILINGUAL:
        notes += _language_warning(model, foreign)
    if len(cut := embeddings.truncated.nonzero()[0]):
        first = sentences[cut[0]].id
        which = f"{first} is" if len(cut) == 1 else f"{len(cut):,} sentences, such as {first}, are"
        notes.append(f"{which} too long for the model, which reads only the beginning.")
    return embeddings, notes


def _foreign(
    sentences: Sequence[Sentence], languages: Sequence[str], settings: Settings
) -> dict[Sentence, str]:
    """The sentences that are not in English, even inside an English document."""
    found = {}
    for sentence in sentences:
        language = languages[sentence.document]
        if language == "en" and not settings.language:
            language = own_language(sentence.text, "en")
        if language != "en":
            found[sentence] = language
    return found


def _model(sentences: Sequence[Sentence], foreign: dict[Sentence, str], settings: Settings) -> str:
    if settings.model:
        return full_name(settings.model)
    foreign_words, words = (sum(each.words for each in some) for some in (foreign, sentences))
    return MULTILINGUAL if foreign_words > _FOREIGN_SHARE * words else ENGLISH


def _language_warning(model: str, foreign: dict[Sentence, str]) -> list[str]:
    if model == ENGLISH:
        limit = "reads only English"
    elif load_encoder(model).vocabulary_size < _MULTILINGUAL_VOCABULARY:
        limit = "seems to be made for one language"
    else:
        return []
    names = [language_name(code) for code, _ in Counter(foreign.values()).most_common(3)]
    count = "1 sentence looks" if len(foreign) == 1 else f"{len(foreign):,} sentences look"
    return [
        f"{count} like {' or '.join(names)}, and {short_name(model)} {limit}. "
        f"The model {short_name(MULTILINGUAL)} reads 50 languages."
    ]
