"""The handshake with a tab, which starts with its hello, and the state that it is then sent."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any
from urllib.parse import parse_qsl

from lexrank.errors import InputError
from lexrank.progress import Progress
from lexrank.reading.workspace import FILE_NAME
from lexrank.setting_rules import Affects
from lexrank.settings import settings_affecting
from lexrank.ui.app import tab_copy, visitors
from lexrank.ui.app.cache import fingerprint
from lexrank.ui.app.encryption import decrypt, encrypt, new_secret
from lexrank.ui.app.history import History
from lexrank.ui.app.links import to_query
from lexrank.ui.app.samples import LESSON_SAMPLE, OWN
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import Visitor
from lexrank.ui.live.guard import most_file_bytes, most_message_bytes
from lexrank.ui.live.messages import ClusterChoice, Hello, Item, State, Working

_SPLITTING = settings_affecting(Affects.SPLITTING)


def complete_handshake(visitor: Visitor, hello: Hello) -> Visitor | None:
    """The visitor that the tab goes on as, or None if it must first upload its copy.

    A Cancel while that copy is read raises ``Cancelled``, and leaves the handshake undone.
    """
    if visitor.handshake_done.is_set():  # only the connection was lost
        return visitor
    newcomer, earlier = visitor, visitors.find(hello.earlier)
    if earlier and earlier.handshake_done.is_set() and hello.reloaded:
        visitors.hand_over(earlier, newcomer)
        visitor = earlier
    elif earlier and earlier.handshake_done.is_set():  # a duplicated tab
        visitor.history, visitor.memory["items"] = earlier.history, _items(earlier)
    elif hello.items and not hello.uploaded:
        return None
    else:
        _restore(visitor, hello)
    if hello.page == "learn" and not (hello.link or hello.followed):
        hello.followed = f"sample={LESSON_SAMPLE}"
    if hello.followed:
        visit, notice = tab_copy.following(dict(parse_qsl(hello.followed)), visitor.visit)
        visitor.change_history(lambda history: replace(history, visit=visit))
        # What was said of an earlier link or sample would be false of this one.
        damage = tab_copy.NOT_RESTORED if tab_copy.NOT_RESTORED in visitor.notice else ""
        visitor.tell(notice or damage)
    if hello.forget:
        visitors.forget(*hello.forget.split(","))
    visitor.revision += 1
    newcomer.handshake_done.set()
    visitor.stale = newcomer.stale
    return visitor


def _restore(visitor: Visitor, hello: Hello) -> None:
    """The uploads stay until all are read, so an attempt that is cancelled takes none away."""
    uploads, texts = dict(visitor.uploads), dict[str, str]()

    def read(progress: Progress) -> tuple[Visit, str]:
        for name, item in hello.items.items():
            progress(0)
            with suppress(InputError):
                texts[name] = decrypt(uploads.get(item.id, b""), item.secret)
        return tab_copy.restored(dict(parse_qsl(hello.link)), texts, progress)

    visit, problem = visitor.run("Restoring your documents", read)
    for item in hello.items.values():
        visitor.uploads.pop(item.id, None)
    visitor.change_history(lambda _: History(visit))
    damage = tab_copy.NOT_RESTORED if len(texts) < len(hello.items) else ""
    visitor.notice = problem or damage or visitor.notice
    visitor.memory["items"] = {
        name: (value, hello.items[name].secret)
        for name, value in tab_copy.items_of(visit).items()
        if name in texts
    }


def _items(visitor: Visitor) -> dict[str, tuple[Any, str]]:
    """Each item of the tab's copy with its secret, which is new whenever the item is."""
    known = visitor.memory.get("items", {})
    visitor.memory["items"] = {
        name: known[name] if name in known and known[name][0] == value else (value, new_secret())
        for name, value in tab_copy.items_of(visitor.visit).items()
    }
    return visitor.memory["items"]


def encrypted_item(visitor: Visitor, item_id: str) -> bytes:
    """Empty if the item has been replaced since the tab heard of it."""
    for value, secret in visitor.memory.get("items", {}).values():
        if fingerprint(secret) == item_id:
            return encrypt(tab_copy.dump_item(value), secret)
    return b""


def state_of(visitor: Visitor, known_drafts: Mapping[str, str] | None) -> State:
    version, history = visitor.version, visitor.history
    visit, progress = history.visit, visitor.progress
    own, names = visit.collections.get(OWN), list(visit.cluster_names.values())
    return State(
        version=version,
        redraw=visitor.revision if visitor.stale else 0,
        link=to_query(visit.source, visit.settings),
        items={name: Item(fingerprint(key), key) for name, (_, key) in _items(visitor).items()},
        holds_text=tab_copy.holds_text(visit) or bool(history.done or history.undone),
        drafts=None if visit.drafts == known_drafts else dict(visit.drafts),
        references=visit.collection.references,
        stop_words=visit.settings.extra_stop_words,
        splitting={name: getattr(visit.settings, name) for name in _SPLITTING},
        most_file_bytes=most_file_bytes(FILE_NAME),
        most_message_bytes=most_message_bytes(),
        own_documents=len(own.documents) if own else 0,
        undo=history.done[-1].label if history.done else "",
        redo=history.undone[-1].label if history.undone else "",
        problems=visit.problems,
        notice=visitor.notice,
        offer=_offer(*visitor.offer) if visitor.offer else "",
        working=Working(*progress) if progress else None,
        clusters=ClusterChoice(names, visit.cluster) if visit.cluster is not None else None,
    )


def _offer(model: str, megabytes: int | None) -> str:
    return f"Download ({megabytes} MB)" if megabytes else f"Download {model}"
