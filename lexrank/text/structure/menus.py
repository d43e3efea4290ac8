"""What surrounds the article in a web page that was copied as text: menus, forms and site lines.

Short lines alone prove nothing, since a list or a poem has them too. So a text counts as a page
only if some of its lines are worded as only a site words them. Even then, a sentence is set aside
only for its own wording, or for standing on the page again and again.
"""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import groupby

from lexrank.reading.blocks import Block
from lexrank.reading.wording import ADVERT_LABEL, ends_sentence, is_sentence, is_wordy, word_count

#: Whole lines that are a site's links and buttons, and hardly anything else.
_LINK = re.compile(
    r"(?:skip|jump) to [\w ]{3,25}|(?:sign|log) ?(?:in|up|out)(?: ?[/|] ?[\w ]{3,12})?|my account"
    r"|create (?:an )?account|forgot (?:your )?password|subscribe(?: now| today)?|newsletters?"
    r"|(?:your )?(?:privacy|cookies?)(?: (?:policy|notice|settings|preferences|statement|choices))"
    r"|terms (?:of (?:use|service)|(?:and|&) conditions)|(?:about|contact|follow) us|site ?map"
    r"|advertise(?: with us)?|ad ?(?:choices|feedback)|accessibility statement|back to top"
    r"|(?:main|open|close|toggle) (?:menu|navigation|search)|(?:accept|reject) (?:all )?cookies"
    r"|share (?:this(?: \w+)?|(?:on|via|to) \w+)|copy link|(?:read|load|show) more"
    r"|most (?:read|popular)|related (?:articles|stories|posts)"
    r"|(?:previous|next) (?:article|post|story)|add to (?:cart|basket)|leave a (?:comment|reply)"
    r"|from wikipedia, the free encyclopedia|view history|zum (?:haupt)?inhalt(?: springen)?"
    r"|anmelden|abonnieren|impressum|datenschutz(?:erklärung)?|startseite|über uns|agb"
    r"|aller au contenu(?: principal)?|se connecter|s['’]abonner|accueil|mentions légales"
    r"|politique de confidentialité|plan du site|nous contacter|(?:saltar|ir) al contenido"
    r"|iniciar sesión|suscr[ií]b(?:ete|irse)|aviso legal|quiénes somos"
    r"|política de (?:privacidade?|cookies)|termos de uso|fale conosco|quem somos|assine"
    r"|vai al contenuto|accedi|abbonati|chi siamo|contatti|inloggen|abonneren|over ons"
    r"|перейти к (?:контенту|содержимому)|войти|подписаться|контакты|о нас|登录|注册|关于我们"
    r"|联系我们|ログイン|お問い合わせ|利用規約|プライバシーポリシー|로그인|회원가입|이용약관",
    re.IGNORECASE,
)
#: Whole lines that are a site's on a page, but could be the entries of a list elsewhere.
_BUTTON = re.compile(
    r"home|menu|search|share|save|print|e-?mail|tweet|close|cancel|submit|reply|comments?|contact"
    r"|careers|help|more|next|previous|register|rss|privacy|terms|facebook|twitter|instagram"
    r"|youtube|linkedin|pinterest|whatsapp|reddit"
    r"|(?:related|read (?:more|also|next)|also read|watch): .{1,150}",
    re.IGNORECASE,
)
#: How a site's own sentences start: on cookies, newsletters, comments, adverts and copyright.
_NOTICE = re.compile(
    r"(?:we|(?:this|our) (?:web)?site) uses? cookies|(?:diese webs\w+|wir) \w+ cookies"
    r"|by (?:continuing|clicking|signing up|subscribing|submitting|using this)\b.{0,120}\byou"
    r"|(?:sign up|subscribe) (?:now|here|today|(?:for|to) (?:our|get|.{0,40}newsletter))"
    r"|click (?:here|to share)|follow us on"
    r"|thanks?(?: you)? for (?:subscribing|signing up|your feedback)"
    r"|(?:please )?enter (?:a valid|your) e|your e-?mail address will not|you must be logged in"
    r"|save my name, e|notify me of|(?:please )?enable javascript"
    r"|your browser (?:does not|doesn.t|is)|already (?:a subscriber|have an a)"
    r"|this site (?:is protected by|uses akismet)|this material may not be"
    r"|this page was last edited|text is available under"
    r"|(?:\d\. )?(?:how relevant is this ad|did you encounter any technical)"
    r"|(?:©|copyright\b).{0,80}\d{4}|.{0,150}\ball rights reserved",
    re.IGNORECASE,
)
_DECORATION = " \t*•·|›»>→:.!?…"
_SEPARATOR = re.compile(r"[|•·\t/]|  ")
_LONGEST_LINK, _LONGEST_SITE_LINE = 40, 400
#: A page has this many different site lines, or else a menu of this many lines.
_FEWEST_SITE_LINES, _SHORTEST_MENU = 3, 8
#: The words of a menu's entry, at most, and of a line that is prose even without a stop, at least.
_ENTRY_WORDS, _PROSE_WORDS = 3, 18
#: In the search for the article, a word of prose counts 1. Other lines count against it.
_SHORT_LINE_COST, _SITE_LINE_COST = 2, 12


