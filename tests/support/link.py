"""A slow link on loopback, as between a student and Binder."""

import socket
import threading
import time
from contextlib import contextmanager, suppress
from dataclasses import replace
from queue import SimpleQueue
from urllib.parse import urlparse


@contextmanager
def distant(lab, round_trip):
    """The same Jupyter server, reached with `round_trip` more seconds there and back."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        _start(_accept, listener, urlparse(lab.address).port, round_trip / 2)
        yield replace(lab, address=f"http://127.0.0.1:{listener.getsockname()[1]}")


def _start(work, *arguments):
    threading.Thread(target=work, args=arguments, daemon=True).start()


def _accept(listener, port, delay):
    with suppress(OSError):
        while True:
            near, _ = listener.accept()
            far = socket.create_connection(("127.0.0.1", port))
            for source, target in ((near, far), (far, near)):
                target.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                on_the_way = SimpleQueue()
                _start(_read, source, on_the_way, delay)
                _start(_write, target, on_the_way)


def _read(source, on_the_way, delay):
    with suppress(OSError):
        while data := source.recv(1 << 16):
            on_the_way.put((time.monotonic() + delay, data))
    on_the_way.put((0, b""))


def _write(target, on_the_way):
    with suppress(OSError):
        for due, data in iter(on_the_way.get, (0, b"")):
            time.sleep(max(0, due - time.monotonic()))
            target.sendall(data)
        target.shutdown(socket.SHUT_WR)
