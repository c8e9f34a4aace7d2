"""Finds parts that share space in a posed tree, and rope that has left its grooves.

Answers are cached by the two recipes and their relative place, so a second pose costs only what
has moved. It asks the kernel, and is the oracle of the product's own check, `model.clearance`.
"""

import re
from functools import cache
from itertools import product
from math import atan2, ceil, cos, hypot, inf, sin, sqrt, tau

import cadquery as cq
import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepAlgoAPI import BRepAlgoAPI_Common
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from scipy.spatial import KDTree
from vtkmodules.util.numpy_support import numpy_to_vtk, numpy_to_vtkIdTypeArray, vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkDoubleArray, vtkPoints
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkPolyData
from vtkmodules.vtkFiltersCore import vtkImplicitPolyDataDistance

from hoistwright.generators import kernel
from hoistwright.generators.blanks import as_drawn
from hoistwright.generators.body import Body, Prism
from hoistwright.generators.drum import GroovedTube
from hoistwright.generators.outline import circle
from hoistwright.generators.rope import Rope, Wound
from hoistwright.generators.sheave import Sheave
from hoistwright.generators.solids import checked_solid
from hoistwright.generators.threaded import Threaded
from hoistwright.model.item import Item, PlacedPart
from hoistwright.model.model import Model
from hoistwright.model.placement import Placement, at

NOISE_MM = 0.02
ROPE_NOISE_MM = 0.25  # rope is measured against meshes
MESH_MM = 0.08
THREAD_CORE = 0.74  # the least share of a thread's diameter that its tapped hole has


def collisions(root: Item, among: str = "") -> list[str]:
    """A line for each pair of parts that overlap, naming both by role path.

    A part with a `thread_mm` lies on its own Z axis, and may cut its thread into a coaxial hole.
    Only parts count in whose path the pattern `among` is found.
    """
    return [f"{a} and {b} overlap by {depth:.2f} mm" for a, b, depth in _depths(root, among)]


def collisions_in_motion(model: Model, among: str = "") -> dict[frozenset[str], float]:
    """The greatest depth of each pair, with every motion at home, at its ends and at its middle."""
    names, deepest = [motion.name for motion in model.motions], {}
    for pose in product(*({m.home, 0, m.travel / 2, m.travel} for m in model.motions)):
        for *pair, depth in _depths(model.posed(**dict(zip(names, pose, strict=True))), among):
            deepest[frozenset(pair)] = max(depth, deepest.get(frozenset(pair), 0))
    return deepest


def forget() -> None:
    """Frees the solids and the answers, which a long run has no room for."""
    for kept in (_solid, _hull, _solid_overlap, _rope_overlap, _self_overlap):
        kept.cache_clear()
    _centre_line.cache_clear()
    _surface.cache_clear()


def _depths(root: Item, among: str):
    parts = [part for part in root.parts() if re.search(among, part.path)]
    boxes = np.array([part.item.bounds.placed(part.at) for part in parts])
    low, high = boxes[:, 0], boxes[:, 1]
    shared = np.minimum(high[:, None], high[None]) - np.maximum(low[:, None], low[None])
    for i, j in np.argwhere(np.triu(shared.min(axis=2) > NOISE_MM)):
        a, b = parts[i], parts[j]
        if depth := _self_overlap(a.item.recipe) if i == j else _overlap(a, b):
            yield a.path, b.path, depth


def rope_gaps(root: Item) -> dict[str, float]:
    """For each coil and bend of each rope, its greatest gap in mm to the bottom of its groove.

    The key names the rope, the piece, and the drum or sheave. With none there, the gap is infinite.
    """
    parts = list(root.parts())
    carriers = [part for part in parts if isinstance(part.item.recipe, GroovedTube | Sheave)]
    gaps = {}
    for part in (part for part in parts if isinstance(part.item.recipe, Rope)):
        r = part.item.recipe.diameter_mm / 2
        for n, piece in enumerate(part.item.recipe.path, start=1):
            if isinstance(piece, Wound):
                points = _moved(_along(piece, max(r, piece.length_mm / 500)), part.at)
                found = [(_groove_gap(points, r, carrier), carrier.path) for carrier in carriers]
                gap, name = min(found, default=(inf, ""))
                gaps[f"{part.path} piece {n} on {name if gap < inf else 'nothing'}"] = gap
    return gaps


def _groove_gap(points, r, carrier: PlacedPart) -> float:
    recipe, local = carrier.item.recipe, _moved(points, carrier.at.inverse())
    if not _near(local, recipe, 2 * r).all():
        return inf
    above_root = np.hypot(local[:, 0], local[:, 1]) - recipe.root_mm / 2
    return float(np.maximum(_distances(recipe, local), above_root).max() - r)


