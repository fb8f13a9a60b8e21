import os
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def root():
    return Path(__file__).parents[2]


@pytest.fixture(scope="session", autouse=True)
def environment(root, tmp_path_factory):
    """Scripts import this clone's package, and their children strip its types only once."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", str(root / "python"), prepend=os.pathsep)
        patch.setenv("NODE_COMPILE_CACHE", str(tmp_path_factory.mktemp("compiled")))
        yield


@pytest.fixture
def run_script(tmp_path):
    """Starts a script in a Python of its own, in its own process group as a shell would."""
    started = []

    def start(source):
        (tmp_path / "script.py").write_text(source)
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        command = [sys.executable, "-u", "-W", "error::ResourceWarning", "script.py"]
        started.append(subprocess.Popen(command, cwd=tmp_path, start_new_session=True, **pipes))
        return started[-1]

    yield start
    for process in started:
        process.kill()
        process.communicate()
