"""The mesher, solver and readings against closed forms, and what happens when a program fails."""

import subprocess
import sys
from functools import partial
from math import pi

import numpy as np
import pytest

from hoistwright.fea.findings import MissingProgramError, SolverError
from hoistwright.fea.solids import meshing, programs, solving
from hoistwright.fea.solids.body import ALL, Block, Body, Spacing, about, revolved
from hoistwright.fea.solids.meshing import mesh
from hoistwright.fea.solids.patches import Patch
from hoistwright.fea.solids.solving import Clamp, LoadCase, Support, check_balance, solve
from solid_programs import needs_programs

pytestmark = pytest.mark.slow

E, G = 210_000, 210_000 / 2.6


def tube(inner, outer, length, size):
    return Body(
        blocks=(Block("tube", ((inner, outer), (0, 2 * pi * outer), (0, length)), 0),),
        spacings=(Spacing(20), Spacing(2 * pi * outer / 24), Spacing(size, ((0, 30),))),
        shape=partial(revolved, radius=outer),
        round=True,
        closed=True,
    )


@pytest.fixture(scope="module")
def ring():
    return mesh(tube(90, 100, 20, 20), 1)


def squeezed(ring):
    """By 10 MPa."""
    outside = Patch(ring, (about(100), ALL, ALL))
    inwards = -outside.points * (1, 1, 0) / 100
    face = (ALL, ALL, about(0))
    on_x, on_y = ((ALL, about(arc), ALL) for arc in (0, 50 * pi))
    return LoadCase(
        forces=outside.spread(inwards * 10 * 2 * pi * 100 * 20),
        clamps=(Clamp(face, (2,)), Clamp(on_x, (1,)), Clamp(on_y, (0,))),
    )


@needs_programs
def test_a_cantilever_tube_bends_as_timoshenko_says():
    # EN 10210-2, 219.1 × 8: A = 53.1 cm², I = 2960 cm⁴, W = 270 cm³. Half of A bears the shear.
    R, L, F = 219.1 / 2, 2000, 10_000
    grid = mesh(tube(R - 8, R, L, 200), 1)
    tip = Patch(grid, (ALL, ALL, about(L))).spread((1, 0, 0))
    field = solve(grid, LoadCase(forces=F * tip, clamps=(Clamp((ALL, ALL, about(0))),)))
    drop = F * L**3 / (3 * E * 2960e4) + F * L / (G * 5310 / 2)
    assert field.along(tip) == pytest.approx(drop, rel=0.01)
    halfway = ((R - 8, R), about(pi * R), about(L / 2))
    assert field.fibre(halfway, across=0, along=2) == pytest.approx(F * L / 2 / 270e3, rel=0.02)
    upper = field.greatest(within=(ALL, ALL, (L / 4, L)))
    assert upper.stress == pytest.approx(F * 0.75 * L / 270e3, rel=0.02)


@needs_programs
def test_a_ring_under_outside_pressure_shrinks_as_lame_says(ring):
    field = solve(ring, squeezed(ring))
    at_bore = 2 * 10 * 100**2 / (100**2 - 90**2)
    assert field.fibre(((90, 100), (0, 600), (0, 20)), 0, 1) == pytest.approx(at_bore, rel=0.005)
    bore = ring.places[:, 0] == 90
    assert np.hypot(*field.moved[bore, :2].T) == pytest.approx(at_bore * 90 / E, rel=0.005)


@needs_programs
def test_supports_share_a_load_by_the_lever_rule_and_a_spring_gives_way():
    bar = Body(
        blocks=(Block("bar", ((0, 1000), (0, 20), (0, 40)), 2),), spacings=(Spacing(50),) * 3
    )
    grid = mesh(bar, 1)
    near, far = (Patch(grid, (about(x), ALL, ALL)) for x in (0, 1000))
    x, y, z = np.eye(3)
    supports = (
        Support(far.spread(z), 500),
        Support(far.spread(y)),
        Support(far.carrying(0 * x, (0, 0, 0), x)),
        *(Support(near.spread(way)) for way in (x, y, z)),
    )
    # The load acts beside its patch, at 250 mm.
    load = Patch(grid, ((190, 230), ALL, ALL)).carrying(-1000 * z, (250, 10, 20))
    field = solve(grid, LoadCase(forces=load, supports=supports))
    assert field.reactions == pytest.approx((250, 0, 0, 0, 0, 750), abs=0.1)
    assert field.along(far.spread(z)) == pytest.approx(-0.5, rel=1e-3)
    middle = (about(510), (0, 20), (0, 40))
    assert field.fibre(middle, 2, 0) == pytest.approx(250 * 490 / (20 * 40**2 / 6), rel=0.005)


@needs_programs
def test_a_body_that_nothing_holds_is_an_error(ring):
    with pytest.raises(SolverError):
        solve(ring, LoadCase(forces=Patch(ring, (ALL, ALL, ALL)).spread((100, 0, 0))))


@needs_programs
@pytest.mark.parametrize(
    ("script", "said"),
    [("print(' *ERROR in e_c3d: bad')", "e_c3d"), ("exit(201)", "201"), ("", "no results")],
)
def test_a_solver_that_fails_is_an_error(ring, monkeypatch, script, said):
    monkeypatch.setattr(solving, "calculix_command", lambda: [sys.executable, "-c", script])
    with pytest.raises(SolverError, match=said):
        solve(ring, squeezed(ring))


def test_a_mesher_that_writes_nothing_is_an_error(monkeypatch):
    monkeypatch.setattr(meshing, "gmsh_command", lambda: [sys.executable, "-c", ""])
    with pytest.raises(SolverError, match="no mesh"):
        mesh(tube(90, 100, 20, 20), 1)


@pytest.mark.parametrize("reactions", [[(0, 0, 99), (0, 0, 0)], [(0, 0, 0), (0, 0, 100)]])
def test_reactions_must_balance_both_force_and_moment(reactions):
    nodes, loads = np.array([(0, 0, 0), (500, 0, 0)]), np.array([(0, 0, -100), (0, 0, 0)])
    check_balance(nodes, loads, -loads)
    with pytest.raises(SolverError, match="miss the loads"):
        check_balance(nodes, loads, np.array(reactions))


def test_all_that_is_missing_is_named_with_how_to_get_it(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.delenv("HOISTWRIGHT_CCX", raising=False)
    monkeypatch.setattr(programs, "find_spec", lambda name: None)
    with pytest.raises(MissingProgramError, match=r"(?s)\.\[fea\].*calculix-ccx"):
        programs.require_programs()


def test_a_mesher_without_its_libraries_is_missing(monkeypatch):
    script = "raise OSError('libGLU.so.1: cannot open shared object file')"
    monkeypatch.setattr(programs, "gmsh_command", lambda: [sys.executable, "-c", script])
    with pytest.raises(MissingProgramError, match=r"(?s)libGLU.so.1.*libglu1-mesa"):
        programs.require_programs()


@needs_programs
def test_gmsh_is_never_loaded_into_our_process():
    script = (
        "import sys; from hoistwright.fea.solids import programs, study; "
        "programs.require_programs(); sys.exit('gmsh' in sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True)
