"""The command that puts an add-on into a CAD program."""

from __future__ import annotations

from pathlib import Path

import click

from hoistwright.cli import options
from hoistwright.cli.exits import failures_as_exits


@click.command()
@click.argument("program", type=click.Choice(("freecad", "inventor"), case_sensitive=False))
@click.option(
    "--to",
    type=options.PATH,
    metavar="DIR",
    help="FreeCAD's Mod folder, or the folder for the rules.",
)
def install(program: str, to: Path | None) -> None:
    """Copy FreeCAD's workbench or Inventor's rules into place. Run again, it updates them."""
    with failures_as_exits():
        if program == "freecad":
            _freecad(to)
        else:
            _inventor(to)


def _freecad(to: Path | None) -> None:
    from hoistwright.pipeline.add_ons.freecad import install_freecad

    for installed in install_freecad(to):
        print(f"Installed the workbench in {installed.folder}")
        for file in installed.kept:
            print(f"Kept your copy as {file}")
    print("Start FreeCAD anew, and choose the workbench Hoistwright.")


def _inventor(to: Path | None) -> None:
    from hoistwright.pipeline.add_ons.inventor import SOURCES, install_inventor

    files = install_inventor(to)
    for file in files:
        print(f"Wrote {file}" if file.name in SOURCES else f"Kept your copy as {file}")
    print(
        f"In Inventor's iLogic Configuration, add {files[0].parent} to the external rule folders."
    )
    print("Run the rule Hoistwright once in each document that an earlier version set up.")
