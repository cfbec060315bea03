"""Several searches that take turns. Each is a generator that yields the work it has done."""

from collections.abc import Generator
from dataclasses import dataclass

# Work is counted, not timed, so that a solve takes the same path on every machine.
# A tick is very roughly a microsecond.
Ticks = float
Steps = Generator[Ticks, None, None]


@dataclass(eq=False)
class Runner:
    """A search whose `clock` runs at its work ÷ `share`. One that starts late has it set ahead."""

    steps: Steps
    share: float
    clock: float = 0


def in_turns(runners: list[Runner]) -> Steps:
    """Always advance the runner whose clock is behind. It ends when all have ended."""
    try:
        while runners:
            runner = min(runners, key=lambda runner: runner.clock)
            if (work := next(runner.steps, None)) is None:
                runners.remove(runner)
            else:
                runner.clock += work / runner.share
            yield work or 0
    finally:
        for runner in runners:
            runner.steps.close()  # which stops its thread, if it has one
