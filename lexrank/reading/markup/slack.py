"""Slack's export: a list of users, and a JSON file of messages for each channel and day."""

import html
import re
from collections.abc import Iterable
from datetime import UTC, datetime
from typing import Any

from lexrank.reading.entries import Entry
from lexrank.reading.markup.chats import message, notices_left_out

#: Messages of any other subtype are notices, such as "channel_join".
_WRITTEN = (None, "thread_broadcast", "me_message", "file_share", "bot_message")
_REFERENCE = re.compile(r"<([@#!]?)([^<>|]*+)(?:\|([^<>]*+))?>")
_CODE_BLOCK = re.compile(r"```.*?(?:```|\Z)", re.DOTALL)
_EMPHASIS = re.compile(r"(?<!\w)([*_~`])(\S(?:[^\n]{0,300}?\S)?)\1(?!\w)")
_EMOJI = re.compile(r"(?<!\w):(?:[a-z][\w+-]{0,40}|[+-]1|100):")


def is_slack(value: Any) -> bool:
    first = value[0] if isinstance(value, list) and value else None
    return isinstance(first, dict) and first.get("type") == "message" and "ts" in first


def read_slack(days: Iterable[tuple[str, Any]], users: Any = ()) -> tuple[list[Entry], list[str]]:
    """``days`` holds the channel, if it is known, and the messages of each file."""
    names = {user.get("id"): _name(user) for user in users}
    entries: list[Entry] = []
    count = 0
    for channel, posts in days:
        names |= {p.get("user"): _name(p["user_profile"]) for p in posts if "user_profile" in p}
        for post in posts:
            count += 1
            if post.get("subtype") in _WRITTEN and (lines := _lines(post.get("text", ""), names)):
                sent = datetime.fromtimestamp(float(post["ts"]), UTC)
                sender = names.get(post.get("user")) or post.get("username") or post.get("user", "")
                fields = {"Sender": str(sender), "Date": f"{sent:%Y-%m-%d}"}
                fields |= {"Channel": channel} if channel else {}
                entries.append(message(count, lines, f"{sent:%H:%M} UTC", fields))
    return entries, notices_left_out(count - len(entries))


def _name(user: dict[str, Any]) -> str:
    return user.get("real_name") or user.get("profile", {}).get("real_name") or user.get("name", "")


def _lines(text: str, names: dict[str, str]) -> list[str]:
    """The lines as Slack shows them, without code, emoji and marks of emphasis."""

    def shown(reference: re.Match[str]) -> str:
        sign, target, label = reference.groups()
        return sign.replace("!", "@") + (label or names.get(target) or target)

    text = _EMOJI.sub("", _EMPHASIS.sub(r"\2", _CODE_BLOCK.sub("\n", text)))
    lines = html.unescape(_REFERENCE.sub(shown, text)).split("\n")
    return [plain for line in lines if (plain := " ".join(line.lstrip(">•◦ ").split()))]
