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
from nbclient import NotebookClient
from playwright.sync_api import sync_playwright

from mmf_teach.course.copies import notebooks_folder

# Seconds. Tests wait for events, so this only ends a test that has failed. It measures nothing.
PATIENCE = 120
OWN_HOSTS = ("127.0.0.1", "localhost")
SCREEN = {"width": 1280, "height": 720}
DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))
EVALUATE = """async (value) => {
  const { kernel } = jupyterapp.shell.currentWidget.sessionContext.session;
  const request = kernel.requestExecute({ code: "", silent: true, user_expressions: { value } });
  return (await request.done).content.user_expressions.value;
}"""
KERNEL_IS_IDLE = """(path) => {
  const notebook = window.jupyterapp?.shell.currentWidget;
  const kernel = notebook?.sessionContext?.session?.kernel;
  return notebook?.context?.path === path && kernel?.status === "idle";
}"""
# The notebook first, or its last messages would race the kernel's end.
CLOSE_NOTEBOOKS = """async () => {
  for (const notebook of [...jupyterapp.shell.widgets("main")]) {
    const session = notebook.sessionContext?.session?.id;
    if (notebook.context) notebook.dispose();
    if (session) await jupyterapp.serviceManager.sessions.shutdown(session);
  }
  sessionStorage.clear();
  localStorage.clear();
}"""
# anywidget gives a script two seconds, and logs an error if a busy machine takes longer.
NO_TIME_LIMITS = "AbortSignal.timeout = () => new AbortController().signal"
# Each kind of output: its plain text, and what it holds when it is ready.
KINDS = {
    "explorer": ("An interactive figure", "[data-drawn]"),
    "prediction": ("Predict: ", ".mmf-guesses"),
}
# For a server that many tests share: each runs the cells that it needs, and leaves no progress.
FORGETFUL = {"MMF_TEACH_AUTORUN": "off", "MMF_TEACH_PROGRESS": "off"}
BROWSERS = [
    "chromium-headless-shell",  # the same engine with no window system, and a third less work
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
        flags = [
            "--no-proxy-server",
            f"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE {', EXCLUDE '.join(OWN_HOSTS)}",
        ]
        browser = playwright.chromium.launch(executable_path=find_browser(), args=flags)
        browser.playwright = playwright  # only one can run at a time
        yield browser
        browser.close()


def find_firefox():
    return shutil.which("firefox-esr") or shutil.which("firefox")


def firefox_beside(browser):
    """An ordinary Firefox, from the Playwright that drives `browser`."""
    return browser.playwright.firefox.launch(channel="moz-firefox", executable_path=find_firefox())


def watched_page(browser, context=None, time_limits=False, **settings):
    """A page that cannot reach outside. `page.problems` lists errors and attempts to.

    Pages that are given one `context` share its cache.
    """
    page = (context or browser.new_context(**{"viewport": SCREEN} | settings)).new_page()
    page.set_default_timeout(PATIENCE * 1000)
    page.problems = problems = []
    page.is_lent = False

    def is_outside(url):
        return urlparse(url).hostname not in (None, *OWN_HOSTS)

    def on_request(request):
        if is_outside(request.url):
            problems.append(f"outside request: {request.url}")

    def on_console(message):
        if message.type == "error":
            problems.append(f"{message.text} {message.location.get('url', '')}")

    if browser.browser_type.name != "chromium":  # which has a flag, and so keeps its cache
        page.route(is_outside, lambda route: route.abort())
    if not time_limits:
        page.add_init_script(NO_TIME_LIMITS)
    page.on("request", on_request)
    page.on("console", on_console)
    page.on("pageerror", lambda error: problems.append(str(error)))
    return page


def execute(notebook, unattended=False, **settings):
    """Run a notebook in a new kernel, without a browser. No output is dropped for being late.

    The kernel is led to expect a page, and so sends live widgets, unless the run is `unattended`.
    """
    waits = {"startup_timeout": PATIENCE, "iopub_timeout": PATIENCE, "raise_on_iopub_timeout": True}
    client = NotebookClient(notebook, **waits, **settings)
    client.on_notebook_start = lambda **_: setattr(client.kc, "allow_stdin", not unattended)
    client.execute()


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def quieten_jupyterlab(configuration):
    """It neither saves nor asks about news by itself."""
    settings = configuration / "lab/user-settings/@jupyterlab/apputils-extension"
    settings.mkdir(parents=True, exist_ok=True)
    (documents := settings.with_name("docmanager-extension")).mkdir(exist_ok=True)
    (documents / "plugin.jupyterlab-settings").write_text('{"autosave": false}')  # it has a timer
    (settings / "notification.jupyterlab-settings").write_text('{"fetchNews": "false"}')


@contextmanager
def serving(command, url, home, variables=None):
    """Run a Jupyter server, with settings of its own under `home`, once `url` answers."""
    folders = ("JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR", "JUPYTER_DATA_DIR", "IPYTHONDIR")
    env = os.environ | {name: str(home / name.lower()) for name in folders} | (variables or {})
    quieten_jupyterlab(home / "jupyter_config_dir")
    with (log := home / "server.log").open("w") as output:
        server = subprocess.Popen(command, env=env, cwd=home, stdout=output, stderr=output)
    try:
        deadline = time.monotonic() + PATIENCE
        while True:
            with suppress(OSError), DIRECT.open(url, timeout=PATIENCE):
                break
            if server.poll() is not None or time.monotonic() > deadline:
                raise RuntimeError(f"The server did not start:\n{log.read_text()}")
            time.sleep(0.2)
        yield server
    finally:
        kill(server)


def kill(process):
    """End a process, and all that it started."""
    if process.poll() is None:
        for child in psutil.Process(process.pid).children(recursive=True):
            with suppress(psutil.Error):
                child.kill()
    process.kill()
    process.wait()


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

    def is_loaded_in(self, page):
        return not page.is_closed() and page.url.startswith(f"{self.address}/lab")

    def open(self, page, notebook):
        if self.is_loaded_in(page):
            self.command(page, "docmanager:open", path=notebook)
        else:
            workspace = secrets.token_hex(4)
            place = "notebooks" if self.app == "notebook" else f"lab/workspaces/{workspace}/tree"
            page.goto(f"{self.address}/{place}/{notebook}?token={self.token}")
        page.wait_for_function(KERNEL_IS_IDLE, arg=notebook)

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
        if page.is_lent:
            self.close_notebooks(page)
            return
        session = page.evaluate("jupyterapp.shell.currentWidget.sessionContext.session.id")
        page.context.close()
        url = f"{self.address}/api/sessions/{session}?token={self.token}"
        DIRECT.open(urllib.request.Request(url, method="DELETE")).close()

    def close_notebooks(self, page):
        """Close them unsaved and forget their answers. JupyterLab stays loaded."""
        page.evaluate(CLOSE_NOTEBOOKS)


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
        for _ in attempts(self.page):
            if self.value(expression) == value:
                return
        assert self.value(expression) == value


def attempts(page):
    """Turns of a loop that waits for something that has no event, until patience runs out."""
    deadline = time.monotonic() + PATIENCE
    while time.monotonic() < deadline:
        yield
        page.wait_for_timeout(50)


@contextmanager
def jupyterlab(home, app="jupyterlab", variables=FORGETFUL, port=None):
    """JupyterLab on a copy of the course. With `variables={}`, it is as a student has it."""
    folder = shutil.copytree(notebooks_folder(), home / "course", dirs_exist_ok=True)
    port, token = port or free_port(), secrets.token_hex(16)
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
    with serving(command, f"{address}/api", home, variables) as server:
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
    panel = page.evaluate("jupyterapp.shell.currentWidget.id")
    shown = page.locator(f'[id="{panel}"]')  # other notebooks may be open behind it
    cells = page.evaluate(
        f"{notebook}.widgets.map(cell => JSON.stringify(cell.model.toJSON().outputs))"
    )
    for i, outputs in enumerate(cells):
        assert '"output_type":"error"' not in (outputs or ""), outputs
        for kind, (text, ready) in KINDS.items():
            if text in (outputs or ""):
                page.evaluate(f"i => {notebook}.scrollToItem(i, 'start')", i)
                output = shown.locator(f'.jp-Cell[data-windowed-list-index="{i}"] .mmf-{kind}')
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
