"""Tells which face, edge or vertex of a part's new shape is which of its old one.

Their order in the shape counts for nothing. What is in doubt gets no partner: a link that breaks
is seen and mended, and one that slips is not.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from math import dist, hypot
from typing import TypeAlias

from .topology import Box, Element, Topology, box_around, centre_of

Pairs: TypeAlias = dict[int, int]  # from old index to new
Boxes: TypeAlias = Mapping[int, Box]

SAME_MM = 1e-3
MIN_OVERLAP = 0.5  # of the longer of two faces, each as a share of its part
MAX_SHIFT = 0.1  # of the part's size, across a flat face


def matches(old: Topology, new: Topology, *, same_kind: bool) -> tuple[Pairs, Pairs, Pairs]:
    """Of faces, edges and vertices. Another kind of part is recognised whole, or not at all."""
    faces = _same_structure(old.faces, new.faces)
    if faces is None:
        faces = _changed_structure(old.faces, new.faces) if same_kind else {}
    faces = _without_conflicts(faces, old.faces, new.faces)
    return faces, _between(faces, old.edges, new.edges), _between(faces, old.vertices, new.vertices)


def _same_structure(old: Sequence[Element], new: Sequence[Element]) -> Pairs | None:
    """If only sizes have changed, a face is known by its neighbours, theirs, and so on."""
    before, after = [face.kind for face in old], [face.kind for face in new]
    classes = 0
    while Counter(before) == Counter(after):
        numbers = {key: number for number, key in enumerate(set(before))}
        if len(numbers) == classes:
            groups = _groups(old, before, new, after)
            return {i: j for ours, theirs in groups for i, j in _by_pattern(ours, theirs).items()}
        classes = len(numbers)
        before, after = (
            _with_neighbours(faces, [numbers[key] for key in keys])
            for faces, keys in ((old, before), (new, after))
        )
    return None


def _with_neighbours(faces: Sequence[Element], classes: Sequence[int]) -> list[Hashable]:
    return [
        (own, *sorted(classes[other] for other in face.faces))
        for own, face in zip(classes, faces, strict=True)
    ]


def _changed_structure(old: Sequence[Element], new: Sequence[Element]) -> Pairs:
    """Faces have come or gone. Among those of their sort, only one that is unchanged is sure."""
    whole_before, whole_after = _whole(old), _whole(new)
    before, after = [_sort(f, whole_before) for f in old], [_sort(f, whole_after) for f in new]
    was, now = [_share(f, whole_before) for f in old], [_share(f, whole_after) for f in new]

    def is_in_place(i: int, j: int) -> bool:
        """It covers much the same share of the part, and no like face is nearer to that."""
        if not all(map(_overlap, was[i], now[j])):
            return False
        rivals = [_distance(was[i], now[n]) for n, f in enumerate(new) if f.kind == old[i].kind]
        rivals += [_distance(was[n], now[j]) for n, f in enumerate(old) if f.kind == old[i].kind]
        return _distance(was[i], now[j]) == min(rivals)

    return {
        i: j
        for ours, theirs in _groups(old, before, new, after)
        for i, j in (_by_pattern(ours, theirs) or _unchanged(ours, theirs)).items()
        if _distance(ours[i], theirs[j]) < SAME_MM or is_in_place(i, j)
    }


def _whole(faces: Sequence[Element]) -> Box:
    return box_around(corner for face in faces for corner in zip(*face.box, strict=True))


def _sort(face: Element, whole: Box) -> Hashable:
    """Its kind, the sides of the part that it reaches, and whether it is centred on the Z axis."""
    reached = [abs(a - b) < SAME_MM for a, b in zip(_flat(face.box), _flat(whole), strict=True)]
    return face.kind, *reached, hypot(*centre_of(face.box)[:2]) < SAME_MM


def _share(face: Element, whole: Box) -> Box:
    """Its box, where the part's runs from 0 to 1."""
    spans = zip(face.box, whole, strict=True)
    return tuple(
        ((low - start) / (size := max(end - start, SAME_MM)), (high - start) / size)
        for (low, high), (start, end) in spans
    )


