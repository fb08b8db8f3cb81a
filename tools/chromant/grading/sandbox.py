"""A kernel for one sheet, in a throwaway copy of the students' repository."""

import os
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from queue import Empty
from secrets import token_hex
from typing import Any

import zmq
from jupyter_client.blocking.client import BlockingKernelClient
from jupyter_client.connect import write_connection_file

from chromant import START_TRIES, java, kernel
from chromant.grading import confinement
from chromant.home import HOME, JAR, course_files

MOST_DISK = 200_000_000
MOST_FILES = 5000
MOST_MESSAGE_BYTES = 50_000_000
MOST_SECONDS = 1200
PATIENCE_SECONDS = 60
GLANCE_SECONDS = 0.25
# The heap is what a student has on Binder. The rest keeps the JVM inside the limit on addresses.
OPTIONS = ["-Xmx1g", "-XX:CompressedClassSpaceSize=256m", "-XX:-UsePerfData"]

Message = dict[str, Any]


class CannotRun(Exception):
    """Says why a sheet did not run to its end."""


class CannotStart(CannotRun):
    """The kernel failed before any of the sheet had run, so the fault is not the student's."""


class Kernel:
    def __init__(self, process: "subprocess.Popen[bytes]", folder: Path, stop: threading.Event):
        self.process, self.folder, self.stop = process, folder, stop
        self.client = BlockingKernelClient(context=zmq.Context())
        self.client.context.setsockopt(zmq.MAXMSGSIZE, MOST_MESSAGE_BYTES)
        self.given = sizes_in(folder)
        self.began = self.watched = time.monotonic()

    def connect(self, connection: Any) -> None:
        self.client.load_connection_info(connection)
        self.client.start_channels(stdin=False, hb=False)
        # Outputs are broadcast, and those sent before we are subscribed would be lost.
        while time.monotonic() < self.began + 2 * PATIENCE_SECONDS:
            self.client.kernel_info()
            if self.next_message():
                return
        raise CannotRun("the kernel did not answer")

    def run(self, code: str, seconds: float, take: Callable[[Message], None]) -> str:
        """Hands each output to `take`, and returns "ok", "error" or "stopped"."""
        request = self.client.execute(code, allow_stdin=False, stop_on_error=False)
        deadline, stopped, status, idle = time.monotonic() + seconds, False, "", False
        while not (status and idle):
            message = self.next_message(wait=not idle)
            if message and message["parent_header"].get("msg_id") == request:
                idle |= message["content"].get("execution_state") == "idle"
                take(message)
            with suppress(Empty):
                reply = self.client.get_shell_msg(timeout=GLANCE_SECONDS if idle else 0)
                if reply["parent_header"].get("msg_id") == request:
                    status = reply["content"]["status"]
                    deadline = time.monotonic() + PATIENCE_SECONDS
            if time.monotonic() > deadline:
                if status:
                    break  # A flood of output has crowded out the message that ends it.
                if stopped:
                    raise CannotRun(f"a cell could not be stopped: {code.strip()[:60]}")
                self.client.control_channel.send(self.client.session.msg("interrupt_request", {}))
                deadline, stopped = time.monotonic() + PATIENCE_SECONDS, True
        return "stopped" if stopped else status

    def next_message(self, wait: bool = True) -> Message | None:
        if time.monotonic() > self.watched + GLANCE_SECONDS:
            self.watch()
            self.watched = time.monotonic()
        try:
            return self.client.get_iopub_msg(timeout=GLANCE_SECONDS if wait else 0)
        except Empty:
            return None

    def watch(self) -> None:
        if self.stop.is_set():
            raise CannotRun("grading was interrupted")
        if self.process.poll() is not None:
            raise CannotRun("its code ended the kernel, as System.exit does")
        if time.monotonic() > self.began + MOST_SECONDS:
            raise CannotRun(f"it ran for over {MOST_SECONDS // 60} minutes")
        if self.has_filled_disk():
            raise CannotRun(f"it wrote over {MOST_DISK // 1_000_000} MB or {MOST_FILES} files")

    def has_filled_disk(self) -> bool:
        try:
            sizes = sizes_in(self.folder, len(self.given) + MOST_FILES)
        except OSError:
            return True  # It has made a folder that we cannot measure.
        # A file that is deleted but still open takes room too.
        with suppress(OSError):
            held = [path.stat() for path in Path(f"/proc/{self.process.pid}/fd").iterdir()]
            sizes += [file.st_size for file in held if file.st_nlink == 0]
        return len(sizes) > len(self.given) + MOST_FILES or sum(sizes) > sum(self.given) + MOST_DISK


def sizes_in(folder: Path, enough: int = sys.maxsize) -> list[int]:
    sizes: list[int] = []
    waiting = [folder]
    while waiting and len(sizes) <= enough:
        with suppress(FileNotFoundError), os.scandir(waiting.pop()) as entries:
            for entry in entries:
                with suppress(FileNotFoundError):
                    sizes.append(entry.stat(follow_symlinks=False).st_size)
                if entry.is_dir(follow_symlinks=False):
                    waiting.append(Path(entry))
    return sizes


