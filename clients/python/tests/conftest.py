"""The tests run against the service and the command of a Release build."""

import os
import shutil
import subprocess
import tempfile
import threading
from pathlib import Path

import networkx as nx
import pytest
import requests

ROOT = Path(__file__).parents[3]
PROGRAM = ROOT / "Sbm.Api/bin/Release/net10.0/Sbm.Api"
KEY = "a-key-that-only-these-tests-use-0123456789"

# The program looks for .NET in the usual places, and not on the PATH.
os.environ.setdefault("DOTNET_ROOT", str(Path(shutil.which("dotnet")).resolve().parent))


@pytest.fixture(scope="session")
def service():
    # Under root PostgreSQL runs as another user, who cannot enter pytest's own folders.
    with tempfile.TemporaryDirectory(prefix="sbm-python-") as folder:
        os.chmod(folder, 0o755)
        settings = {name: value for name, value in os.environ.items() if not name.startswith(("Sbm__", "ConnectionS"))}
        settings.update(Sbm__DataDirectory=f"{folder}/data", Sbm__ApiKeys__tester=KEY)
        arguments = [PROGRAM, "serve", "--urls", "http://127.0.0.1:0"]
        with subprocess.Popen(arguments, env=settings, stdout=subprocess.PIPE, text=True) as process:
            try:
                address = next(line for line in process.stdout if line.startswith("Sbm is serving at ")).split()[-1]
                threading.Thread(target=process.stdout.read, daemon=True).start()
                yield address
            finally:
                process.terminate()
                process.wait()


@pytest.fixture(autouse=True)
def environment(service, monkeypatch):
    """A test uses the service, unless it sets server to ""."""
    monkeypatch.setenv("SBM_URL", service)
    monkeypatch.setenv("SBM_KEY", KEY)
    monkeypatch.setenv("SBM_COMMAND", str(PROGRAM))
    monkeypatch.setenv("no_proxy", "127.0.0.1")


@pytest.fixture(params=["service", "command"])
def server(request, service):
    return service if request.param == "service" else ""


@pytest.fixture
def api(service):
    def get(path):
        response = requests.get(f"{service}/v1/{path}", headers={"Authorization": f"Bearer {KEY}"})
        response.raise_for_status()
        return response.json()

    return get


@pytest.fixture
def cliques():
    """Three cliques of eight in a ring. The nodes of the first are awkward."""
    nodes = [1, "1", (1, "a"), "", " a", 2.5, frozenset({1}), "é\n\"x\"", *range(8, 24)]
    graph = nx.relabel_nodes(nx.ring_of_cliques(3, 8), dict(enumerate(nodes)))
    nx.set_node_attributes(graph, {node: f"club {index // 8}" for index, node in enumerate(nodes)}, "club")
    return graph
