"""Where Chromant's own files are: in a checkout, or in a package that pip has installed."""

import subprocess
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
IS_CHECKOUT = not (PACKAGE / "home").is_dir()
# The package's folder has the checkout's layout, so that links between the files hold.
HOME = PACKAGE.parent.parent if IS_CHECKOUT else PACKAGE / "home"
JAR = HOME / ("lib/cli/target/chromant" if IS_CHECKOUT else "java") / "chromant.jar"
SOLUTIONS = HOME / "exercises"
COURSE = ["notebooks", "docs", "data", "examples", "README.md", "CHANGELOG.md", "LICENSE"]


def course_files() -> list[Path]:
    """Returns what a student gets, relative to HOME. In a checkout, only what git tracks."""
    if IS_CHECKOUT and (HOME / ".git").exists():
        command = ["git", "ls-files", "-z", "--", *COURSE]
        listing = subprocess.run(command, cwd=HOME, capture_output=True, check=False)
        if listing.returncode == 0:
            tracked = map(Path, listing.stdout.decode().split("\0"))
            return [name for name in tracked if (HOME / name).is_file()]
    paths = [path for name in COURSE for path in [HOME / name, *(HOME / name).rglob("*")]]
    names = (path.relative_to(HOME) for path in paths if path.is_file())
    return sorted(name for name in names if ".ipynb_checkpoints" not in name.parts)
