"""A real Chromium and a real JupyterLab, for the browser tests and the benchmark."""

import os
import secrets
import shutil
import socket
import subprocess
import sys
import time
import urllib.request
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlparse

import nbformat
import psutil
from playwright.sync_api import sync_playwright

from mmf_teach.course.copies import notebooks_folder

SCREEN = {"width": 1280, "height": 720}
DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))
EVALUATE = """async (value) => {
  const { kernel } = jupyterapp.shell.currentWidget.sessionContext.session;
  const request = kernel.requestExecute({ code: "", silent: true, user_expressions: { value } });
  return (await request.done).content.user_expressions.value;
}"""
# Each kind of output: its plain text, and what it holds when it is ready.
KINDS = {
    "explorer": ("An interactive figure", "[data-drawn]"),
    "prediction": ("Predict: ", ".mmf-guesses"),
}
BROWSERS = [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "microsoft-edge",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    r"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
]


def find_browser():
    names = [os.environ["MMF_BROWSER"]] if "MMF_BROWSER" in os.environ else BROWSERS
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        flags = ["--enable-unsafe-swiftshader"]  # WebGL without a graphics card
        browser = playwright.chromium.launch(executable_path=find_browser(), args=flags)
        browser.playwright = playwright  # only one can run at a time
        yield browser
        browser.close()


def find_firefox():
    return shutil.which("firefox-esr") or shutil.which("firefox")


def firefox_beside(browser):
    """An ordinary Firefox, from the Playwright that drives `browser`."""
    return browser.playwright.firefox.launch(channel="moz-firefox", executable_path=find_firefox())


def watched_page(browser, **settings):
    """A page that cannot reach outside. `page.problems` lists errors and attempts to."""
    page = browser.new_context(**{"viewport": SCREEN} | settings).new_page()
    page.set_default_timeout(60_000)
    page.problems = problems = []

    def block(route):
        problems.append(f"outside request: {route.request.url}")
        route.abort()

    def on_console(message):
        if message.type == "error":
            problems.append(f"{message.text} {message.location.get('url', '')}")

    page.route(lambda url: urlparse(url).hostname not in (None, "127.0.0.1", "localhost"), block)
    page.on("console", on_console)
    page.on("pageerror", lambda error: problems.append(str(error)))
    return page


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def serving(command, url, home):
    """Run a Jupyter server, with settings of its own under `home`, once `url` answers."""
    folders = ("JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR", "JUPYTER_DATA_DIR", "IPYTHONDIR")
    env = os.environ | {name: str(home / name.lower()) for name in folders}
    settings = home / "jupyter_config_dir/lab/user-settings/@jupyterlab/apputils-extension"
    settings.mkdir(parents=True, exist_ok=True)
    (settings / "notification.jupyterlab-settings").write_text('{"fetchNews": "false"}')
    with (log := home / "server.log").open("w") as output:
        server = subprocess.Popen(command, env=env, cwd=home, stdout=output, stderr=output)
    try:
        deadline = time.monotonic() + 90
        while True:
            with suppress(OSError), DIRECT.open(url, timeout=5):
                break
            if server.poll() is not None or time.monotonic() > deadline:
                raise RuntimeError(f"The server did not start:\n{log.read_text()}")
            time.sleep(0.2)
        yield server
    finally:
        with suppress(psutil.Error):
            for process in psutil.Process(server.pid).children(recursive=True):
                with suppress(psutil.Error):
                    process.kill()
        server.kill()
        server.wait()


@dataclass
class Lab:
    address: str
    token: str
    folder: Path
    server: subprocess.Popen
    app: str  # "jupyterlab", or "notebook" for Notebook 7

    def write(self, *sources):
        """A new notebook with these cells, by its name."""
        cells = [nbformat.v4.new_code_cell(source) for source in sources]
        kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
        name = f"scratch-{secrets.token_hex(4)}.ipynb"
        nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata=kernel), self.folder / name)
        return name

    def open(self, page, notebook):
        workspace = secrets.token_hex(4)
        place = "notebooks" if self.app == "notebook" else f"lab/workspaces/{workspace}/tree"
        page.goto(f"{self.address}/{place}/{notebook}?token={self.token}")
        page.wait_for_function(
            "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status"
            " === 'idle'"
        )

    def command(self, page, name, **arguments):
        page.evaluate(
            "async ([name, args]) => { await jupyterapp.commands.execute(name, args) }",
            [name, arguments],
        )

    def run(self, page, notebook):
        self.open(page, notebook)
        self.command(page, "notebook:run-all-cells")

    def evaluate(self, page, expression):
        """The repr of a Python expression in the open notebook's kernel."""
        result = page.evaluate(EVALUATE, expression)
        assert result["status"] == "ok", result
        return result["data"]["text/plain"]

    def close(self, page):
        """The page first, or its last messages would race the kernel's end."""
        session = page.evaluate("jupyterapp.shell.currentWidget.sessionContext.session.id")
        page.context.close()
        url = f"{self.address}/api/sessions/{session}?token={self.token}"
        DIRECT.open(urllib.request.Request(url, method="DELETE")).close()


