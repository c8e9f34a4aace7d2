"""Writes a family's table, and reads what a run made of it."""

import csv
from pathlib import Path

from stand import command

OUT = Path("out")


def rows_of(file=OUT / "family.csv"):
    with Path(file).open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def column(name, file=OUT / "family.csv"):
    return [row[name] for row in rows_of(file)]


def family(table, *options, design="stand", exits=0):
    """`table` is the file's text, or its bytes."""
    Path("range.csv").write_bytes(table.encode() if isinstance(table, str) else table)
    return command("family", design, "range.csv", "-o", OUT, *options, exits=exits)


def sweep(*ranges, options=(), design="stand", exits=0):
    varied = (word for text in ranges for word in ("--vary", text))
    return command("sweep", design, *varied, "-o", OUT, *options, exits=exits)
