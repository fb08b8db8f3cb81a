"""A running kernel, for tests that type into it."""

import os
import re
from contextlib import contextmanager
from pathlib import Path

import pytest
from nbclient import NotebookClient
from nbclient.util import run_sync
from nbformat.v4 import new_code_cell, new_notebook


class Kernel:
    def __init__(self, client):
        self.client = client

    def run(self, source):
        cell = new_code_cell(source)
        self.client.nb.cells = [cell]
        return self.client.execute_cell(cell, 0).outputs

    def text(self, source):
        """Returns all that a cell shows or prints. It must not fail."""
        outputs = self.run(source)
        errors = [out.evalue for out in outputs if "traceback" in out]
        assert not errors, errors
        return "".join(out.get("text") or out.data["text/plain"] for out in outputs)

    def error(self, source):
        return re.sub(r"\x1b\[\d+m", "", "\n".join(self.run(source)[-1].traceback))

    def stopped(self, source, once="go"):
        """Presses Stop once a cell has shown some text. Returns all that it printed or said."""
        request = self.client.kc.execute(source)
        said, is_pressed = "", False
        while True:
            message = run_sync(self.client.kc.get_iopub_msg)(timeout=120)
            content = message["content"]
            if message["parent_header"].get("msg_id") != request:
                continue
            if content.get("execution_state") == "idle":
                assert is_pressed, said
                return said
            said += content.get("text", "") + content.get("evalue", "")
            said += content.get("data", {}).get("text/plain", "")
            if once in said and not is_pressed:
                is_pressed = True
                run_sync(self.client.km.interrupt_kernel)()

    def help(self, source):
        """Presses Shift-Tab at the | in a source, or else at its end."""
        cursor = (source + "|").index("|")
        request = self.client.kc.inspect(source.replace("|", ""), cursor)
        reply = run_sync(self.client.async_wait_for_reply)(request)
        return reply["content"]["data"].get("text/plain", "")


@contextmanager
def started(folder, **variables):
    client = NotebookClient(
        new_notebook(), kernel_name="chromant", allow_errors=True, timeout=300, startup_timeout=180
    )
    client.reset_execution_trackers()
    quick = {"JAVA_TOOL_OPTIONS": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"}
    with client.setup_kernel(cwd=str(folder), env=os.environ | quick | variables):
        yield Kernel(client)


def jdk_25():
    homes = [os.environ.get("JAVA25_HOME"), *Path("/usr/lib/jvm").glob("*-25-*")]
    if not any(homes):
        pytest.skip("no JDK 25 is installed; name one in JAVA25_HOME")
    return Path(next(filter(None, homes)))
