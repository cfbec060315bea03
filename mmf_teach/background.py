"""HiGHS in a thread, since Python hears no Ctrl-C while HiGHS has the main one."""

import atexit
import threading
from typing import Any, Self

import highspy

SECONDS_TO_STOP, SECONDS_TO_STOP_AT_EXIT = 0.3, 5


class BackgroundSolve:
    """Runs from the start of a `with` block, and is told to stop at its end."""

    def __init__(self, highs: Any) -> None:
        self._highs = highs
        self._done = threading.Event()  # an interrupt can leave Thread.join in a wrong state

    def __enter__(self) -> Self:
        threading.Thread(target=self._run, name="mmf-teach HiGHS", daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        """HiGHS asks only now and then whether to stop, so it may be left to finish alone.

        It gets no callback before now, since each call would wait for a busy Python thread.
        """
        if not self._done.is_set():
            for poll in self._polls():
                poll.subscribe(lambda event: event.interrupt())
        if not self._done.wait(SECONDS_TO_STOP):
            # A thread that returns from HiGHS while Python is shutting down aborts the process.
            atexit.register(self._done.wait, SECONDS_TO_STOP_AT_EXIT)

    def is_done(self, seconds_to_wait: float) -> bool:
        return self._done.wait(seconds_to_wait)

    def _run(self) -> None:
        try:
            self._highs.run()
        finally:
            try:
                release_workers()
            finally:
                self._done.set()

    def _polls(self) -> tuple[Any, ...]:
        highs = self._highs
        return highs.cbSimplexInterrupt, highs.cbIpmInterrupt, highs.cbMipInterrupt


def release_workers() -> None:
    """As highspy's own thread does. Without this, Windows may deadlock as the thread ends.

    highspy calls the method a workaround, to be removed when HiGHS no longer needs it.
    """
    if reset := getattr(highspy.Highs, "resetThreadScheduler", None):
        reset(False)
