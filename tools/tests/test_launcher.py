"""The launcher, in a small copy of the checkout whose path has spaces."""

import json
import os
import shutil
import subprocess

import pytest

from notebooks import ROOT

DISTRIBUTION = "lib/cli/target/chromant"
TRIANGLE = "p edge 3 3\ne 1 2\ne 2 3\ne 1 3\n"


@pytest.fixture
def checkout(tmp_path):
    """A built checkout, with a Maven that only counts its calls and makes noise."""
    root = tmp_path / "a checkout"
    for folder in ["tools", "lib/cli/src/main", "lib/cli/target", "bin"]:
        (root / folder).mkdir(parents=True)
    for name in ["chromant", "tools/setup.sh", "pom.xml"]:
        shutil.copy(ROOT / name, root / name)
    (root / "bin/mvn").write_text(
        "#!/bin/sh\necho chatter\necho built >> calls\nexit ${MVN_STATUS-0}\n"
    )
    (root / "bin/mvn").chmod(0o755)
    (root / DISTRIBUTION).mkdir()
    (root / DISTRIBUTION / "lib").symlink_to(ROOT / DISTRIBUTION / "lib")
    shutil.copy(ROOT / DISTRIBUTION / "chromant.jar", root / DISTRIBUTION)
    return root


def launch(root, *arguments, **variables):
    environment = os.environ | {"PATH": f"{root / 'bin'}:{os.environ['PATH']}"} | variables
    return subprocess.run(
        [root / "chromant", *arguments],
        cwd=root.parent,
        env=environment,
        input=TRIANGLE,
        capture_output=True,
        text=True,
    )


def make_stale(root):
    os.utime(root / DISTRIBUTION / "chromant.jar", (0, 0))


def test_builds_once_and_keeps_its_chatter_off_standard_output(checkout):
    make_stale(checkout)
    first = launch(checkout, "solve", "-", "--algorithm", "dsatur", "--json")
    assert json.loads(first.stdout)["colors"] == 3
    assert "building" in first.stderr
    second = launch(checkout, "--version")
    assert (second.returncode, second.stderr) == (0, "")
    assert (checkout / "calls").read_text() == "built\n"


def test_passes_on_the_message_and_status_of_bad_input(checkout):
    result = launch(checkout, "solve", "no such file.col")
    assert (result.returncode, result.stdout) == (2, "")
    assert result.stderr.startswith("chromant: ") and "no such file.col" in result.stderr


def test_shows_why_a_build_failed_and_tries_again(checkout):
    make_stale(checkout)
    result = launch(checkout, "--version", MVN_STATUS="1")
    assert (result.returncode, result.stdout) == (2, "")
    assert "chatter" in result.stderr
    assert "building" in launch(checkout, "--version").stderr


def test_names_a_missing_jdk_with_its_fix(checkout):
    result = launch(checkout, "--version", JAVA_HOME=str(checkout / "no jdk"))
    assert result.returncode == 2
    assert "JDK, 17 or later" in result.stderr and "apt install" in result.stderr


def test_names_a_missing_python_with_its_fix(checkout):
    for name in ["python", "python3"]:
        (checkout / "bin" / name).symlink_to(shutil.which("false"))
    result = launch(checkout, "lab", PYTHON="")
    assert result.returncode == 2
    assert "Python 3.10 or later" in result.stderr and "apt install" in result.stderr