class Desk:
    """A notebook of one cell, which is rewritten and run for each explorer."""

    def __init__(self, lab, page):
        self.lab, self.page = lab, page
        imports = "import mmf_teach as mmf\nfrom mmf_teach import examples, explore"
        lab.run(page, lab.write(imports))

    def run(self, code):
        cell = "jupyterapp.shell.currentWidget.content.widgets[0]"
        self.page.evaluate(f"code => {cell}.model.sharedModel.setSource(code)", code)
        self.page.evaluate("jupyterapp.shell.currentWidget.content.activeCellIndex = 0")
        self.lab.command(self.page, "notebook:run-cell")

    def show(self, call, before=""):
        """`explore.CALL`, which the kernel knows as `shown`."""
        self.run(f"{before}\n(shown := explore.{call})".strip())
        return next(explorers(self.page))

    def value(self, expression):
        return self.lab.evaluate(self.page, expression)

    @contextmanager
    def frozen_kernel(self):
        kernel = psutil.Process(int(self.value("__import__('os').getpid()")))
        kernel.suspend()
        try:
            yield
        finally:
            kernel.resume()

    def comes_to(self, expression, value):
        """The kernel hears of a move a moment after the page has shown it."""
        deadline = time.monotonic() + 20
        while self.value(expression) != value and time.monotonic() < deadline:
            self.page.wait_for_timeout(100)
        assert self.value(expression) == value


@contextmanager
def jupyterlab(home, app="jupyterlab"):
    """JupyterLab on a copy of the course, as a student has it."""
    folder = shutil.copytree(notebooks_folder(), home / "course", dirs_exist_ok=True)
    port, token = free_port(), secrets.token_hex(16)
    command = [
        *(sys.executable, "-m", app, "--no-browser", "--allow-root"),
        f"--port={port}",
        f"--IdentityProvider.token={token}",
        f"--ServerApp.root_dir={folder}",
        "--LabApp.expose_app_in_browser=True",
        "--JupyterNotebookApp.expose_app_in_browser=True",
        "--LabApp.news_url=None",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly",
    ]
    address = f"http://127.0.0.1:{port}"
    with serving(command, f"{address}/api", home) as server:
        yield Lab(address, token, folder, server, app)


def explorers(page):
    """Each explorer of the open notebook, scrolled into view and drawn. Predictions are passed."""
    for kind, output in shown_in_order(page):
        if kind == "prediction":
            output.get_by_role("button", name="Just show me").click()
        else:
            yield output


def shown_in_order(page):
    """Each "explorer" and "prediction". The caller must answer a prediction to get further."""
    notebook = "jupyterapp.shell.currentWidget.content"
    cells = page.evaluate(
        f"{notebook}.widgets.map(cell => JSON.stringify(cell.model.toJSON().outputs))"
    )
    for i, outputs in enumerate(cells):
        assert '"output_type":"error"' not in (outputs or ""), outputs
        for kind, (text, ready) in KINDS.items():
            if text in (outputs or ""):
                page.evaluate(f"i => {notebook}.scrollToItem(i, 'start')", i)
                output = page.locator(f'.jp-Cell[data-windowed-list-index="{i}"] .mmf-{kind}')
                output.locator(ready).wait_for()
                output.scroll_into_view_if_needed()
                yield kind, output


def move(explorer, control, how):
    """Press a button, choose from a menu by label, or move a control by so many steps."""
    if control[0].isupper():
        explorer.get_by_role("button", name=control).press("Enter")
        return
    field = explorer.locator(f".mmf-control-{control} :is(select, input, .noUi-handle)").first
    if isinstance(how, str):
        field.select_option(label=how)
        return
    for _ in range(abs(how)):
        field.press("ArrowUp" if how > 0 else "ArrowDown")
