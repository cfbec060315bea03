import re
import shlex
import socket
import sys
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from playwright.sync_api import expect

from mmf_teach import InputError
from mmf_teach.classroom.lecture.hub import free_port, public_address, require_proxy
from tests.support import harness, wall

IN_A_TERMINAL = """async (command) => {
  const terminal = await jupyterapp.serviceManager.terminals.startNew();
  terminal.send({ type: "stdin", content: [command + "\\r"] });
}"""
ADDRESS = re.compile(r"(?m)^\S*/proxy/absolute/(\d+)/\?token=\w+$")


def test_the_address_that_the_hubs_terminal_prints(hub, browser, page):
    name = hub.student()
    with browser.new_context() as own:
        hub.log_in(lab := own.new_page(), name)
        lecture = f"{shlex.quote(sys.executable)} -m mmf_teach lecture 0"
        lab.evaluate(IN_A_TERMINAL, f"cd ~/course; {lecture} >~/lecture.log 2>&1")
        (log := hub.homes / name / "lecture.log").touch()
        for _ in harness.attempts(lab):
            if printed := ADDRESS.search(log.read_text()):
                break
        assert printed, log.read_text()
        address = printed[0]
        lab.close()

        wall_page = harness.watched_page(browser, own)
        wall_page.goto(address)
        wall.arrive(wall_page, "0. Start here")
        wall_page.keyboard.press("PageDown")
        wall_page.get_by_role("button", name="Send").click()
        expect(wall_page.locator(".now .mmf-title").first).to_have_text("Sent so far: 4")
        wall_page.get_by_role("link", name="Contents").click()
        wall_page.get_by_role("button", name="New class").click()
        expect(wall_page.get_by_role("status")).to_contain_text("A new class has begun")
        assert any("Kernel shutdown" in log.read_text() for _ in harness.attempts(wall_page))
        assert wall_page.problems == []

    # The token is not enough without the hub's login, nor the machine without the token.
    assert "/hub/login" in page.request.get(address).url
    path = f"/jupyter/user/{name}/proxy/absolute/{printed[1]}/"
    direct = page.request.get(f"http://localhost:{printed[1]}{path}contents")
    assert f"{path}login" in direct.url and direct.ok and "Start here" not in direct.text()
    hub.stop(name)


def test_a_server_without_the_proxy_is_told_what_to_install(monkeypatch):
    class WithoutTheProxy(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), WithoutTheProxy) as server:
        threading.Thread(target=server.handle_request, daemon=True).start()
        url = f"http://127.0.0.1:{server.server_port}/user/a/"
        monkeypatch.setenv("JUPYTERHUB_SERVICE_URL", url)
        with pytest.raises(InputError, match="pip install jupyter-server-proxy"):
            require_proxy()


def test_the_address_is_whole_if_the_hub_knows_its_name(monkeypatch):
    monkeypatch.setenv("JUPYTERHUB_HOST", "")
    monkeypatch.setenv("JUPYTERHUB_PUBLIC_URL", "")
    assert public_address("/user/a/proxy/") == "/user/a/proxy/"
    monkeypatch.setenv("JUPYTERHUB_PUBLIC_URL", "https://hub.example/user/a/")
    assert public_address("/user/a/proxy/") == "https://hub.example/user/a/proxy/"


def test_a_port_that_another_lecturer_has_is_passed_over():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert free_port(port) not in (0, port)
