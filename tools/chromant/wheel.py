"""Packs this Chromant as a wheel for a repository to carry, without the exercises' solutions."""

import base64
import hashlib
import re
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from chromant import UserError
from chromant.home import HOME, IS_CHECKOUT, PACKAGE

LEFT_OUT = re.compile(r"^chromant/home/exercises/|__pycache__|\.ipynb_checkpoints")
OF_THE_WHEEL = [
    "METADATA",
    "WHEEL",
    "entry_points.txt",
    "licenses/LICENSE",
    "licenses/docs/licenses.md",
]
# With no solutions there is nothing to grade, so students are spared nbgrader and its menus.
NBGRADER = re.compile(rb"(?m)^Requires-Dist: nbgrader.*\n")


def write(folder: Path) -> Path:
    if not IS_CHECKOUT:
        return pack(PACKAGE.parent, folder)
    with tempfile.TemporaryDirectory() as built:
        command = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", built]
        result = subprocess.run(command, cwd=HOME, capture_output=True, text=True, check=False)
        if result.returncode != 0:
            raise UserError(f"the wheel could not be built:\n{result.stderr}")
        with zipfile.ZipFile(next(Path(built).glob("*.whl"))) as wheel:
            wheel.extractall(built)
        return pack(Path(built), folder)


def pack(site: Path, folder: Path) -> Path:
    """Packs the package that lies in a folder such as site-packages, the same bytes each time."""
    info = max(site.glob("chromant-*.dist-info"))
    release = info.name.removesuffix(".dist-info")
    files = {
        name: path.read_bytes()
        for path in sorted((site / "chromant").rglob("*"))
        if path.is_file() and not LEFT_OUT.search(name := path.relative_to(site).as_posix())
    }
    kernel = f"{release}.data/data/share/jupyter/kernels/chromant/kernel.json"
    files[kernel] = files["chromant/kernel.json"]
    for name in OF_THE_WHEEL:
        files[f"{info.name}/{name}"] = NBGRADER.sub(b"", (info / name).read_bytes())
    record = [f"{name},sha256={digest(data)},{len(data)}\n" for name, data in files.items()]
    files[f"{info.name}/RECORD"] = "".join([*record, f"{info.name}/RECORD,,\n"]).encode()

    path = folder / f"{release}-py3-none-any.whl"
    with zipfile.ZipFile(path, "w") as wheel:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return path


def digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
