"""Changes a folder's files all together, so that Ctrl-C or a full disk leaves none half written."""

import os
import signal
import sqlite3
import sys
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from chromant import UserError

LOCK = ".chromant.lock"


class InUse(UserError):
    """Another command is changing the folder."""


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Holds Ctrl-C back until the block has ended."""
    held = []
    usual = signal.signal(signal.SIGINT, lambda *_: held.append(True))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, usual)
    if held:
        raise KeyboardInterrupt


def write_all(folder: Path, files: Mapping[str, bytes | None]) -> None:
    """Writes each file, or deletes it for None. All are drafted first, and then moved in place."""
    drafts: dict[Path, Path] = {}
    made: list[Path] = []
    try:
        for name, content in files.items():
            if (path := folder / name).is_dir():
                raise UserError(f"{path} is a folder, where a file belongs; nothing was changed")
            if content is not None:
                made += [parent for parent in reversed(path.parents) if not parent.exists()]
                path.parent.mkdir(parents=True, exist_ok=True)
                drafts[path] = draft = path.with_name(f".{path.name}.draft")
                draft.write_bytes(content)
                if content.startswith(b"#!"):
                    draft.chmod(0o755)
        with uninterrupted():
            for path in map(folder.joinpath, files):
                if sys.platform == "win32" and path.exists():
                    path.chmod(0o666)  # Windows does not replace a read-only file.
                if path in drafts:
                    drafts.pop(path).replace(path)
                else:
                    path.unlink(missing_ok=True)
            made.clear()
    except OSError as error:
        raise UserError(f"cannot write {path}: {error.strerror}") from error
    finally:
        with uninterrupted():
            for leftover in [*drafts.values(), *reversed(made)]:
                with suppress(OSError):
                    (os.rmdir if leftover in made else os.unlink)(leftover)


@contextmanager
def alone_in(folder: Path) -> Iterator[None]:
    """Refuses a second command in a folder. SQLite's lock works anywhere, and ends with a crash."""
    with closing(sqlite3.connect(folder / LOCK, timeout=0)) as lock:
        try:
            lock.execute("PRAGMA journal_mode = OFF")
            lock.execute("BEGIN EXCLUSIVE")
        except sqlite3.OperationalError as error:
            if "locked" not in str(error):
                raise
            raise InUse(
                f"another 'chromant grade' or 'update' is at work in {folder}; wait for it to end"
            ) from error
        yield