def _overlap(a: PlacedPart, b: PlacedPart) -> float:
    """How deep, or 0 if it is only noise."""
    if isinstance(b.item.recipe, Rope) or (
        b.item.thread_mm and not isinstance(a.item.recipe, Rope)
    ):
        a, b = b, a
    exact = a.at.inverse() @ b.at
    if not (_boxes_meet(a.item, b.item, exact) and _boxes_meet(b.item, a.item, exact.inverse())):
        return 0
    where = Placement(*(tuple(round(c, 9) for c in v) for v in (exact.origin, exact.x, exact.z)))
    if isinstance(a.item.recipe, Rope):
        depth = _rope_overlap(a.item.recipe, b.item.recipe, where)
        return depth if depth > ROPE_NOISE_MM else 0
    if _mesh(a.item.recipe, b.item.recipe, where):
        first, second = a.item.recipe.in_mesh, b.item.recipe.in_mesh
        return _solid_overlap(first, second, where, None)
    return _solid_overlap(as_drawn(a.item.recipe), as_drawn(b.item.recipe), where, a.item.thread_mm)


def _mesh(a, b, where: Placement) -> bool:
    """Whether they are a spindle and its nut, on one axis and with their helices in step.

    Any other thread counts as the cylinder that it is cut from.
    """
    if not (isinstance(a, Threaded) and isinstance(b, Threaded)):
        return False
    if a.thread != b.thread or a.is_nut == b.is_nut:
        return False
    pitch, (x, y, z) = a.thread.pitch_mm, where.point((1, 0, b.ridge_mm))
    lag = z - a.ridge_mm - pitch * atan2(y, x) / tau
    off_axis = max(hypot(*where.point((0, 0, end))[:2]) for end in b.ends_mm)
    return max(off_axis, abs((lag + pitch / 2) % pitch - pitch / 2)) < NOISE_MM


def _boxes_meet(a: Item, b: Item, where: Placement) -> bool:
    first, second = np.array(a.bounds), np.array(b.bounds.placed(where))
    return (np.minimum(first[1], second[1]) - np.maximum(first[0], second[0])).min() > NOISE_MM


@cache
def _solid(recipe) -> cq.Shape:
    return checked_solid(recipe, type(recipe).__name__)


@cache
def _hull(recipe) -> cq.Shape:
    """A shape that holds the solid and is quick in Booleans: a drum before it is grooved."""
    if not isinstance(recipe, GroovedTube):
        return _solid(recipe)
    tube = Prism(circle(recipe.outside_mm), recipe.length_mm, holes=(circle(recipe.bore_mm),))
    return Body((tube,), recipe.drills).solid()


@cache
def _solid_overlap(a, b, where: Placement, thread_mm: float | None) -> float:
    def depth(shape_of) -> float:
        first, second = shape_of(a), shape_of(b).moved(kernel.location(where))
        if thread_mm:
            first = kernel.cut(first, [it.solid() for it in _threads_in(second, thread_mm)])
        return _thickest_shared(first, second)

    rough = depth(_hull)
    grooved = isinstance(a, GroovedTube) or isinstance(b, GroovedTube)
    return depth(_solid) if rough and grooved else rough


def _thickest_shared(a: cq.Shape, b: cq.Shape) -> float:
    common = BRepAlgoAPI_Common()
    common.SetNonDestructive(True)  # the solids are cached
    pieces = kernel.boolean(common, a, [b]).Solids()
    thickest = max((2 * abs(piece.Volume()) / piece.Area() for piece in pieces), default=0)
    return thickest if thickest > NOISE_MM else 0


def _threads_in(shape: cq.Shape, thread_mm: float) -> list[Prism]:
    """The sleeve that a thread on the Z axis takes up, if the shape has a core hole there."""
    radii, levels = [], []
    for face in (face for face in shape.Faces() if face.geomType() == "CYLINDER"):
        surface = BRepAdaptor_Surface(face.wrapped)
        core, ends = surface.Cylinder(), (surface.FirstVParameter(), surface.LastVParameter())
        origin, way = np.array(core.Location().Coord()), np.array(core.Axis().Direction().Coord())
        low, high = sorted((origin + v * way for v in ends), key=lambda point: point[2])
        coaxial = max(hypot(*low[:2]), hypot(*high[:2]), hypot(*way[:2])) < NOISE_MM
        if coaxial and THREAD_CORE * thread_mm <= 2 * core.Radius() < thread_mm:
            radii.append(core.Radius())
            levels += [low[2], high[2]]
    if not radii:
        return []
    # In a curved wall the thread runs on past the core hole's rim.
    start, end = min(levels) - thread_mm / 4, max(levels) + thread_mm / 4
    return [
        Prism(circle(thread_mm + 0.1), end - start, at(z=start), (circle(2 * min(radii) - 0.1),))
    ]


