"""Typeset documents, by Typst. The compiler and its fonts come in a wheel, so no TeX is needed."""

from __future__ import annotations

import json
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from hoistwright.outputs.font import font_file

STYLE = Path(__file__).with_name("style.typ")


def typeset_pdf(template: Path, data: object, files: Mapping[str, bytes] | None = None) -> bytes:
    """The same bytes on every run and every computer.

    The template reads `json("data.json")`, imports `style.typ` and finds `files`, such as
    pictures, by their names. Users' text must reach it only as data, where it can't be markup.
    """
    import typst

    sources = {
        "main.typ": template.read_bytes(),
        STYLE.name: STYLE.read_bytes(),
        "fallback.ttf": Path(font_file()).read_bytes(),
        "data.json": json.dumps(data, allow_nan=False).encode(),
        **(files or {}),
    }
    with TemporaryDirectory() as folder:  # from memory the compiler takes text, but no pictures
        for name, content in sources.items():
            Path(folder, name).write_bytes(content)
        # Tags for screen readers would double the size and the time of a long calculation.
        main = str(Path(folder, "main.typ"))
        pdf = typst.compile(
            main,
            root=folder,
            format="pdf",
            font_paths=[folder],
            ignore_system_fonts=True,
            pdf_tags=False,
        )
        # The compiler keeps its work, up to 200 MB, until ten more documents have not used it.
        Path(main).write_bytes(b"")
        for _ in range(11):
            typst.compile(main, root=folder, format="svg", ignore_system_fonts=True)
    return pdf
