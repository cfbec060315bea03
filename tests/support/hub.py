"""A real JupyterHub on loopback, under a prefix, set up by the recipe in docs/teaching.md."""

import json
import os
import secrets
import shutil
import subprocess
import sys
import urllib.request
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlencode

import pytest
from traitlets.config import Config

from mmf_teach.course.copies import copy_course

from . import harness
from .handout import PATH, ROOT, recipe

PREFIX = "/jupyter/"
# What the recipe leaves to each hub: who may log in, and where their servers run.
SETTINGS = """
c.JupyterHub.bind_url = c.JupyterHub.public_url = {address!r} + "/"
c.JupyterHub.hub_bind_url = "http://127.0.0.1:{hub_port}"
c.ConfigurableHTTPProxy.api_url = "http://127.0.0.1:{proxy_port}"
c.ConfigurableHTTPProxy.command = [{proxy!r}]
c.JupyterHub.authenticator_class = "dummy"
c.DummyAuthenticator.password = {password!r}
c.Authenticator.allow_all = True
c.JupyterHub.spawner_class = "simple"
c.SimpleLocalProcessSpawner.home_dir_template = {homes!r} + "/{{username}}"
c.Spawner.cmd = [sys.executable, "-m", "jupyterhub.singleuser"]
c.Spawner.start_timeout = c.Spawner.http_timeout = {patience}
c.Spawner.env_keep = ["LANG", "MMF_TEACH_PATIENT", "OPENBLAS_NUM_THREADS"]
c.Spawner.environment = {{"PATH": {path!r}, "PYTHONPATH": {root!r}}}
c.Spawner.args += [
    "--allow-root",
    "--ServerApp.jpserver_extensions=tests.support.idling=True",
    "--LabApp.expose_app_in_browser=True",
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
]
c.JupyterHub.services[0]["api_token"] = {token!r} + "-culler"
c.JupyterHub.services += [{{"name": "tests", "api_token": {token!r}}}]
c.JupyterHub.load_roles += [
    {{"name": "tests", "services": ["tests"], "scopes": ["admin:servers", "access:servers"]}}
]
"""


def find_proxy():
    places = os.pathsep.join([str(ROOT / "node_modules/.bin"), os.environ["PATH"]])
    return shutil.which("configurable-http-proxy", path=places)


@dataclass
class Hub:
    address: str  # with the prefix, and no slash after it
    password: str
    token: str  # which may use and stop any server
    homes: Path
    server: subprocess.Popen

    def student(self, with_course=True):
        """A new user's name. Their home has the course in `course`, unless they will pull it."""
        name = f"student-{secrets.token_hex(3)}"
        harness.quieten_jupyterlab(self.homes / name / ".jupyter")
        if with_course:
            copy_course(self.homes / name / "course")
        return name

    def log_in(self, page, name, place="lab"):
        """Fill in the hub's form, go to `place` in the user's server, and wait for JupyterLab."""
        destination = urlencode({"next": f"{PREFIX}hub/user-redirect/{place}"})
        page.goto(f"{self.address}/hub/login?{destination}")
        page.get_by_label("Username").fill(name)
        page.get_by_label("Password").fill(self.password)
        page.get_by_label("Password").press("Enter")
        page.wait_for_url(f"{self.address}/user/{name}/lab**")
        page.wait_for_function("window.jupyterapp?.restored.then(() => true)")
        return self.lab_of(name)

    def log_out(self, page):
        page.goto(f"{self.address}/hub/logout")
        page.get_by_label("Username").wait_for()

    def lab_of(self, name):
        address = f"{self.address}/user/{name}"
        return harness.Lab(address, self.token, self.homes / name, self.server, "jupyterlab")

    def ask(self, path, method="GET", body=None):
        """The JSON at an address below the prefix, such as `user/NAME/api/kernels`."""
        data = None if body is None else json.dumps(body).encode()
        headers = {"Authorization": f"token {self.token}"}
        request = urllib.request.Request(f"{self.address}/{path}", data, headers, method=method)
        with harness.DIRECT.open(request, timeout=harness.PATIENCE) as reply:
            return json.loads(reply.read() or "null")

    def stop(self, name):
        self.ask(f"hub/api/users/{name}/server", "DELETE")

    def cull_kernels(self, page, name):
        """The server's own culler ends them, by the recipe's limits, but with no wait."""
        for _ in harness.attempts(page):  # it spares a kernel that is busy just then
            self.ask(f"user/{name}/idle", "POST", {})
            if not self.ask(f"user/{name}/api/kernels"):
                return
        raise AssertionError("The recipe does not cull kernels.")

    def cull_server(self, page, name):
        """A second run of the recipe's culler, with its rights, but with a limit of one second."""
        settings = Config()
        exec(recipe("# jupyterhub_config.py"), {"c": settings})
        command = [word for word in settings.JupyterHub.services[0]["command"] if "=" not in word]
        command += ["--timeout=1", "--cull-every=1", f"--url={self.address}/hub/api"]
        env = {"JUPYTERHUB_API_TOKEN": f"{self.token}-culler"}
        culler = subprocess.Popen(command, env=env)
        try:
            for _ in harness.attempts(page):
                if not self.ask(f"hub/api/users/{name}")["servers"]:
                    return
            raise AssertionError("The recipe does not cull servers.")
        finally:
            harness.kill(culler)


@contextmanager
def jupyterhub(home):
    address = f"http://127.0.0.1:{harness.free_port()}{PREFIX}".rstrip("/")
    password, token = secrets.token_hex(8), secrets.token_hex(16)
    settings = SETTINGS.format(
        address=address,
        hub_port=harness.free_port(),
        proxy_port=harness.free_port(),
        proxy=find_proxy(),
        password=password,
        token=token,
        homes=str(home / "homes"),
        patience=harness.PATIENCE,
        path=PATH,
        root=str(ROOT),
    )
    configuration = home / "jupyterhub_config.py"
    configuration.write_text(recipe("# jupyterhub_config.py") + settings)
    command = [sys.executable, "-m", "jupyterhub", f"--config={configuration}"]
    with harness.serving(command, f"{address}/hub/health", home) as server:
        yield Hub(address, password, token, home / "homes", server)


@pytest.fixture(scope="session")
def hub(browser, tmp_path_factory):
    """One hub for all tests. Each asks it for students of its own."""
    if sys.platform != "linux" or find_proxy() is None:
        message = "JupyterHub needs Linux, and its proxy: run `npm install`."
        (pytest.fail if os.environ.get("CI") else pytest.skip)(message)
    with jupyterhub(tmp_path_factory.mktemp("hub")) as hub:
        yield hub
