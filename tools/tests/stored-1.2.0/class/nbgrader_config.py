"""nbgrader's settings for the course. It reads this file from the folder that it is run in."""

from traitlets.config import Config

c: Config = get_config()  # type: ignore[name-defined]  # noqa: F821

c.CourseDirectory.course_id = "chromant"

# nbgrader's own Java stub is a bare comment, which leaves a method that does not compile.
c.ClearSolutions.code_stub = {
    "java": "// YOUR CODE HERE, in place of the next line\n"
    'throw new UnsupportedOperationException("not written yet");'
}

# A race allows 5 seconds for each of 12 runs, so a right answer can outlast the default of 30.
c.Execute.timeout = 90
