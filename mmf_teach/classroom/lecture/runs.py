"""Lessons running in their kernels: one for each open page, and one that is expected next."""

import asyncio
import os
from copy import deepcopy
from typing import Any
from uuid import uuid4

from nbformat import NotebookNode
from nbformat.v4 import new_notebook, new_output
from voila import __version__ as voila_version
from voila.app import Voila
from voila.execute import VoilaExecutor

from ..cells import tags


class Run:
    """The code cells of some slides, which start to run at once in a kernel of their own."""

    def __init__(self, app: Voila, slides: NotebookNode) -> None:
        self.kernel_id = str(uuid4())
        self.code = code_of(slides)
        self._app = app
        self._cells = deepcopy([cell for cell in slides.cells if cell.cell_type == "code"])
        for cell in self._cells:
            cell.outputs = []
        self._starting = asyncio.create_task(self._start_kernel(slides))
        self.work = asyncio.create_task(self._execute())

    def outputs(self) -> dict[int, list[NotebookNode]]:
        """By each cell's place in its notebook."""
        return {cell.metadata.lecture["place"]: cell.outputs for cell in self._cells}

    async def end(self) -> None:
        was_busy = self.work.cancel()
        await asyncio.wait([self._starting, self.work])
        if self.kernel_id in self._app.kernel_manager:
            await self._app.kernel_manager.shutdown_kernel(self.kernel_id, now=was_busy)

    async def _start_kernel(self, slides: NotebookNode) -> None:
        env = os.environ | {"SERVER_SOFTWARE": f"voila/{voila_version}"}
        # A kernel that knows its notebook keeps a student's progress, and a lecture must not.
        env.pop("JPY_SESSION_NAME", None)
        await self._app.kernel_manager.start_kernel(
            kernel_id=self.kernel_id, kernel_name=self._kernel_name(slides), path="", env=env
        )

    def _kernel_name(self, slides: NotebookNode) -> str:
        """The notebook's own kernel if it is here, or else one for its language."""
        wanted = slides.metadata.get("kernelspec", {})
        specs = self._app.kernel_spec_manager.get_all_specs()
        language = wanted.get("language", "python").lower()
        alike = [name for name in specs if specs[name]["spec"]["language"].lower() == language]
        if wanted.get("name") in specs:
            return str(wanted["name"])
        return "python3" if "python3" in alike or not alike else str(alike[0])

    async def _execute(self) -> None:
        # Errors are allowed, or one failing cell would empty the slides after it.
        settings = {"allow_errors": True, "show_tracebacks": True, "config": self._app.config}
        executor = VoilaExecutor(new_notebook(), **settings)
        executor.nb.cells = self._cells
        finished = 0
        try:
            await asyncio.shield(self._starting)  # a half-started kernel could not be ended
            executor.km = self._app.kernel_manager.get_kernel(self.kernel_id)
            await executor.async_start_new_kernel_client()
            for cell in self._cells:
                await executor.execute_cell(cell, None, finished, store_history=False)
                finished += 1
        except Exception as error:  # the kernel died, or never started
            fault = new_output("error", ename=type(error).__name__, evalue=str(error), traceback=[])
            for cell in self._cells[finished:]:
                cell.outputs.append(fault)
        finally:
            if executor.kc:
                executor.kc.stop_channels()


class Runs:
    """At most one run is ahead of the pages, which bounds the memory."""

    def __init__(self, app: Voila) -> None:
        self.open: dict[str, Run] = {}  # by kernel id
        self._app = app
        self._ahead: dict[str, Run] = {}  # by the lesson's file name
        self._endings: set[asyncio.Task[None]] = set()

    def prepare(self, name: str, slides: NotebookNode) -> None:
        """Run a lesson before any page asks for it."""
        if name not in self._ahead or self._ahead[name].code != code_of(slides):
            self.drop_ahead()
            self._ahead[name] = Run(self._app, slides)

    def take(self, name: str, slides: NotebookNode) -> Run:
        """A page's own run: the prepared one, unless the code has been edited since."""
        run = self._ahead.pop(name, None)
        if run and run.code != code_of(slides):
            self._end(run)
            run = None
        run = run or Run(self._app, slides)
        self.open[run.kernel_id] = run
        return run

    def drop_ahead(self, unless: str = "") -> None:
        for name in self._ahead.keys() - {unless}:
            self._end(self._ahead.pop(name))

    def close(self, kernel_id: str) -> None:
        if run := self.open.pop(kernel_id, None):
            self._end(run)

    async def close_all(self) -> None:
        self.drop_ahead()
        for kernel_id in list(self.open):
            self.close(kernel_id)
        await asyncio.gather(*self._endings)

    def _end(self, run: Run) -> None:
        ending = asyncio.create_task(run.end())
        self._endings.add(ending)  # asyncio itself keeps no hold on a task
        ending.add_done_callback(self._endings.discard)


def code_of(slides: NotebookNode) -> list[Any]:
    """All in a notebook that decides its outputs and where they go."""
    cells = [cell for cell in slides.cells if cell.cell_type == "code"]
    code = [(cell.metadata.lecture["place"], cell.source, tags(cell)) for cell in cells]
    return [slides.metadata.get("kernelspec"), *code]
