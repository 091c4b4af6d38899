"""Live-load patterns off a regular grid, and θ beside a mezzanine."""

import math
from itertools import product

import numpy as np
import pytest

from checker.demands.forces.computed import LoadCases
from checker.demands.members.drawing import as_drawn
from checker.demands.members.gauges import Gauges
from checker.demands.members.structure import Structure
from checker.demands.study import Demands
from checker.model.load import load_building
from tests.demands.test_gravity_forces import ANALYSED, LIVE_ALONE
from tests.model.drawn import Drawing, box


def frame(write, points, storeys, carried=()):
    """Each bay has a load pattern of its own. The columns of the `carried` lines stand on the first floor's beams."""
    drawing, points = Drawing(write, storeys), np.round(points, 3)
    drawing.rows.append('DIAPHRAGM "D" TYPE RIGID')
    for index, line in enumerate(points.tolist()):
        drawing.columns(map(tuple, line), storeys=range(1 + (index in carried), storeys + 1))
        drawing.support(() if index in carried else map(tuple, line))
    for line in [*points.tolist(), *points.transpose(1, 0, 2).tolist()]:
        drawing.beams(map(tuple, line), storeys=range(2, storeys + 1))
        drawing.beams(map(tuple, line), storeys=[1], size=(1.2, 0.6) if carried else (0.6, 0.3))
    bays = product(range(1, storeys + 1), range(len(points) - 1), range(points.shape[1] - 1))
    for bay, (storey, i, j) in enumerate(bays, 1):
        ring = points[[i, i + 1, i + 1, i], [j, j, j + 1, j + 1]].tolist()
        drawing.slab([*map(tuple, ring)], [storey], 'DIAPH "D"')
        drawing.rows.append(f'LOADPATTERN "Q{bay}" TYPE "Live" SELFWEIGHT 0')
        drawing.rows.append(f'AREALOAD "F{bay}" "L{storey}" TYPE "UNIFF" DIR "GRAV" LC "Q{bay}" FVAL 5')
    return Demands(load_building(drawing.path(basis=ANALYSED)))


def least_share(demands, kind, component):
    """Of the worst of every bay loaded or not, among the members with over a fifth of the greatest force."""
    gauge = Gauges(demands.members)[kind]
    effects = gauge.read(component, Structure(as_drawn(demands.building.elements).parts).loaded)[:, 1:-2]
    found, worst = np.zeros((2, gauge.members.max() + 1))
    np.maximum.at(found, gauge.members, LoadCases(demands).combined(kind, LIVE_ALONE, False)[component].size)
    np.maximum.at(worst, gauge.members, np.maximum(effects.clip(0).sum(axis=1), -effects.clip(max=0).sum(axis=1)))
    return (found / worst)[worst > worst.max() / 5].min()


def said(demands, kind):
    notes = demands.building.notes
    return " ".join(note.text.en for note in notes if (note.kind, note.field) == (kind, "analysis.live_patterns"))


def grid(xs):
    return [[(x, y) for y in (0, 6, 12)] for x in xs]


def test_a_fan_is_loaded_span_by_span(write):
    angles = np.radians(range(0, 250, 25))
    demands = frame(write, [[(r * math.cos(angle), r * math.sin(angle)) for r in (9, 15, 22)] for angle in angles], 4)
    assert least_share(demands, "column", "M3") > 0.9
    assert "off the main grid" in said(demands, "warning")


def test_transfer_beams_take_the_worst_of_the_floors_above(write):
    demands = frame(write, grid((0, 4, 8, 11, 15, 19, 23, 27)), 7, carried=(1, 4, 6))
    assert least_share(demands, "beam", "V2") > 0.9
    assert "stand on the floor of L1" in said(demands, "warning")


@pytest.mark.parametrize(("xs", "short"), [((0, 7, 12, 19), False), ((0, 9, 11, 20), True)])
def test_a_regular_frame_has_no_warning(write, xs, short):
    demands = frame(write, grid(xs), 5)
    assert least_share(demands, "beam", "V2") > (2 / 3 if short else 0.9)
    assert not said(demands, "warning")
    assert ("short span" in said(demands, "assumption")) == short


def theta(write, own_storey):
    """A hall of 5 m under a mezzanine of 3 m, under two more floors."""
    drawing, ring = Drawing(write, height=(5, 3, 3, 3) if own_storey else (8, 3, 3)), box(0, 0, 8, 8)
    drawing.block(ring)
    drawing.support(ring)
    if not own_storey:
        lowered = [(*place, 3) for place in ring]
        drawing.beams([*lowered, lowered[0]], storeys=[1])
        drawing.slab(lowered, [1])
    return Demands(load_building(drawing.path(basis=ANALYSED))).seismic("tcvn9386", "x").sensitivity


def test_theta_of_a_storey_with_a_mezzanine_is_that_of_its_softer_part(write):
    assert theta(write, False)[0] == pytest.approx(theta(write, True)[0], rel=0.03)
