"""The commands of Chromant that need Jupyter. This is no API: the library is the Java one."""

# Jupyter picks a kernel's ports before it starts, and now and then another process takes one.
START_TRIES = 3
NO_SOLUTIONS = (
    "this Chromant came with a repository, and has no solutions; to make or grade a class,"
    " install it from a clone or from its full wheel"
)


def is_failed_start(cause: str) -> bool:
    return "Kernel died before replying" in cause or "Kernel didn't respond" in cause


class UserError(Exception):
    """Bad input or a missing tool, which the message explains in full."""
