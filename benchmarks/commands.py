"""How long the commands take on a large class and on large files."""

import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from mmf_teach import read_network

from .machine import describe, header, row

STUDENTS = 300
SIZES = (50_000, 200_000)


def seconds_of(*words):
    started = time.perf_counter()
    subprocess.run([sys.executable, "-m", "mmf_teach", *words], capture_output=True, check=True)
    return f"{time.perf_counter() - started:.1f}"


def write_arcs(path, size):
    rng, nodes = random.Random(0), size // 10
    pairs = [(i, i + 1) for i in range(1, nodes)]
    pairs += [sorted(rng.sample(range(1, nodes + 1), 2)) for _ in range(size - len(pairs))]
    path.write_text("".join(f"{tail},{head},{rng.randint(1, 99)}\n" for tail, head in pairs))


def main():
    describe("numpy")
    header("task", "seconds")
    with tempfile.TemporaryDirectory() as folder:
        out, file = Path(folder) / "homework", Path(folder) / "arcs.csv"
        row(
            [
                f"`homework`, {STUDENTS} students",
                seconds_of("homework", out, "--students", str(STUDENTS)),
            ]
        )
        row([f"`mark`, {STUDENTS} students", seconds_of("mark", out, out / "answer-key.csv")])
        for size in SIZES:
            write_arcs(file, size)
            started = time.perf_counter()
            read_network(file, quiet=True)
            row([f"`read_network`, {size:,} arcs", f"{time.perf_counter() - started:.1f}"])
            row(
                [
                    f"`solve --time-limit 5`, {size:,} arcs",
                    seconds_of("solve", file, "--time-limit", "5"),
                ]
            )


if __name__ == "__main__":
    main()
