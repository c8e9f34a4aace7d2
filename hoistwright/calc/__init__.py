"""What a rule, a value, a check and a selection are."""

from hoistwright.calc.arithmetic import greatest, least
from hoistwright.calc.calc import Calc
from hoistwright.calc.errors import Misfit, NoRow, PinError
from hoistwright.calc.record import Check, Diagram, Selection, Sizing, Step, Tackle
from hoistwright.calc.rule import RULES, Rule, rule
from hoistwright.calc.settle import settle
from hoistwright.calc.value import GRAVITY, Term, Value, given

__all__ = [
    "GRAVITY",
    "RULES",
    "Calc",
    "Check",
    "Diagram",
    "Misfit",
    "NoRow",
    "PinError",
    "Rule",
    "Selection",
    "Sizing",
    "Step",
    "Tackle",
    "Term",
    "Value",
    "given",
    "greatest",
    "least",
    "rule",
    "settle",
]
