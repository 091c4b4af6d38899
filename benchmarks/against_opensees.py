"""Build and 12 modes of a 40-storey frame, in process, beside OpenSeesPy at its best settings.

Needs `pip install openseespy`, and on Debian libblas3, liblapack3 and libgfortran5.
"""

import math
import os
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import models
import openseespy.opensees as ops

from checker.demands.study import Demands
from checker.model.load import load_building

STOREYS, LINES, BAY, HEIGHT, MASS = 40, 7, 6.0, 3.3, 1500.0


def rectangle(width: float, depth: float, E: float, bending_factor: float = 1) -> list[float]:
    """E, G, A, J, Iy, Iz, Avy, Avz, with the depth along local z."""
    area, short, long = width * depth, min(width, depth), max(width, depth)
    torsion = long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))
    return [
        E,
        E / 2.4,
        area,
        torsion,
        bending_factor * area * depth**2 / 12,
        area * width**2 / 12,
        area / 1.2,
        area / 1.2,
    ]


def opensees() -> list[float]:
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.geomTransf("Linear", 1, 0, 1, 0)
    ops.geomTransf("Linear", 2, 0, 0, 1)
    column, beam = rectangle(0.9, 1.0, 32.5e6), rectangle(0.35, 0.7, 30e6, 2)
    side, count = BAY * (LINES - 1), 0
    for level in range(STOREYS + 1):
        first = 100 * level + 1
        nodes = [first + place for place in range(LINES**2)]
        for place, node in enumerate(nodes):
            ops.node(node, BAY * (place % LINES), BAY * (place // LINES), HEIGHT * level)
            if not level:
                ops.fix(node, 1, 1, 1, 1, 1, 1)
        if not level:
            continue
        centre = first + LINES**2
        ops.node(centre, side / 2, side / 2, HEIGHT * level)
        ops.fix(centre, 0, 0, 1, 1, 1, 0)
        ops.mass(centre, MASS, MASS, 0, 0, 0, MASS * side**2 / 6)
        ops.rigidDiaphragm(3, centre, *nodes)
        for place, node in enumerate(nodes):
            members = [(node - 100, column, 1)]
            members += [(node - 1, beam, 2)] * (place % LINES > 0) + [(node - LINES, beam, 2)] * (place >= LINES)
            for other, section, axes in members:
                count += 1
                ops.element("ElasticTimoshenkoBeam", count, other, node, *section, axes)
    ops.constraints("Transformation")
    ops.numberer("Plain")
    ops.system("ProfileSPD")
    return [2 * math.pi / math.sqrt(value) for value in ops.eigen(12)]


def best_of(runs: int, *jobs: Callable[[], list[float]]) -> list[tuple[float, list[float]]]:
    """The jobs take turns, so that a busy moment slows them alike."""
    results: list[list[tuple[float, list[float]]]] = [[] for _ in jobs]
    for _ in range(runs):
        for job, times in zip(jobs, results, strict=True):
            start = time.perf_counter()
            periods = job()
            times.append((time.perf_counter() - start, periods))
    return [min(times) for times in results]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "frame.building.yaml")
        path.write_text(models.frame(STOREYS), encoding="utf-8")

        def tallcheck() -> list[float]:
            return Demands(load_building(path)).lateral.modes("gbj11").periods.tolist()

        (theirs, reference), (ours, periods) = best_of(15, opensees, tallcheck)
    gap = max(abs(period / expected - 1) for period, expected in zip(periods, reference, strict=True))
    print(f"OpenSeesPy {theirs:.3f} s, tallcheck {ours:.3f} s: {theirs / ours:.1f} times faster (target 5)")
    print(f"The 12 periods differ by at most {gap:.1e}")


if __name__ == "__main__":
    main()