def _overlap(a: tuple[float, float], b: tuple[float, float]) -> bool:
    longer, shared = max(a[1] - a[0], b[1] - b[0]), min(a[1], b[1]) - max(a[0], b[0])
    return shared >= (MIN_OVERLAP * longer if longer > 1e-6 else -MAX_SHIFT)


def _without_conflicts(pairs: Pairs, old: Sequence[Element], new: Sequence[Element]) -> Pairs:
    """A face that has traded one known neighbour for another is not the same face."""
    known = set(pairs.values())

    def has_traded(i: int, j: int) -> bool:
        had, has = {pairs[n] for n in old[i].faces if n in pairs}, new[j].faces & known
        return bool(had - has and has - had)

    return {i: j for i, j in pairs.items() if not has_traded(i, j)}


def _between(faces: Pairs, old: Sequence[Element], new: Sequence[Element]) -> Pairs:
    """An edge or a vertex is known by the faces that meet there."""
    before = [(each.kind, frozenset(map(faces.get, each.faces))) for each in old]
    groups = _groups(old, before, new, [(each.kind, each.faces) for each in new])
    return {i: j for ours, theirs in groups for i, j in _by_pattern(ours, theirs).items()}


def _groups(
    old: Sequence[Element],
    before: Iterable[Hashable],
    new: Sequence[Element],
    after: Iterable[Hashable],
) -> Iterable[tuple[Boxes, Boxes]]:
    """The old and the new elements that have each key."""
    groups: dict[Hashable, tuple[dict[int, Box], dict[int, Box]]] = defaultdict(lambda: ({}, {}))
    for side, (elements, keys) in enumerate(((old, before), (new, after))):
        for index, key in enumerate(keys):
            groups[key][side][index] = elements[index].box
    return [(ours, theirs) for ours, theirs in groups.values() if ours and theirs]


def _by_pattern(old: Boxes, new: Boxes) -> Pairs:
    """Like elements, such as a plate's holes, pair off if they lie in the same pattern."""
    if len(old) == len(new) == 1:
        return dict(zip(old, new, strict=True))
    for pattern in (_pattern, _pattern_of_each_size):
        before, after = pattern(old), pattern(new)
        if len(before) == len(old) == len(new) and before.keys() == after.keys():
            return {index: after[place] for place, index in before.items()}
    return {}


def _pattern(boxes: Boxes) -> dict[Hashable, int]:
    """Each by its rank along the three axes, and in size."""
    measures = [(*centre_of(box), _size(box)) for box in boxes.values()]
    ranks = zip(*map(_ranks, zip(*measures, strict=True)), strict=True)
    return dict(zip(ranks, boxes, strict=True))


def _pattern_of_each_size(boxes: Boxes) -> dict[Hashable, int]:
    """Two sets of holes may move past one another. Sets of one number can't be told apart."""
    sets: dict[int, dict[int, Box]] = defaultdict(dict)
    for index, rank in zip(boxes, _ranks([_size(box) for box in boxes.values()]), strict=True):
        sets[rank][index] = boxes[index]
    return {(len(its), place): i for its in sets.values() for place, i in _pattern(its).items()}


def _ranks(numbers: Sequence[float]) -> list[int]:
    ranks, rank, last = {}, 0, min(numbers)
    for number in sorted(numbers):
        rank += number - last > SAME_MM
        ranks[number], last = rank, number
    return [ranks[number] for number in numbers]


def _unchanged(old: Boxes, new: Boxes) -> Pairs:
    before, after = _by_place(old), _by_place(new)
    return {index: after[place] for place, index in before.items() if place in after}


def _by_place(boxes: Boxes) -> dict[Hashable, int]:
    """Those that have their box to themselves."""
    places = {i: tuple(round(end / SAME_MM) for end in _flat(box)) for i, box in boxes.items()}
    counts = Counter(places.values())
    return {place: index for index, place in places.items() if counts[place] == 1}


def _distance(a: Box, b: Box) -> float:
    return dist(_flat(a), _flat(b))


def _size(box: Box) -> float:
    return sum(high - low for low, high in box)


def _flat(box: Box) -> list[float]:
    return [end for span in box for end in span]
