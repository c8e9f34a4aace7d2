"""The loop that self-weight and layout close: size, lay out, weigh, and size afresh."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TypeVar

from hoistwright.calc.calc import Calc
from hoistwright.calc.record import Selection
from hoistwright.calc.value import Value

State = TypeVar("State")
FREE_PASSES = 8
MAX_PASSES = 200


def settle(
    one_pass: Callable[[Calc, State], State],
    start: State,
    *,
    pins: Mapping[str, Value | str],
    factors: Mapping[str, Value],
) -> tuple[Calc, State]:
    """Repeat `one_pass` until it gives back the state that it was checked against.

    So the returned record verifies exactly the returned state. If the passes cycle, no selection
    may fall below the largest size that it had in the cycle, which ends on the heaviest design.
    """
    states, ranks = [start], list[dict[str, int]]()
    floors: dict[str, int] = {}
    for count in range(MAX_PASSES):
        calc = Calc(pins, factors, dict(floors))
        state = one_pass(calc, states[-1])
        if state == states[-1]:
            return calc, state
        ranks.append({e.id: e.rank for e in calc.entries if isinstance(e, Selection)})
        if floors or count >= FREE_PASSES or state in states:
            since = states.index(state) if state in states and not floors else -1
            for chosen in ranks[since:]:
                floors |= {id: max(rank, floors.get(id, 0)) for id, rank in chosen.items()}
        states.append(state)
    raise RuntimeError(f"The sizes did not settle in {MAX_PASSES} passes")
