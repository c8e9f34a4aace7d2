"""The items of a release that a design must still have, and whether it does."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import replace

from hoistwright.inputs.errors import DesignError, Place, Problem, advice, quoted
from hoistwright.model.digest import LastingDigests
from hoistwright.model.item import Instruction, Item
from hoistwright.model.model import Solution
from hoistwright.model.rating import Rating
from hoistwright.outputs.comparison import item_changes, items_by_number
from hoistwright.outputs.results import Json, results


class ReleasedItems:
    """Those that `names` give by number, name or role, with all that is in them. No names: all."""

    def __init__(self, state: Json, names: Sequence[str]) -> None:
        self._all = items_by_number(state)
        self.named = tuple(dict.fromkeys(n for name in names for n in self._numbers(name)))
        self.entries = {
            n: self._all[n] for top in self.named or [state["root"]] for n in self._in(top)
        }
        self._places = list(self._placed(state["root"], ""))
        self._ratings: dict[str, dict[str, Rating]] = {}
        for entry in self.entries.values():
            for name, stated in entry.get("ratings", {}).items():
                of_role, rating = self._ratings.setdefault(entry["role"], {}), Rating(**stated)
                of_role[name] = min(rating, of_role.get(name, rating))

    def put_into(self, solution: Solution) -> Solution:
        """A bought item that was ordered for more than this duty needs stays as it was ordered."""

        def rated(item: Item) -> Item:
            if not (item.order and item.role in self._ratings):
                return item
            order = item.order.at_least(self._ratings[item.role])
            number, text = order.texts
            return replace(item, number=number, specification=text, order=order)

        if not self._ratings:
            return solution
        root = solution.model.root.changed_by(rated)
        return replace(solution, model=replace(solution.model, root=root))

    def differing(self, solution: Solution) -> list[str]:
        digests, items = LastingDigests(), {i.number: i for i in solution.model.root.items()}
        return [
            number
            for number, entry in self.entries.items()
            if number not in items
            or digests.short(items[number]) != entry["fingerprint"]
            or _new_notes(entry, items[number].notes)
        ]

    def differences(self, solution: Solution) -> Iterator[str]:
        """In words. A group is named for a new note, or if nothing in it differs."""
        differing, now = self.differing(solution), items_by_number(results(solution))
        noted: dict[str, list[str]] = {}
        for number in differing:
            for note in _new_notes(self._all[number], now.get(number, {}).get("notes", ())):
                noted.setdefault(note, []).append(number)
        for note, (first, *others) in noted.items():
            who = f"{first} {self._all[first]['name']}"
            who += f" and {len(others)} more" if others else ""
            yield f'{who} (not released with the note "{note}")'
        for number in differing:
            old = self._all[number]
            if now.get(number, {}).get("fingerprint") == old["fingerprint"] or any(
                now.get(n, {}).get("fingerprint") != self._all[n]["fingerprint"]
                for n in (row["number"] for row in old.get("children", ()))
            ):
                continue
            in_its_role = [
                e for n, e in now.items() if e["role"] == old["role"] and n not in self._all
            ]
            new = now.get(number) or (in_its_role[0] if len(in_its_role) == 1 else None)
            what = "; ".join(item_changes(old, new)) if new else "no longer in the design"
            if new and new["number"] != number:
                what = f"now {new['number']}" + (f"; {what}" if what != "sizes" else "")
            yield f"{number} {old['name']} ({what})"

    def added(self, solution: Solution) -> Iterator[str]:
        """In words, the items that stand in a held group at a place that the release lacks."""
        places = {path for path, _ in self._places}
        held = {path for path, number in self._places if number in self.entries}
        new = {
            item.number: item
            for path, item in solution.model.root.named("/**").items()
            if path not in places and path.rpartition("/")[0] in held
        }
        return (
            f"{n} {item.name} (not in the release)" for n, item in new.items() if n not in self._all
        )

    def paths(self, numbers: Container[str]) -> list[str]:
        """Where those items were, as a check names them."""
        return [f"/{path}" for path, number in self._places if number in numbers]

    def remarks(self, plain: Solution, rated: Solution) -> Iterator[str]:
        """`plain` is `rated` before `put_into`."""
        for item in rated.model.root.items():
            was = self.entries.get(item.number, {"notes": item.notes}).get("notes", ())
            for note in (n for n in item.notes if isinstance(n, Instruction) and n not in was):
                yield f"{item.number} has a new instruction: {note}"
        parts = zip(plain.model.root.parts(), rated.model.root.parts(), strict=True)
        orders = {held.item.number: (own.item.order, held.item.order) for own, held in parts}
        for number, (needed, order) in orders.items():
            if not (needed and order and number in self.entries):
                continue
            if any(rating != needed.ratings[name] for name, rating in order.ratings.items()):
                yield (
                    f"{number} is rated for more than this duty. "
                    "Set any guard or limit that it has to this duty."
                )
            unstated = (
                its.text for name, its in needed.ratings.items() if name not in order.ratings
            )
            if clauses := "".join(unstated).lstrip(", "):
                yield f"{number} was not ordered so; its supplier must confirm: {clauses}."

    def _placed(self, number: str, path: str) -> Iterator[tuple[str, str]]:
        yield path, number
        for row in self._all[number].get("children", ()):
            for role in row["roles"]:
                yield from self._placed(row["number"], f"{path}/{role}" if path else role)

    def _in(self, number: str) -> Iterator[str]:
        yield number
        for row in self._all[number].get("children", ()):
            yield from self._in(row["number"])

    def _numbers(self, name: str) -> list[str]:
        def is_called(item: Json) -> bool:
            names = (item["number"], item["name"], item["name"].partition(",")[0], item["role"])
            return name.strip().casefold() in map(str.casefold, names)

        if found := [number for number, item in self._all.items() if is_called(item)]:
            return found
        known = [item[field] for item in self._all.values() for field in ("number", "name")]
        hint = advice(name, known, "give a number from its parts list", mark='"')
        cause = f"{quoted(name)} is not an item of the release; {hint}"
        raise DesignError(Problem(Place("--keep"), "", cause))


def _new_notes(entry: Json, notes: Iterable[str]) -> list[str]:
    """A note may be all that asks for something, such as a finer balance or grease for the cold."""
    return [n for n in notes if n not in entry.get("notes", ()) and not isinstance(n, Instruction)]
