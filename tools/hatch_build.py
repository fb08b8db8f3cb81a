"""Builds the Java side for the wheel, and puts it there with the course."""

import re
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

sys.path.insert(0, str(Path(__file__).parent))
from chromant.home import HOME, JAR, SOLUTIONS, course_files

# Over half of the jars' bytes, of which the others use little. Neither loads a class by its name.
TRIMMED = ("fastutil-", "icu4j-")
THEIR_CLASS = re.compile(rb"(?:it/unimi/dsi/fastutil|com/ibm/icu)/[\w/$]+")


def build_if_stale() -> None:
    sources = [HOME / "pom.xml", *HOME.glob("lib/*/pom.xml"), *HOME.glob("lib/*/src/main/**/*")]
    newest = max(path.stat().st_mtime for path in [*sources, *HOME.glob("data/**/*")])
    if (JAR.parent / "licenses").is_dir() and JAR.stat().st_mtime >= newest:
        return
    maven = shutil.which("mvn")
    if maven is None:
        sys.exit(
            "Building Chromant needs Maven and a JDK, 17 or later, and mvn was not found."
            " Install them, or install a wheel that was built elsewhere."
        )
    command = [maven, "-B", "-q", "-Dquick", "-Dmaven.test.skip", "package"]
    if subprocess.call(command, cwd=HOME) != 0:
        sys.exit("Maven could not build Chromant; its message is above. It needs JDK 17 or later.")


def entries(jar: Path) -> dict[str, bytes]:
    with zipfile.ZipFile(jar) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def trim(jars: list[Path], folder: Path) -> dict[Path, Path]:
    """Copies the large jars with only the classes that the others name, at any remove."""
    large = {jar: entries(jar) for jar in jars if jar.name.startswith(TRIMMED)}
    classes = {name: data for files in large.values() for name, data in files.items()}
    waiting = [data for jar in jars if jar not in large for data in entries(jar).values()]
    reached = set()
    while waiting:
        for match in THEIR_CLASS.findall(waiting.pop()):
            if (name := f"{match.decode()}.class") in classes and name not in reached:
                reached.add(name)
                waiting.append(classes[name])
    for jar, files in large.items():
        with zipfile.ZipFile(folder / jar.name, "w") as small:
            for name, data in files.items():
                if name in reached:
                    small.writestr(zipfile.ZipInfo(name), data)
    return {jar: folder / jar.name for jar in large}


class JavaHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        build_if_stale()
        # An editable install runs from the checkout.
        if version == "editable":
            return
        self.scratch = tempfile.TemporaryDirectory()
        jars = [JAR, *sorted(JAR.parent.glob("lib/*.jar"))]
        smaller = trim(jars, Path(self.scratch.name))
        included = build_data["force_include"]
        for path in [*jars, *JAR.parent.glob("licenses/*")]:
            name = path.relative_to(JAR.parent).as_posix()
            included[str(smaller.get(path, path))] = f"chromant/home/java/{name}"
        sheets = [*SOLUTIONS.glob("*.py"), *SOLUTIONS.glob("source/*/*.ipynb")]
        for path in [
            *map(HOME.joinpath, course_files()),
            *sheets,
            HOME / "binder/requirements.txt",
        ]:
            included[str(path)] = f"chromant/home/{path.relative_to(HOME).as_posix()}"
