"""On a JupyterHub, the lecture is reached through the proxy in the user's own server."""

import os
import socket
import urllib.error
import urllib.request
from importlib.util import find_spec
from urllib.parse import urljoin

from ...clock import patience
from ...errors import InputError
from ...text import warn

SECONDS_TO_ANSWER = patience(5)
REMEDY = (
    "Ask the hub's administrator to run `pip install jupyter-server-proxy` in the environment of"
    " the users' servers. Then stop and start your server, under File ▸ Hub Control Panel."
)


def is_on_a_hub() -> bool:
    return bool(os.environ.get("JUPYTERHUB_SERVICE_PREFIX"))


def proxied_path(port: int) -> str:
    return f"{os.environ['JUPYTERHUB_SERVICE_PREFIX'].rstrip('/')}/proxy/absolute/{port}/"


def public_address(path: str) -> str:
    """Only the path, if the hub has not told its servers under what name it is known."""
    known = os.environ.get("JUPYTERHUB_PUBLIC_URL") or os.environ.get("JUPYTERHUB_HOST", "")
    return urljoin(known, path)


def free_port(wanted: int) -> int:
    """The port is part of every address, so it must be settled before the server starts."""
    with socket.socket() as probe:
        try:
            probe.bind(("127.0.0.1", wanted))
        except OSError:  # another user of this machine has it
            probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


def require_proxy() -> None:
    """Ask the user's server, since its environment may not be ours. That takes no login."""
    server = os.environ.get("JUPYTERHUB_SERVICE_URL", "").rstrip("/")
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}), _NoRedirects)
    try:
        direct.open(f"{server}/server-proxy/servers-info", timeout=SECONDS_TO_ANSWER).close()
    except urllib.error.HTTPError as refusal:
        if refusal.code == 404:
            problem = "On a JupyterHub the lecture needs jupyter-server-proxy, which is missing."
            raise InputError(f"{problem} {REMEDY}") from None
    except (OSError, ValueError):  # the server cannot be asked
        if find_spec("jupyter_server_proxy") is None:
            warn(f"If the address gives an error 404, jupyter-server-proxy is missing. {REMEDY}")


class _NoRedirects(urllib.request.HTTPRedirectHandler):
    """Being sent to the login already shows that the page exists."""

    def redirect_request(self, *arguments: object, **more: object) -> None:
        return None
