"""A study of the tiny machine whose answer a test sets, for testing all that surrounds a solver."""

from io import BytesIO

from matplotlib.figure import Figure

from hoistwright.fea.findings import Comparison, Finding, Mesh, Picture, SolverError, Study

ANSWER = {"share": 1.0, "unsafe_if": "higher"}


def studies(solution):
    hand = solution.sizing.values["post.force"]

    def run(cores):
        if ANSWER["share"] is None:
            raise SolverError("The post: the solver found no answer")
        Figure((1, 1)).savefig(png := BytesIO(), format="png")
        comparison = Comparison(
            id="post.force",
            what="Force in a post",
            case="Rated load",
            hand=hand,
            fe=hand * ANSWER["share"],
            coarse=hand * ANSWER["share"] / 1.02,
            method="At its foot.",
            checks=("post.strength",),
            unsafe_if=ANSWER["unsafe_if"],
        )
        return Finding(
            solver="A solver",
            model=("One post.",),
            meshes=(Mesh(2, 1), Mesh(3, 2)),
            comparisons=(comparison,),
            pictures=(Picture("The post", png.getvalue()),),
        )

    return [Study("post", "Post as a beam", "beams", run), Study("foot", "Foot", "solids", run)]
