"""Whole runs of `tallcheck check`, as ratios to starting Python with the libraries. Runs on Linux and macOS."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import models

BASELINE = [sys.executable, "-c", "import numpy, pint, pydantic, yaml, rich.console"]
CASES = {
    "20-storey scheme": models.scheme(),
    "10,000 listed columns": models.listed_columns(10_000),
    "100,000 listed columns": models.listed_columns(100_000),
    "15-storey tower with a core": models.tower(15),
    "30-storey tower with a core": models.tower(30),
    "60-storey tower with a core": models.tower(60),
}
RUNS = 7


def run(command: list[str], statuses: tuple[int, ...] = (0, 1)) -> tuple[float, float]:
    """Seconds, and peak megabytes."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in statuses:
        sys.exit(f"{command} failed")
    return time.perf_counter() - start, usage.ru_maxrss / (1024**2 if sys.platform == "darwin" else 1024)


def checking(text: str, folder: str) -> list[str]:
    path = Path(folder, "timed.building.yaml")
    path.write_text(text, encoding="utf-8")
    return [sys.executable, "-m", "checker", "check", str(path)]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for name, text in CASES.items():
            if sys.argv[1:] and not any(word in name for word in sys.argv[1:]):
                continue
            command = checking(text, folder)
            megabytes = run(command)[1]
            # The two take turns, so that a busy moment slows them alike.
            pairs = [(run(BASELINE)[0], run(command)[0]) for _ in range(RUNS)]
            baseline, seconds = map(min, zip(*pairs, strict=True))
            ratio = statistics.median(ours / theirs for theirs, ours in pairs)
            print(f"{name:28} {seconds:6.2f} s  {ratio:5.2f} x {baseline:.2f} s  {megabytes:5.0f} MB")


if __name__ == "__main__":
    main()
