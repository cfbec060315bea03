"""Which class is in the room. A page keeps the answers to predictions under its id."""

import secrets
import time

LONGEST_PAUSE = 3 * 3600  # seconds between two pages of one class


class PresentClass:
    def __init__(self) -> None:
        self.start_anew()

    def start_anew(self) -> None:
        self._id = secrets.token_hex(8)
        self._last_seen = time.time()  # the monotonic clock stops while a laptop sleeps

    def id_for_a_page(self) -> str:
        """A server that was left running has a new class before it."""
        if time.time() - self._last_seen > LONGEST_PAUSE:
            self.start_anew()
        self._last_seen = time.time()
        return self._id