def not_copied(folder: str, names: list[str]) -> list[str]:
    """Leaves out git's folder, the wheel, and a virtual environment under any name."""
    is_environment = {name: Path(folder, name, "pyvenv.cfg").exists() for name in names}
    return [n for n in names if n.startswith(".") or n.endswith(".whl") or is_environment[n]]


@dataclass
class Sandbox:
    """Starts kernels for a class. `readable` is None if the lecturer has waived confinement."""

    folder: Path
    java: str
    readable: list[Path] | None
    stop: threading.Event = field(default_factory=threading.Event)

    @staticmethod
    def of(folder: Path, delivery: Path, *, confined: bool) -> "Sandbox":
        program = Path(java.find(for_kernel=True)).resolve()
        jdk = program.parent.parent
        # Debian links a JDK's settings to /etc, and conda keeps its libraries in the lib above it.
        linked = [path.resolve() for path in jdk.rglob("*") if path.is_symlink()]
        needed = [jdk, *linked, *(path for path in jdk.parents if path.name == "lib")]
        private = [folder, delivery, HOME, Path.home(), Path(tempfile.gettempdir())]
        paths = [*map(Path, confinement.SYSTEM), *needed]
        readable = [*confinement.without(paths, [path.resolve() for path in private]), JAR.parent]
        return Sandbox(folder, str(program), readable if confined else None)

    @contextmanager
    def kernel(self, sheet: str) -> Iterator[Kernel]:
        for tries_left in reversed(range(START_TRIES)):
            with self.launched(sheet) as (started, connection):
                try:
                    started.connect(connection)
                except CannotRun as fault:
                    if tries_left and not self.stop.is_set():
                        continue
                    said = (started.folder / "log").read_text(errors="replace").splitlines()
                    said = [line for line in said if line and not line.startswith("WARNING")]
                    raise CannotStart(" ".join(said[:3]) or str(fault)) from fault
                yield started
                return

    @contextmanager
    def launched(self, sheet: str) -> Iterator[tuple[Kernel, Any]]:
        scratch = Path(tempfile.mkdtemp(prefix="chromant-"))
        try:
            place = self.copy_repository(scratch / "course", sheet)
            file, connection = write_connection_file(
                str(scratch / "kernel.json"), ip="127.0.0.1", key=token_hex().encode()
            )
            environment = {"HOME": str(scratch), "LC_ALL": "C.UTF-8", "CHROMANT_OFFLINE": "1"}
            environment |= {"MALLOC_ARENA_MAX": "2", "NBGRADER_EXECUTION": "autograde"}
            environment |= {name: os.environ[name] for name in ["SYSTEMROOT"] if name in os.environ}
            with (scratch / "log").open("wb") as log:
                process = subprocess.Popen(
                    self.command(scratch, file, connection),
                    cwd=place,
                    env=environment,
                    stdin=subprocess.DEVNULL,
                    stdout=log,
                    stderr=log,
                    start_new_session=True,
                )
            started = Kernel(process, scratch, self.stop)
            try:
                yield started, connection
            finally:
                process.kill()
                process.wait()
                started.client.context.destroy(linger=0)
        finally:
            with suppress(RecursionError):
                shutil.rmtree(scratch, ignore_errors=True)

    def command(self, scratch: Path, file: str, connection: Any) -> list[str]:
        given = os.environ.get("JAVA_OPTS", "").split()
        # The student's code can read the JVM's options, and a -D option may hold a password.
        options = [word for word in given if word.startswith("-X")]
        # With a kernel on each core, a collector's own threads only get in the way.
        options += [] if any(word.endswith("GC") for word in options) else ["-XX:+UseSerialGC"]
        options += [*OPTIONS, f"-Duser.home={scratch}", f"-Djava.io.tmpdir={scratch}"]
        words = java.command(self.java, kernel.OPTIONS, kernel.MAIN, [file])
        end = words.index("-cp")
        words[end - len(given) : end] = options
        if self.readable is None:
            return words
        ports = [port for name, port in connection.items() if name.endswith("_port")]
        return confinement.command(words, self.readable, scratch, ports)

    def copy_repository(self, copy: Path, sheet: str) -> Path:
        """Returns the folder in which a student runs this sheet."""
        if (self.folder / "students").is_dir():
            shutil.copytree(self.folder / "students", copy, symlinks=True, ignore=not_copied)
        else:
            for name in course_files():
                (copy / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(HOME / name, copy / name)
        place = copy / "notebooks/exercises"
        own_files = shutil.ignore_patterns(".*", "*.ipynb*")
        shutil.copytree(self.folder / "source" / sheet, place, ignore=own_files, dirs_exist_ok=True)
        place.chmod(0o700)
        return place