@cache
def _rope_overlap(rope: Rope, other, where: Placement) -> float:
    r, (points, along) = rope.diameter_mm / 2, _centre_line(rope)
    points = _moved(points, where.inverse())
    if isinstance(other, Rope):
        nearest = KDTree(_centre_line(other)[0]).query(points, distance_upper_bound=100)[0].min()
        return r + other.diameter_mm / 2 - nearest
    # A rope's ends are flat and may butt against a part, so they are probed, not measured.
    probes = _moved(_end_probes(rope), where.inverse())
    if any(_solid(other).isInside(tuple(p)) for p in probes[_near(probes, other, 0)]):
        return r
    points = points[(along >= r) & (along <= along[-1] - r) & _near(points, other, r)]
    return r - _distances(other, points).min() if len(points) else 0


@cache
def _self_overlap(recipe) -> float:
    if not isinstance(recipe, Rope):
        return 0
    d, (points, along) = recipe.diameter_mm, _centre_line(recipe)
    i, j = KDTree(points).query_pairs(d - ROPE_NOISE_MM, output_type="ndarray").T
    apart = np.linalg.norm(points[i] - points[j], axis=1)[abs(along[i] - along[j]) > 2 * d]
    return d - apart.min(initial=d)


@cache
def _centre_line(rope: Rope):
    """Points so close that an edge between two is 0.05 mm nearer at most, and how far along."""
    points = np.vstack([_along(piece, sqrt(0.2 * rope.diameter_mm)) for piece in rope.path])
    return points, np.r_[0, np.linalg.norm(np.diff(points, axis=0), axis=1).cumsum()]


def _along(piece, step_mm):
    shares = np.linspace(0, 1, ceil(piece.length_mm / step_mm) + 1)
    return np.array([piece.point(share) for share in shares.tolist()])


def _end_probes(rope: Rope):
    """Points just inside the rope, at the middle and around the rim of each end."""
    r, probes = rope.diameter_mm / 2 - ROPE_NOISE_MM, []
    for piece, end, inwards in ((rope.path[0], 0, 1), (rope.path[-1], 1, -1)):
        share = end + inwards * ROPE_NOISE_MM / piece.length_mm
        plane = cq.Plane(piece.point(share), normal=piece.tangent(share))
        rim = [(r * cos(n * tau / 8), r * sin(n * tau / 8)) for n in range(8)]
        probes += [plane.toWorldCoords(point).toTuple() for point in ((0, 0), *rim)]
    return np.array(probes)


def _moved(points, where: Placement):
    return points @ np.array([where.x, where.y, where.z]) + where.origin


def _near(points, recipe, reach_mm):
    low, high = np.array(recipe.bounds)
    return ((points > low - reach_mm) & (points < high + reach_mm)).all(axis=1)


def _distances(recipe, points):
    """To the solid's surface, from either side: a rope that is inside has passed through it."""
    found = vtkDoubleArray()
    found.SetNumberOfTuples(len(points))
    stretch = (-inf, inf)
    if isinstance(recipe, GroovedTube):  # a long groove is slow to mesh, so only its near turns are
        step = 2 * recipe.groove.pitch_mm
        stretch = (step * (points[:, 2].min() // step - 1), step * (points[:, 2].max() // step + 2))
    _surface(recipe, *stretch).FunctionValue(numpy_to_vtk(points, deep=True), found)
    return abs(vtk_to_numpy(found))


@cache
def _surface(recipe, low_z, high_z) -> vtkImplicitPolyDataDistance:
    """Of the faces that reach between two heights."""

    def reaches(face):
        heights = [vertex.Z for vertex in face.Vertices()]
        return min(heights) <= high_z and max(heights) >= low_z

    solid = cq.Compound.makeCompound(filter(reaches, _solid(recipe).Faces())).copy()
    BRepMesh_IncrementalMesh(solid.wrapped, MESH_MM, False, 0.5, False)
    vertices, triangles = solid.tessellate(10 * MESH_MM)  # reads the mesh just made
    points, cells, mesh = vtkPoints(), vtkCellArray(), vtkPolyData()
    points.SetData(numpy_to_vtk(np.array([v.toTuple() for v in vertices]), deep=True))
    cells.SetData(3, numpy_to_vtkIdTypeArray(np.array(triangles, np.int64).ravel(), deep=True))
    mesh.SetPoints(points)
    mesh.SetPolys(cells)
    surface = vtkImplicitPolyDataDistance()
    surface.SetInput(mesh)
    return surface
