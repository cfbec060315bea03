"""The JupyterLab extension. js/ starts lessons and keeps progress, and `server` answers it.

Every start of the server imports this package, so it imports nothing slow, such as NumPy.
"""

from typing import Any


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]


def _load_jupyter_server_extension(server: Any) -> None:
    from .server import add_to

    add_to(server)
