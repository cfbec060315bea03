"""The real launcher, with a real JupyterLab behind it."""

import json
import os
import subprocess
import sys
import urllib.error
import urllib.request

import pytest
from jupyter_client import BlockingKernelClient

from tests.support.harness import DIRECT, PATIENCE, free_port, serving

COMMAND = [sys.executable, "-P", "-m", "mmf_teach"]
CONFIGURATIONS = [
    "c.ServerApp.root_dir = c.ServerApp.preferred_dir = ELSEWHERE",
    "c.ServerApp.notebook_dir = c.FileContentsManager.root_dir = ELSEWHERE",
    "c.AsyncFileContentsManager.root_dir = c.AsyncLargeFileManager.root_dir = ELSEWHERE",
]


def fetch(url, data=None):
    with DIRECT.open(urllib.request.Request(url, data), timeout=PATIENCE) as reply:
        return reply.read().decode()


@pytest.mark.parametrize("configuration", CONFIGURATIONS)
@pytest.mark.sample(1)
@pytest.mark.slow
def test_it_opens_the_course_once_and_behind_a_token(tmp_path, configuration):
    course = tmp_path / "講義 é"
    for folder in (course, tmp_path / "elsewhere", tmp_path / "jupyter_config_dir"):
        folder.mkdir()
    (course / "random.py").write_text("raise SystemExit('my own random.py')")
    settings = configuration.replace("ELSEWHERE", repr(str(tmp_path / "elsewhere")))
    (tmp_path / "jupyter_config_dir/jupyter_server_config.py").write_text(settings)
    command = [*COMMAND, "--folder", str(course), "--no-browser"]
    address = f"http://127.0.0.1:{(port := free_port())}"

    with serving([*command, "--port", str(port)], f"{address}/api", tmp_path):
        runtime = tmp_path / "jupyter_runtime_dir"
        token = json.loads(next(runtime.glob("jpserver-*.json")).read_text())["token"]
        lesson = f"{address}/api/contents/00-start-here.ipynb"
        with pytest.raises(urllib.error.HTTPError, match="403"):
            fetch(lesson)
        assert json.loads(fetch(f"{lesson}?token={token}"))["type"] == "notebook"

        kernel = json.loads(fetch(f"{address}/api/kernels?token={token}", b"{}"))["id"]
        client = BlockingKernelClient(connection_file=str(runtime / f"kernel-{kernel}.json"))
        client.load_connection_file()
        client.start_channels()
        reply = client.execute(
            "import mmf_teach; mmf_teach.random_network()", reply=True, timeout=PATIENCE
        )
        client.stop_channels()
        assert reply["content"]["status"] == "ok"

        env = os.environ | {"JUPYTER_RUNTIME_DIR": str(runtime)}
        from_inside = [*COMMAND, "--no-browser"]
        again = subprocess.run(
            from_inside, cwd=course, env=env, capture_output=True, timeout=PATIENCE
        )
        assert f":{port}/lab/tree/00-start-here.ipynb?token={token}".encode() in again.stdout
        assert len(list(runtime.glob("jpserver-*.json"))) == 1