def site_blocks(blocks: list[Block]) -> Iterator[int]:
    """The indices of the blocks that belong to the site. A block is a line or a paragraph."""
    texts = [block.text.replace("\xa0", " ") for block in blocks]
    short = {at: text for at, text in enumerate(texts) if len(text) <= _LONGEST_SITE_LINE}
    adverts = {at for at, text in short.items() if ADVERT_LABEL.fullmatch(text)}
    links = adverts | {at for at, text in short.items() if _is_links(text)}
    buttons = {at for at, text in short.items() if _BUTTON.fullmatch(text.strip(_DECORATION))}
    if not (links or buttons):
        return
    site = links | buttons | {at for at, text in short.items() if _NOTICE.match(text)}
    if not (prose := _prose(blocks) - site):
        return
    if not _is_page(texts, links, site, prose):
        yield from (at for at in adverts if not prose.isdisjoint((at - 1, at + 1)))
        return
    article = _article(texts, site, prose)
    times = Counter(texts)
    prose -= {at for at in prose if times[texts[at]] > 1 and at not in article}
    for is_prose, group in groupby(range(len(texts)), prose.__contains__):
        if not is_prose:
            yield from _menu_in(list(group), blocks, site, article)


def _is_links(text: str) -> bool:
    """Whether it is a site's link, or a row of short entries of which one is."""
    entries = _SEPARATOR.split(text)
    if max(map(len, entries)) > _LONGEST_LINK:
        return False
    return any(_LINK.fullmatch(entry.strip(_DECORATION)) for entry in entries)


def _prose(blocks: list[Block]) -> set[int]:
    """Sentences, long lines, lines that run on in lower case, and short sentences beside these."""
    texts = {at: block.text for at, block in enumerate(blocks) if block.role == "prose"}
    found = {at for at, text in texts.items() if _reads_as_prose(text, texts.get(at + 1, ""))}
    for step, order in ((-1, texts), (1, reversed(texts))):
        for at in order:
            if at + step in found and ends_sentence(texts[at]):
                found.add(at)
    return found


def _reads_as_prose(text: str, following: str) -> bool:
    if is_sentence(text) or is_wordy(text, _PROSE_WORDS):
        return True
    if ends_sentence(text) and word_count(text) >= _PROSE_WORDS // 2:
        return True  # It is full of names, or of German nouns.
    return is_wordy(text) and (text[-1] in ":," or text[0].islower() or following[:1].islower())


def _is_page(texts: list[str], links: set[int], site: set[int], prose: set[int]) -> bool:
    """Whether it has a link and more site lines, or a long menu at its top or its foot."""
    if links and len({texts[at].lower() for at in site}) >= _FEWEST_SITE_LINES:
        return True
    return any(
        sum(word_count(texts[at]) <= _ENTRY_WORDS for at in margin) >= _SHORTEST_MENU
        and (not links.isdisjoint(margin) or len(site.intersection(margin)) > 1)
        for margin in (range(min(prose)), range(max(prose) + 1, len(texts)))
    )


def _article(texts: list[str], site: set[int], prose: set[int]) -> range:
    """The stretch in which prose most outweighs the rest: a maximum subarray, after Kadane."""
    best, most, start, total = range(0), 0, 0, 0
    for at, text in enumerate(texts):
        if total <= 0:
            start, total = at, 0
        if at in prose:
            total += word_count(text)
        else:
            total -= _SITE_LINE_COST if at in site else _SHORT_LINE_COST
        if total > most:
            best, most = range(start, at + 1), total
    return best


def _menu_in(run: list[int], blocks: list[Block], site: set[int], article: range) -> list[int]:
    """Which of the lines between two pieces of prose belong to the site."""
    own = [at for at in run if at in site]
    if run[0] in article and (len(own) < 2 or 5 * len(own) < len(run)):
        return own  # The rest is the article's: its subheadings, lists and tables.
    if run[0] > 0 and (run[0] == article.stop or blocks[run[0] - 1].text.endswith(":")):
        run = run[_list_length(run, blocks, site) :]
    last = run[-1:] if run and blocks[run[-1]].role == "heading" and run[-1] not in site else []
    return run[: len(run) - len(last)]


def _list_length(run: list[int], blocks: list[Block], site: set[int]) -> int:
    """How many of these lines are a list that belongs to the prose above it."""
    announced = blocks[run[0] - 1].text.endswith(":")
    for length, at in enumerate(run):
        text = blocks[at].text
        is_item = announced or text[0].isdigit() or word_count(text) > _ENTRY_WORDS
        if at in site or not (is_item or text.endswith(":")):
            return length
        announced = announced or text.endswith(":")
    return len(run)
