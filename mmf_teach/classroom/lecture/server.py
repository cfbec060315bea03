"""Voilà, which serves the widgets and their kernels, with the lecture's own pages."""

import re
import threading
import webbrowser
from collections.abc import Sequence
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from tornado.ioloop import IOLoop
from voila.app import Voila

from ..cells import Lesson
from . import hub, pages
from .lecture import Lecture

SETTINGS = [
    "--token",
    # If Notebook 7 or a hub's proxy is installed, Voilà would load its extension, and fail.
    "--VoilaConfiguration.extension_denylist=@jupyter-notebook/lab-extension",
    "--VoilaConfiguration.extension_denylist=@jupyterhub/jupyter-server-proxy",
]


class LectureServer(Voila):
    port: int

    def __init__(self, lessons: Sequence[Lesson], first: Lesson | None) -> None:
        super().__init__()
        self.lecture = Lecture(self, lessons, first)

    def serve(self, options: list[str]) -> None:
        """Until Ctrl-C."""
        folder = self.lecture.lessons[0].path.parent.resolve()
        self.initialize([str(folder), *SETTINGS, *options])
        if hub.is_on_a_hub() and self.base_url == "/":  # or else the lecturer has chosen one
            self._go_through_the_hub()
        self.start()

    def init_settings(self) -> dict[str, Any]:
        # At the root, this cookie would get in the way of a hub's own, which has the same name.
        return {**super().init_settings(), "xsrf_cookie_kwargs": {"path": self.base_url}}

    def init_handlers(self) -> list[Any]:
        def route(path: str, page: type) -> tuple[str, type, dict[str, Any]]:
            return re.escape(self.server_url) + path, page, {"lecture": self.lecture}

        ours = [
            route("(?:voila/tree.*)?", pages.Opening),
            route("contents", pages.Contents),
            route("voila/render/(.*)", pages.Slides),
            route("outputs/(.*)", pages.Outputs),
            route("voila/api/shutdown/(.*)", pages.Leaving),
            # Voilà has this only at the root, whatever the base URL.
            (re.escape(self.server_url) + "login", self.identity_provider.login_handler_class),
        ]
        return [*ours, *super().init_handlers(), route(".*", pages.Opening)]

    def listen(self) -> None:
        opening = self.lecture.first or self.lecture.lessons[0]
        IOLoop.current().add_callback(self.lecture.prepare, opening)
        super().listen()

    def stop(self) -> None:
        self.ioloop.run_sync(self.lecture.runs.close_all)
        super().stop()

    def launch_browser(self) -> None:
        """Voilà's own leaves out the token. A file keeps it from the list of processes."""
        address = escape(
            f"{self.connection_url}?{urlencode({'token': self.identity_provider.token})}"
        )
        file = Path(self.connection_dir) / "open.html"  # only its owner can read that folder
        file.write_text(f'<meta http-equiv="refresh" content="0;url={address}">', "utf-8")
        try:
            browser = webbrowser.get(self.browser or None)
        except webbrowser.Error:
            self.log.warning("No web browser was found. Open the address above yourself.")
            return
        threading.Thread(
            target=browser.open, args=(file.as_uri(), self.webbrowser_open_new)
        ).start()

    def _go_through_the_hub(self) -> None:
        """The token stays, since the machine's other users can reach the port without the hub."""
        hub.require_proxy()
        self.port = hub.free_port(self.port)
        self.port_retries = 0
        self.open_browser = False
        self.base_url = self.server_url = hub.proxied_path(self.port)
        self.custom_display_url = hub.public_address(self.base_url)
        if self.custom_display_url == self.base_url:
            advice = "In your browser's address bar, put the path below after the hub's host name."
            print(advice, flush=True)
