"""No benchmark may be more than a fifth slower than in the last release.

    scripts/python -m caresites.benchmarks.last_release ["NAME ARGUMENT ..." ...]

Each command runs in both checkouts at once, so that both meet the same load, and is timed whole. That needs
two free cores. The default ones end by a proof, and not at a time limit.
"""

from __future__ import annotations

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from ..tests.support.data import data_folder
from .harness import Targets, timed
from .release import LAST_RELEASE, ROOT, release

COMMANDS = (
    "orlib --model median",
    "orlib --model center",
    "solver paper",
    "rules moves devon",
    "rules minimum",
    "rules tenfold",
    "interchange 0",
)


def seconds_of(command: str, root: Path) -> float:
    name, *arguments = command.split()
    path = os.pathsep.join([str(root.parent)] * (root != ROOT) + [os.environ["PYTHONPATH"]])
    environment = {**os.environ, "PYTHONPATH": path, "CARESITES_DATA": str(data_folder())}
    line = [sys.executable, "-m", f"caresites.benchmarks.{name}", *arguments]
    done, seconds = timed(partial(subprocess.run, line, env=environment, capture_output=True, check=False))
    if b"Traceback" in done.stderr or not done.stdout:
        raise SystemExit(done.stderr.decode())
    return seconds


def main() -> int:
    targets = Targets()
    with release(LAST_RELEASE) as old, ThreadPoolExecutor(2) as pool:
        for command in sys.argv[1:] or COMMANDS:
            before, now = pool.map(partial(seconds_of, command), (old, ROOT))
            targets.check(
                command, now <= 1.2 * before, f"{now / before:.2f} times: {now:.1f} against {before:.1f} s"
            )
    return targets.exit_code


if __name__ == "__main__":
    sys.exit(main())
