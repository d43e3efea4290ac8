import json
import socket
import textwrap

import pytest

from lexrank.reading.markup.html import html_blocks, read_page
from tests.reading.markup.reading import SENTENCES, STORY, outline, parts, prose, texts

NOTICE = "This site keeps small files on your computer so that it can count its visitors."


def test_what_surrounds_the_article_is_set_aside_with_its_role():
    blocks = parts(
        "a.html",
        f"""<title>Bay News</title><div class="consentBar"><p>{NOTICE}</p></div>
        <div><h1>Bridge shut</h1><p class="byline">Our transport desk</p>
        <figure><img src="a.jpg"><figcaption>The bridge at dawn.</figcaption></figure>
        {STORY}<p>Advertisement</p><p>Read more: <a href="/a">Ferry fares rise</a></p>
        <h2>Costs</h2><table><tr><th>Pier<th>Cost<tr><td>North<td>6</table>{STORY}</div>
        <ul><li><a href="/b">Ten bridges to see before the summer is over</a></ul>
        <div id="comments"><p>I always said that this bridge would not last for long.</p></div>""",
    )
    assert texts(blocks) == SENTENCES * 2
    assert outline(blocks) == [(1, "Bridge shut"), (2, "Costs")]
    assert texts(blocks, "front matter") == ["Bay News", "Our transport desk"]
    assert texts(blocks, "caption") == ["The bridge at dawn."]
    assert texts(blocks, "table") == ["Pier Cost", "North 6"]
    assert texts(blocks, "page furniture") == [
        NOTICE,
        "Advertisement",
        "Read more: Ferry fares rise",
        "Ten bridges to see before the summer is over",
        "I always said that this bridge would not last for long.",
    ]


@pytest.mark.parametrize(
    "page",
    [
        f"<aside><article>{STORY}</article></aside>",
        f"<div class='top-menu'><div><h1>Shut</h1>{STORY}</div></div>",
        f"<form>{STORY}</form>",
        f"<div style='display: none'>{STORY}</div>",
        f"<noscript>{STORY}</noscript>",
        f"<table><tr><td><a href='/'>Home</a><td>{'<br><br>'.join(SENTENCES)}</table>",
        "".join(f"<div class='beside-ad'><p>{text}</p></div>" for text in SENTENCES),
        f"<script>{json.dumps({'articleBody': chr(10).join(SENTENCES)})}</script><p>Loading</p>",
    ],
    ids=range(8),
)
def test_no_wrapper_loses_the_article(page):
    assert prose("a.html", page) == SENTENCES


def test_the_fallback_finds_the_article_when_the_extractor_finds_nothing(monkeypatch):
    monkeypatch.setattr("trafilatura.extract", lambda *_, **__: None)
    links = "<p><a href='/a'>Another story that you might like to read today</a></p>" * 6
    assert prose("a.html", f"<div>{links}<p>{NOTICE}</p></div><div>{STORY}</div>") == SENTENCES


def test_reading_a_page_opens_no_socket(monkeypatch):
    calls = []
    monkeypatch.setattr(socket.socket, "connect", lambda *given: calls.append(given))
    monkeypatch.setattr(socket, "getaddrinfo", lambda *given: calls.append(given))
    address = "https://site.invalid/a"
    page = f"<link rel=stylesheet href={address}><iframe src={address}></iframe>{STORY}"
    assert prose("a.html", page) == SENTENCES
    assert prose("a.html", address) == [address]
    assert not calls


@pytest.mark.parametrize(
    ("style", "attributes"),
    [
        ("", "hidden"),
        ("", "role=tooltip"),
        (".card { display: none } p:hover .card { display: block }", "class=card"),
        (".name > span.card, .other { visibility: hidden }", "class=card"),
    ],
)
def test_a_pop_up_is_taken_out_of_its_sentence(style, attributes):
    blocks = html_blocks(
        f"<style>{style}</style><p class=name>The mayor<span {attributes}>Profile</span> spoke."
    )
    assert [(b.text, b.role) for b in blocks] == [
        ("The mayor spoke.", "prose"),
        ("Profile", "hidden text"),
    ]


@pytest.mark.parametrize(
    "style",
    ["@media print { .a { display: none } }", ".b .a { display: none }", "/*.a{display:none}*/"],
)
def test_a_rule_that_does_not_apply_hides_nothing(style):
    assert texts(html_blocks(f"<style>{style}</style><p class=a>Seen.")) == ["Seen."]


