from pathlib import Path

import pytest

import synthetic_enrollments
import synthetic_masts
import synthetic_university


@pytest.mark.parametrize("generator", [synthetic_enrollments, synthetic_university])
def test_a_sample_is_what_its_generator_prints(generator):
    name = generator.__name__.replace("_", "-")
    sample = Path(__file__).parents[2] / "data" / "samples" / f"{name}.csv"
    assert sample.read_text(encoding="utf-8") == generator.table()


def test_the_masts_are_what_their_generator_prints():
    sample = Path(__file__).parents[2] / "data" / "samples" / "synthetic-masts.graphml"
    assert sample.read_text(encoding="utf-8") == synthetic_masts.graphml()
