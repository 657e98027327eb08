"""What the tables share: the launcher, a kernel installed for the run, and Markdown output."""

import os
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

FOLDER = Path(__file__).resolve().parent
LAUNCHER = str(FOLDER.parent / "conslab")


@contextmanager
def installed() -> Iterator[None]:
    with tempfile.TemporaryDirectory() as prefix:
        subprocess.run([LAUNCHER, "install", "--prefix", prefix], check=True, stdout=subprocess.DEVNULL)
        os.environ["JUPYTER_PATH"] = f"{prefix}/share/jupyter"
        yield


def milliseconds(action: Callable[[], object]) -> float:
    began = time.perf_counter()
    action()
    return (time.perf_counter() - began) * 1000


def heading(*titles: str) -> None:
    row(*titles)
    print("|---|" + "---:|" * (len(titles) - 1))


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)