@pytest.mark.parametrize(
    "formula",
    [
        "<math><msup><mi>α</mi><mn>2</mn></msup></math>",
        "<span class=katex><span><math><semantics><msup><mi>α</mi><mn>2</mn></msup>"
        "<annotation>\\alpha^2</annotation></semantics></math></span><span>α2</span></span>",
        "<span class=mwe-math-element><span style='display:none'><math alttext='\\alpha^{2}'>"
        "</math></span><img alt=x></span>",
        "<span class=MathJax>α2</span><script type='math/tex'>\\alpha^2</script>",
        "\\(\\alpha^2\\)",
    ],
    ids=["MathML", "KaTeX", "MediaWiki", "MathJax", "TeX"],
)
def test_an_inline_formula_is_read_once(formula):
    assert texts(html_blocks(f"<p>The load is {formula} tonnes.")) == ["The load is α^2 tonnes."]


def test_wiki_apparatus_is_not_prose():
    mark = "<sup class=reference><a href='#n1'>[1]</a></sup>"
    blocks = parts(
        "a.html",
        f"""<div class=hatnote>For the song, see Bridge (song).</div>
        <h2>History<span class=mw-editsection>[edit]</span></h2>
        {STORY.replace("</p>", f"{mark}</p>")}
        <h2>Further reading</h2><ul><li>A Short History of the Bay and of Its Bridges.</ul>""",
    )
    assert texts(blocks) == SENTENCES
    assert outline(blocks) == [(2, "History")]


def test_pre_holds_a_memo_or_a_program():
    memo = textwrap.fill(" ".join(SENTENCES), 60, initial_indent="  ", subsequent_indent="  ")
    first, second = memo.split("\n", 1)
    memo = f"<pre>1.2 Closure\n\n{first}\n\nMemo      [Page 1]</pre><pre>{second}"
    blocks = parts("memo.html", memo)
    assert texts(blocks) == [" ".join(SENTENCES)]
    assert outline(blocks) == [(3, "1.2 Closure")]
    program = "# Count the piers.\nfor pier in piers:\n    total += cost(pier)"
    assert texts(html_blocks(f"<pre>{program}</pre>"), "code") == [program]


def test_a_line_break_ends_a_paragraph_unless_the_sentence_runs_on():
    assert texts(html_blocks("Notice<br>The bridge is<br>shut.<br>Use the ferry.")) == [
        "Notice",
        "The bridge is shut.",
        "Use the ferry.",
    ]


def test_a_chapter_keeps_what_only_a_web_page_would_call_furniture():
    blocks = html_blocks(
        """<html><head><title/></head><body><p class="comment">It rained.<a epub:type="noteref"
        href="#n">1</a></p><aside epub:type="footnote"><p>All day.</p></aside></body></html>"""
    )
    assert [(b.text, b.role) for b in blocks] == [("It rained.", "prose"), ("All day.", "footnote")]


def test_large_images_and_scripts_do_not_count_as_text_or_tags():
    image = f"<img src='data:image/png;base64,{'A' * 11_000_000}'>"
    assert prose("a.html", f"{image}<script>{'a<b;' * 200_000}</script>{STORY}") == SENTENCES


def chunk(number, classes):
    """Four sentences that share no run of words with those of another number."""
    texts = [sentence.replace(" ", f" {'xyzw'[number] * 2} ") for sentence in SENTENCES]
    return texts, f"<div class='{classes}'>{''.join(f'<p>{text}</p>' for text in texts)}</div>"


@pytest.mark.parametrize("classes", ["article-body", "story-text"])
def test_an_article_that_is_cut_into_containers_is_whole(classes):
    chunks = [chunk(number, classes) for number in range(3)]
    links = "".join(f"<p><a href='/{n}'>Another story from the harbour</a></p>" for n in range(40))
    page = "".join(f"<div>{markup}<div>{links}</div></div>" for _, markup in chunks)
    found = [text for text in prose("a.html", f"<html><body>{page}") if "Another" not in text]
    assert found == [text for texts, _ in chunks for text in texts]


@pytest.mark.parametrize(("classes", "notes"), [("sidebar", 1), ("comments", 0)])
def test_a_note_says_when_much_prose_is_set_aside_unless_it_is_comments(classes, notes):
    around = "".join(chunk(number, classes)[1] for number in range(3))
    page = f"<html><body><article>{chunk(3, 'article-body')[1]}</article>{around}"
    reading = read_page(page)
    assert texts(reading.blocks) == chunk(3, "")[0]
    assert sum("may have been missed" in note for note in reading.notes) == notes
