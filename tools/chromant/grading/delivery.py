"""Unpacks a delivery: a folder or a zip, with the zips and e-mails that it holds."""

import email
import email.policy
import io
import re
import unicodedata
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from email.message import Message
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO

from chromant import UserError

MOST_BYTES = 50_000_000
MOST_NESTING = 3
LITTER = re.compile(r"__MACOSX|\._.*|\.DS_Store|Thumbs\.db|desktop\.ini|\.ipynb_checkpoints|\.git")


@dataclass(eq=False)
class File:
    """A file that was handed in. Its path leads through any archives and e-mails that held it.

    `sheet` and `digest` say which sheet it is, and which version, once that is known.
    """

    path: tuple[str, ...]
    content: bytes = b""
    fault: str = ""
    sender: str = ""
    sheet: str = ""
    digest: str = ""

    def __str__(self) -> str:
        return "/".join(self.path)


def collect(source: Path) -> Iterator[File]:
    """Reads a folder, a zip or a single file. Nothing is extracted, so no name can lead astray."""
    if source.is_dir():
        for path in sorted(source.rglob("*")):
            parts = tuple(map(printable, path.relative_to(source).parts))
            # A student's archive, once unpacked, may hold a link to the solutions.
            if path.is_symlink() and not any(map(LITTER.fullmatch, parts)):
                yield File(parts, fault="it is a link; put the file itself there")
            elif path.is_file():
                yield from read(parts, partial(io.FileIO, path))
    elif not source.exists():
        raise UserError(f"there is no file or folder {source}")
    elif zipfile.is_zipfile(source):
        with source.open("rb") as archive:
            yield from unzip((), archive, 0, "")
    elif source.suffix.lower() == ".zip":
        raise UserError(f"{source} is not a whole zip file; download it again")
    else:
        yield from read((printable(source.name),), partial(io.FileIO, source))


def printable(name: str) -> str:
    """Writes out the bytes of a file's name that are no text, so that names stay distinct."""
    return unicodedata.normalize("NFC", name).encode(errors="backslashreplace").decode()


def read(
    path: tuple[str, ...], opener: Callable[[], IO[bytes]], depth: int = 0, sender: str = ""
) -> Iterator[File]:
    if any(map(LITTER.fullmatch, path)):
        return
    try:
        with opener() as stream:
            content = stream.read(MOST_BYTES + 1)
        if len(content) > MOST_BYTES:
            raise ValueError(f"it has over {MOST_BYTES // 1_000_000} MB")
        suffix = PurePosixPath(path[-1]).suffix.lower()
        if suffix == ".zip" and depth < MOST_NESTING:
            # One file at a time, as a small zip can hold more than the memory does.
            inside = unzip(path, io.BytesIO(content), depth + 1, sender)
            yield next(inside, File(path, fault="the zip is empty", sender=sender))
            yield from inside
        elif suffix == ".eml" and depth < MOST_NESTING:
            yield from attachments(path, content, depth + 1)
        else:
            yield File(path, content, sender=sender)
    except Exception as error:  # A damaged archive fails in many ways, and must spare the rest.
        yield File(path, fault=f"it cannot be opened: {error}", sender=sender)


def unzip(path: tuple[str, ...], stream: IO[bytes], depth: int, sender: str) -> Iterator[File]:
    with zipfile.ZipFile(stream) as archive:
        for entry in archive.infolist():
            name = printable(name_of(entry))
            parts = [part for part in re.split(r"[/\\]", name) if part.strip(".")]
            if parts and not entry.is_dir():
                yield from read((*path, *parts), partial(archive.open, entry), depth, sender)


def name_of(entry: zipfile.ZipInfo) -> str:
    """macOS and Info-ZIP write names in UTF-8 and do not say so."""
    try:
        return entry.filename.encode("cp437").decode()
    except UnicodeError:
        return entry.filename


def attachments(path: tuple[str, ...], content: bytes, depth: int) -> Iterator[File]:
    message = email.message_from_bytes(content, policy=email.policy.default)
    if not (parts := list(attached_to(message, ""))):
        yield File(path, fault="the e-mail has no attachment", sender=message.get("From", ""))
    for part, sender in parts:
        data = part.get_payload(decode=True)
        assert isinstance(data, bytes)
        name = printable(str(part.get_filename()))
        yield from read((*path, name), partial(io.BytesIO, data), depth, sender)


def attached_to(part: Message, sender: str) -> Iterator[tuple[Message, str]]:
    """Yields each file with its sender, who for a forwarded message is that message's own."""
    sender = printable(str(part.get("From", sender)))
    if part.is_multipart():
        for inner in part.get_payload():
            assert isinstance(inner, Message)
            yield from attached_to(inner, sender)
    elif part.get_filename() and not is_logo(part):
        yield part, sender


def is_logo(part: Message) -> bool:
    """A picture that the message's text shows, as a signature does, was not handed in."""
    return part.get_content_maintype() == "image" and "Content-ID" in part
