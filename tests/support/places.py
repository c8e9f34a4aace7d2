"""Where the checkout's folders lie."""

from pathlib import Path

SUPPORT = Path(__file__).parent
TESTS = SUPPORT.parent
CHECKOUT = TESTS.parent
EXAMPLES = CHECKOUT / "examples"
