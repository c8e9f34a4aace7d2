"""Sets the product's search for overlaps beside the kernel's."""

import re
from dataclasses import replace
from math import hypot

from collisions import collisions_in_motion
from hoistwright.generators.clearance.search import overlaps
from hoistwright.generators.rope import Rope
from hoistwright.model.motion import Motion, Slide, posed

# The meshes lie within the true faces, so they may miss a graze that the kernel finds. Between
# solids the kernel gives a mean thickness; for a rope it gives the whole depth.
GRAZE_MM, ROPE_GRAZE_MM = 0.15, 0.65


def compared(model):
    """The pairs that both find, the grazes that only the kernel finds, and any dispute."""
    found = {frozenset((it.first.path, it.second.path)): it for it in overlaps(model)}
    ours, kernels = (
        {pair: it.thickness_mm for pair, it in found.items()},
        collisions_in_motion(model),
    )
    for pair in ours.keys() - kernels.keys():  # perhaps met on the way through a turn
        still = replace(model, root=model.posed(**found[pair].pose), motions=())
        kernels |= collisions_in_motion(still, among=f"^({'|'.join(map(re.escape, pair))})$")
    ropes = {part.path for part in model.root.parts() if isinstance(part.item.recipe, Rope)}
    missed = {pair: depth for pair, depth in kernels.items() if pair not in ours}
    grazes = {p for p, mm in missed.items() if mm < (ROPE_GRAZE_MM if p & ropes else GRAZE_MM)}
    disputes = [
        *(f"missed {sorted(p)}: {mm:.2f} mm" for p, mm in missed.items() if p not in grazes),
        *(f"imagined {sorted(p)}: {mm} mm" for p, mm in ours.items() if p not in kernels),
    ]
    return ours.keys() & kernels.keys(), grazes, disputes


def displaced(model, path, by_mm):
    """With one instance out of its place, by a vector in its parent's axes."""
    shift = Motion(name="shift", travel=1, unit="", moves=(Slide(path, by_mm),))
    return replace(model, root=posed(model.root, [shift], {"shift": 1}))


def jolted(model, draw, count, mm=2):
    """With so many parts each moved that far, in a direction of its own."""
    for part in draw.sample(list(model.root.parts()), count):
        way = [draw.gauss(0, 1) for _ in range(3)]
        model = displaced(model, part.path, tuple(mm * it / hypot(*way) for it in way))
    return model
