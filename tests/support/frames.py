"""Small finite-element frames in SI, for second opinions. Y is up, and a node is its (x, y, z)."""

from itertools import pairwise

from Pynite import FEModel3D

E = 210e9
CASE = "Combo 1"


class Frame:
    def __init__(self):
        self.model = FEModel3D()
        self.model.add_material("steel", E, E / 2.6, 0.3, 7850)

    def node(self, x, y=0, z=0):
        name = f"{x:g},{y:g},{z:g}"
        if name not in self.model.nodes:
            self.model.add_node(name, x, y, z)
        return name

    def line(self, *points, A=1.0, I=1e-5, J=1e-5, pinned=False):
        """Members from point to point."""
        section = f"section {len(self.model.sections)}"
        self.model.add_section(section, A, I, I, J)
        for start, end in pairwise(points):
            name = f"member {len(self.model.members)}"
            self.model.add_member(name, self.node(*start), self.node(*end), "steel", section)
            if pinned:
                self.model.def_releases(name, Rzi=True, Rzj=True)

    def hold(self, point, freedoms="DX DY DZ RX RY RZ"):
        held = {f"support_{freedom}": True for freedom in freedoms.split()}
        self.model.def_support(self.node(*point), **held)

    def load(self, point, **loads):
        for direction, size in loads.items():
            self.model.add_node_load(self.node(*point), direction, size)

    def solved(self):
        self.model.analyze_linear()
        return self

    def at(self, point, result):
        """A displacement such as "DY" or a reaction such as "RxnFY"."""
        return getattr(self.model.nodes[self.node(*point)], result)[CASE]

    @property
    def greatest_moment(self):
        members = self.model.members.values()
        return max(max(abs(m.max_moment("Mz")), abs(m.min_moment("Mz"))) for m in members)


def simple_beam(span, loads, I=1e-5):
    """On supports at 0 and `span`. `loads` maps each place to a downward force."""
    frame = Frame()
    frame.line(*((x,) for x in sorted({0, span, *loads})), I=I)
    frame.hold((0,), "DX DY DZ RX")
    frame.hold((span,), "DY DZ")
    for x, force in loads.items():
        frame.load((x,), FY=-force)
    return frame
