from pathlib import Path

from synthetic_enrollments import table


def test_the_sample_is_what_its_generator_prints():
    sample = Path(__file__).parents[2] / "data" / "samples" / "synthetic-enrollments.csv"
    assert sample.read_text(encoding="utf-8") == table()
