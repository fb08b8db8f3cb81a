"""Puts a site into a folder, and replaces only what an earlier export wrote there."""

import hashlib
import os
from pathlib import Path

from chromant import UserError

# The checksum of each file that we wrote, so that one which was edited since is the user's.
RECORD = ".chromant-export"
# What every page has. A folder from 1.2.0 has no record, and its pages are known by this.
PAGE_MARK = b"\"default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src "
MOST_NAMED = 5


def checksum(content: bytes) -> str:
    # Git may have changed the line ends of a site that is published from a repository.
    return hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()


def write_site(folder: Path, files: dict[str, bytes]) -> None:
    """Writes each file at its address, or none of them if one of the user's is in the way."""
    record = folder / RECORD
    written = set(record.read_text(encoding="utf-8").splitlines()) if record.exists() else None

    def is_ours(address: str) -> bool:
        path = folder / address
        if path.is_symlink() or not path.is_file():
            return False
        if written is None:
            return PAGE_MARK in path.read_bytes()[:200]
        return f"{checksum(path.read_bytes())}  {address}" in written

    changed = {
        address: content
        for address, content in files.items()
        if not (folder / address).is_file() or (folder / address).read_bytes() != content
    }
    theirs = [name for name in changed if os.path.lexists(folder / name) and not is_ours(name)]
    if theirs:
        more = f" and {len(theirs) - MOST_NAMED} more" if len(theirs) > MOST_NAMED else ""
        raise UserError(
            f"the site would replace {', '.join(theirs[:MOST_NAMED])}{more} in {folder}, which no"
            " export wrote in this form. Nothing was changed; name another folder with --to"
        )
    # A copy that is already there may be the user's original, as with --to .
    ours = {
        f"{checksum(content)}  {address}"
        for address, content in files.items()
        if address in changed or PAGE_MARK in content[:200]
    }
    # The record comes first, so that an export which is cut off can be run again.
    folder.mkdir(parents=True, exist_ok=True)
    record.write_text("\n".join(sorted(ours.union(written or []))) + "\n", encoding="utf-8")
    for address, content in changed.items():
        (folder / address).parent.mkdir(parents=True, exist_ok=True)
        (folder / address).write_bytes(content)
