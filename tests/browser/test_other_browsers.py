"""The main job in Firefox ESR and WebKitGTK: ``python build.py test --other-browsers``.

Neither has a driver in common with Chromium, so a page of the test's own frames the site,
works it, and reports back to the server.
"""

import json
import os
import shutil
import signal
import subprocess
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path
from urllib.parse import unquote

import pytest

from shikisa.views import answer
from support import close
from support.browser import PATIENCE_MS
from support.host import Host
from tooling.shell import DIST


@contextmanager
def running(*command, **settings):
    with subprocess.Popen(command, start_new_session=True, **settings) as process:
        try:
            yield process
        finally:
            os.killpg(process.pid, signal.SIGKILL)


@contextmanager
def firefox(url, home):
    settings = {"network.captive-portal-service.enabled": False, "network.proxy.type": 0}
    (home / "user.js").write_text(
        "".join(f"user_pref({json.dumps(k)}, {json.dumps(v)});\n" for k, v in settings.items())
    )
    command = ("firefox-esr", "--headless", "--no-remote", "--profile", home, url)
    with running(*command, env=os.environ | {"HOME": str(home)}):
        yield


@contextmanager
def webkit(url, home):
    program = next(Path("/usr/lib").glob("*/webkit*gtk-*/MiniBrowser"))
    with ExitStack() as stack:
        screen = stack.enter_context(running("Xvfb", "-displayfd", "1", stdout=subprocess.PIPE))
        display = f":{int(screen.stdout.readline())}"
        stack.enter_context(
            running(program, url, env=os.environ | {"DISPLAY": display, "HOME": str(home)})
        )
        yield


@pytest.mark.parametrize("launch", [firefox, webkit])
def test_the_main_job(launch, tmp_path):
    site = shutil.copytree(DIST, tmp_path / "site")
    shutil.copy(Path(__file__).with_name("main-job.js"), site)
    (site / "job.html").write_text(
        '<!doctype html><script type="module" src="main-job.js"></script>'
    )
    with Host(site) as host, launch(f"{host.url}job.html", tmp_path):
        deadline = time.monotonic() + 2 * PATIENCE_MS / 1000
        while not host.fetched("report?"):
            assert time.monotonic() < deadline, f"No report came. Fetched: {host.requests}"
            time.sleep(0.2)
    report = json.loads(unquote(next(p for p in host.requests if "report?" in p).partition("?")[2]))
    print(report["browser"])
    assert report["problem"] is None
    assert report["ciede2000"] == "2.04"  # Sharma's first pair
    assert report["chips"] > 150
    close([float(x) for x in report["underA"].split()], [48.47, -8.34, -35.36], 0.05)
    assert "51.25 -20.50 10.50" in report["corrected"].replace("−", "-")
    assert report["solidColours"] > 200
    steps = json.loads(answer("lessons", "{}"))["result"][1]["steps"]
    assert report["steps"] == [step["title"]["en"] for step in steps[:2]]
