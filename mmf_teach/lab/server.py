"""What the extension asks of Jupyter Server: its scripts, a folder's lessons and its progress."""

import getpass
import glob
import json
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from jupyter_server.auth.decorator import authorized
from jupyter_server.base.handlers import APIHandler, FileFindHandler
from jupyter_server.serverapp import ServerApp
from jupyter_server.utils import url_path_join
from tornado import web

from ..course.copies import notebooks_folder
from ..course.outline import lesson_paths, outline_of
from ..errors import InputError
from ..progress import file, is_switched_on, keeps_progress
from .shipped import shipped_cells

PACKAGE = Path(__file__).parents[1]
LARGEST_LESSON = 20_000_000  # bytes


def add_to(server: ServerApp) -> None:
    base = url_path_join(server.base_url, "mmf-teach")
    scripts = {"path": [str(PACKAGE)], "no_cache_paths": ["/"]}
    handlers: list[Any] = [
        (rf"{base}/static/([\w/]+\.(?:js|css))", FileFindHandler, scripts),
        (f"{base}/course", CourseHandler),
        (f"{base}/progress", ProgressHandler),
    ]
    server.web_app.add_handlers(".*$", handlers)
    if "filters" not in server.config.HTMLExporter:
        server.config.HTMLExporter.filters = {"clean_html": f"{__package__}.export.clean_html"}
    page = server.web_app.settings.setdefault("page_config_data", {})
    page["mmfTeach"] = {  # as js/types.d.ts describes it
        "script": f"{base}/static/lab/js/plugin.js",
        "lessonNames": [path.stem for path in lesson_paths(notebooks_folder())],
        "runsLessons": is_switched_on("MMF_TEACH_AUTORUN"),
        "keepsProgress": keeps_progress(),
        "isTemporary": _is_on_binder(),
    }


class FolderHandler(APIHandler):
    """Each request names a folder, by its path in the file browser."""

    auth_resource = "contents"

    @property
    def folder(self) -> Path:
        root = Path(self.settings["server_root_dir"]).expanduser()
        folder = Path(os.path.normpath(root / self.get_query_argument("folder", strip=False)))
        if not folder.is_relative_to(root) or not folder.is_dir():
            raise web.HTTPError(404, "There is no such folder.")
        return folder


class CourseHandler(FolderHandler):
    @web.authenticated
    @authorized
    def get(self) -> None:
        # A student who works in the installed notebooks themselves has no original to compare with.
        has_originals = not self.folder.samefile(notebooks_folder())
        course = {
            "owner": _owner_of(self.folder),
            "lessons": _outlines_in(self.folder),
            "shipped": shipped_cells() if has_originals else {},
        }
        self.finish(json.dumps(course))


class ProgressHandler(FolderHandler):
    """It never waits between reading the file and writing it, so two pages cannot interleave."""

    @web.authenticated
    @authorized
    def get(self) -> None:
        with self._reporting_faults():
            self.finish(json.dumps({"entries": file.read(self.folder)}))

    @web.authenticated
    @authorized
    def post(self) -> None:
        with self._reporting_faults():
            file.merge(self.folder, file.parse(self.request.body))
            self.finish("{}")

    @contextmanager
    def _reporting_faults(self) -> Iterator[None]:
        try:
            yield
        except InputError as fault:
            self.finish(json.dumps({"fault": str(fault)}))


def _outlines_in(folder: Path) -> list[dict[str, Any]]:
    outlines = []
    for path in lesson_paths(folder):
        with suppress(OSError, ValueError, TypeError, KeyError):  # it is no notebook
            if path.stat().st_size < LARGEST_LESSON and b"mmf_teach" in (text := path.read_bytes()):
                offered = sorted(
                    folder.glob(f"{glob.escape(path.stem)}-new*.ipynb"), key=os.path.getmtime
                )
                newer = {"newer": offered[-1].name} if offered else {}
                outlines.append(outline_of(path, json.loads(text)) | newer)
    ours = {id for each in outlines if each["name"] in shipped_cells() for id in _ids_in(each)}
    # A copy of a lesson, or a student's scratch notebook, asks nothing new.
    return [each for each in outlines if each["name"] in shipped_cells() or _ids_in(each) - ours]


def _ids_in(outline: dict[str, Any]) -> set[str]:
    return {*outline["predictions"], *outline["exercises"]}


def _is_on_binder() -> bool:
    return any(name in os.environ for name in ("BINDER_LAUNCH_HOST", "BINDER_REPO_URL"))


def _owner_of(folder: Path) -> str:
    """Whose copy in the browser this is. All students of a hub share the browser's storage.

    One that begins with "guest" may be offered to a later visitor, who must say that it is theirs.
    """
    if (user := os.environ.get("JUPYTERHUB_USER")) is None:
        with suppress(OSError, KeyError):  # a container's user may have no name
            return f"guest {getpass.getuser()} {folder}"
    return f"{'user' if user and not _is_on_binder() else 'guest'} {user} {folder}"
