"""Short word lists that improve the names of topics. A language without them is still named."""

import re


def _sets(**words: str) -> dict[str, frozenset[str]]:
    return {language: frozenset(text.split()) for language, text in words.items()}


#: Articles and other determiners. The word that follows one is likely to be a noun.
ARTICLES = _sets(
    en="the a an its their his her my our these of",
    fr="le la les l un une des du au aux d",
    es="el la los las un una del al",
    pt="o a os as um uma do da dos das no na",
    it="il lo la i gli le l un una del della dei delle",
    de="der die das den dem des ein eine einen einem einer im zum zur",
    nl="de het een",
    el="ο η το οι τα του της των τον την τους τις",
)
#: Arabic and Hebrew write the article as part of the noun. The bare article comes first.
JOINED_ARTICLES = {"ar": ("ال", "لل", "بال", "وال"), "he": ("ה",)}

#: The particles that follow a Korean noun. 은 and 는 end verbs too, so they prove no noun.
KOREAN_PARTICLE = re.compile(
    "(?<=..)(?:(?:에서|에게|으로|[에로와과])[는도의]?|부터|까지|[이가을를의은는도])$"
)
KOREAN_VERB_ENDINGS = ("은", "는")

#: Nouns that are in a list of stop words, but are kept because a story may be about them.
NOUNS_IN_STOP_LISTS = frozenset({"bill", "fire", "interest", "mill", "mine", "system"})

#: Words that are never cut off from the word after them, even if no hyphen joins the two.
PREFIXES = frozenset({"anti", "non", "St.", "Mt.", "Ft."})

#: Common words that a phrase may have inside it, as in "crimes against humanity".
LINKS = _sets(
    en="""of against to for with in on at from by up out off the a my your not no never
    isn't hasn't doesn't didn't won't""",
    fr="de du des à au aux en la le les pour sans pas",
    es="de del a al en la el los las para por sin no",
    pt="de do da dos das em no na para sem não",
    it="di del della dei delle a al in per senza non",
    de="der des für von zu zum zur im mit ohne nicht",
    nl="van de het voor met te niet",
    ja="の",
)
#: Words that negate the next. Without one of them, a phrase would say the opposite.
NEGATIONS = _sets(
    en="""not no never cannot can't don't doesn't didn't won't isn't hasn't haven't wasn't
    stopped stops quit""",
    fr="pas sans",
    es="no sin",
    pt="não sem",
    it="non senza",
    de="nicht kein keine",
    nl="niet geen",
)
#: The particles of phrasal verbs, as in "top up", without which a verb means something else.
PARTICLES = _sets(en="up out off down")

#: Further stop words for names: words of reporting, time and conversation, which any text has.
NAME_STOP_WORDS = _sets(
    en="""said say says told tell wrote replied according added asked called including included
    spokesman anonymity mr mrs ms dr gen sen gov rep dlrs percent million billion number
    monday tuesday wednesday thursday friday saturday sunday today yesterday week month year years
    day ago a.m p.m jan feb aug sept oct nov dec et e.g i.e http https www com
    yeah yes okay ok um uh hmm mm oh just really like got thing things going gonna think know
    does did doing far looks""",
    fr="déclaré lundi mardi mercredi jeudi vendredi samedi dimanche",
    es="declaró lunes martes miércoles jueves viernes sábado domingo",
    de="sagte montag dienstag mittwoch donnerstag freitag samstag sonntag prozent",
    ar="قالت وقال وقالت الاثنين الثلاثاء الأربعاء الخميس الجمعة السبت الأحد",
    zh="记者 本报 报道 表示 认为 今天 昨天",
)

#: Parts of names that are written without a capital.
NAME_PARTICLES = frozenset({"al", "bin", "da", "de", "del", "el", "ibn", "van", "von"})

#: English past tenses that do not end in -ed.
IRREGULAR_VERBS = _sets(
    en="""began bought broke brought came caught chose drew drove fell felt fled flew gave given
    grew heard held kept knew known laid led left lost met paid ran rose sat saw seen sent shown
    sold sought spent spoke stood struck taken thought threw took went won written"""
)["en"]

#: What separates the two phrases of a name, in the languages that do not use ", ".
COMMAS = {"ar": "، ", "fa": "، ", "ur": "، ", "zh": "、", "ja": "、"}
