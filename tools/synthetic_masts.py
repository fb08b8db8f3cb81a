"""Prints data/samples/synthetic-masts.graphml: the radio masts of two invented islands.

Two masts are joined if their signals overlap and no ridge is in the way. No place is real.
"""

import itertools
import math
import random
import sys
from typing import NamedTuple

PLANTS = ["Ash", "Birch", "Elm", "Fern", "Gorse", "Hazel", "Moss", "Oak", "Reed", "Rowan"]
PLACES = ["Bank", "Cove", "Fell", "Ford", "Hill", "Moor", "Point", "Vale"]
LEAST_KM_APART = 5.5
CHANCE_OF_A_RIDGE = 0.25

# The first seed whose islands need more colors than their largest clique, as the lesson wants.
SEED = 22


class Island(NamedTuple):
    x: float
    y: float
    half_width: float
    half_height: float
    masts: int


class Mast(NamedTuple):
    x: float
    y: float
    district: str
    height: int


MAIN = Island(0, 0, 42, 27, 66)
SKERRY = Island(66, 14, 9, 9, 6)


def district(island: Island, x: float, y: float) -> str:
    if island == SKERRY:
        return "Skerry"
    if abs(x) > 18:
        return "East" if x > 0 else "West"
    return "North" if y > 0 else "South"


def masts_on(island: Island, draw: random.Random) -> list[Mast]:
    masts: list[Mast] = []
    while len(masts) < island.masts:
        across, up = 2 * draw.random() - 1, 2 * draw.random() - 1
        x = round(island.x + across * island.half_width, 1)
        y = round(island.y + up * island.half_height, 1)
        is_clear = all(math.dist((x, y), mast[:2]) >= LEAST_KM_APART for mast in masts)
        if math.hypot(across, up) <= 1 and is_clear:
            height = 20 + 10 * int(7 * draw.random() ** 3)
            masts.append(Mast(x, y, district(island, x, y), height))
    return masts


def reach(mast: Mast) -> float:
    """As the horizon does, a signal's reach in km grows with the root of the height."""
    return 1.15 * math.sqrt(mast.height)


def graphml(seed: int = SEED) -> str:
    draw = random.Random(seed)
    masts = masts_on(MAIN, draw) + masts_on(SKERRY, draw)
    names = [" ".join(words) for words in itertools.product(PLANTS, PLACES)]
    named = sorted(zip(sorted(names, key=lambda _: draw.random()), masts, strict=False))
    types = {"x": "double", "y": "double", "district": "string", "height": "int"}
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        "<!-- Synthetic: no place is real. x and y are in km, and a mast's height is in m. -->",
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
        *(
            f'<key id="{key}" for="node" attr.name="{key}" attr.type="{kind}"/>'
            for key, kind in types.items()
        ),
        '<graph edgedefault="undirected">',
    ]
    for name, mast in named:
        data = "".join(f'<data key="{key}">{getattr(mast, key)}</data>' for key in types)
        lines.append(f'<node id="{name}">{data}</node>')
    for (source, first), (target, second) in itertools.combinations(named, 2):
        overlap = math.dist(first[:2], second[:2]) < reach(first) + reach(second)
        if overlap and draw.random() >= CHANCE_OF_A_RIDGE:
            lines.append(f'<edge source="{source}" target="{target}"/>')
    return "\n".join([*lines, "</graph>", "</graphml>", ""])


if __name__ == "__main__":
    sys.stdout.write(graphml())
