"""FreeCAD runs this. It calls the checks of the script that SCRIPT names, in their order."""

import json
import os
import runpy
import sys
import time
import traceback
from pathlib import Path

import FreeCAD


def main():
    script, outcomes = Path(os.environ["SCRIPT"]), {}
    sys.path.append(str(script.parent))
    try:
        for name, check in runpy.run_path(str(script)).items():
            if name.startswith("check_"):
                began = time.monotonic()
                try:
                    outcomes[name] = check()
                except Exception:
                    outcomes[name] = traceback.format_exc()
                print(f"{name}: {time.monotonic() - began:.1f} s", file=sys.__stderr__, flush=True)
        Path(os.environ["OUTCOMES"]).write_text(json.dumps(outcomes))
    except BaseException:
        traceback.print_exc(file=sys.__stderr__)
    sys.__stderr__.flush()
    os._exit(0)


if FreeCAD.GuiUp:
    from PySide import QtCore

    QtCore.QTimer.singleShot(0, main)
else:
    main()
