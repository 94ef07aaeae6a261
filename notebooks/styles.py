"""Colours and markers that colour-blind readers can tell apart."""

from collections.abc import Iterable
from itertools import cycle
from typing import Any

# Okabe and Ito's palette, without the yellow, which is faint on white.
COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#000000", "#e69f00", "#56b4e9"]
MARKERS = "os^Dv<>+x*1d|p"


def styles(keys: Iterable[str]) -> dict[str, dict[str, Any]]:
    """Arguments of `plot` for each key. Up to 14 keys each have a marker of their own."""
    return {
        key: {
            "color": colour,
            "marker": marker,
            "markersize": 7 if marker in "+x*1|" else 5,
            "markerfacecolor": colour if k < len(COLOURS) else "white",
            "linestyle": "-" if k < len(COLOURS) else "--",
            "linewidth": 1,
            "label": key,
        }
        for k, (key, colour, marker) in enumerate(
            zip(sorted(set(keys)), cycle(COLOURS), cycle(MARKERS))
        )
    }
