"""The package as a newcomer meets it."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import PROGRAM, ROOT

import sbm

PACKAGE = Path(__file__).parents[1]


def test_pip_installs_it_from_a_git_url_with_its_types(tmp_path, monkeypatch):
    clone, site = tmp_path / "clone", tmp_path / "site"
    shutil.copytree(PACKAGE, clone / "clients/python")
    git = ["git", "-C", clone, "-c", "user.name=Test", "-c", "user.email=test@localhost", "-c", "commit.gpgsign=false"]
    for step in (["init"], ["add", "."], ["commit", "--message", "Package"]):
        subprocess.run([*git, *step], check=True, capture_output=True)
    offline = ["--no-index", "--no-deps", "--no-build-isolation", "--no-compile"]
    url = f"git+{clone.as_uri()}#subdirectory=clients/python"

    subprocess.run([sys.executable, "-m", "pip", "install", *offline, "--target", site, url], check=True)

    monkeypatch.setenv("PYTHONPATH", str(site))
    script = "import sys, sbm; print(sbm.__file__, {'networkx', 'igraph', 'scipy'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == f"{site}/sbm/__init__.py set()\n"
    assert (site / "sbm/py.typed").exists()


def test_a_wheel_for_a_platform_runs_the_command_that_it_holds(tmp_path):
    command, site = tmp_path / "command", tmp_path / "site"
    shutil.copytree(PROGRAM.parent, command, ignore=shutil.ignore_patterns("runtimes"))
    (command / PROGRAM.name).rename(command / "sbm")
    building = {**os.environ, "PYTHON": sys.executable}
    wheel = subprocess.check_output([ROOT / "scripts/make-wheel.sh", command, "linux-x64", tmp_path], env=building)
    install = ["install", "--no-index", "--no-deps", "--no-compile", "--target", site, wheel.strip()]
    subprocess.run([sys.executable, "-m", "pip", *install], check=True)

    script = "import networkx, sbm; print(sbm.fit(networkx.ring_of_cliques(3, 8)).communities.nunique())"
    bare = {"PYTHONPATH": str(site), "DOTNET_ROOT": os.environ["DOTNET_ROOT"], "HOME": str(tmp_path), "PATH": ""}
    assert subprocess.check_output([sys.executable, "-c", script], env=bare, text=True) == "3\n"
    assert wheel.strip().endswith(f"-{sbm.__version__}-py3-none-manylinux_2_28_x86_64.whl".encode())
    assert subprocess.check_output([PROGRAM, "--version"], text=True).startswith(sbm.__version__)


def run_examples(page):
    variables = {}
    for example in re.findall(r"```python\n(.*?)```", (PACKAGE.parents[1] / page).read_text(), re.DOTALL):
        exec(example, variables)
    return variables


@pytest.mark.parametrize("page", ["README.md", "docs/clients.md", "clients/python/README.md"])
def test_the_examples_run_as_they_stand(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    variables = run_examples(page)

    assert variables["result"].nodes.index.tolist() == list(variables["graph"])
    assert variables["result"].has_structure


def test_the_example_of_documents_and_words_finds_the_topics_and_mixtures():
    variables = run_examples("docs/weights.md")

    assert sorted(map(sorted, variables["topics"])) == sorted(map(sorted, variables["themes"]))
    assert (abs(variables["mixtures"].max(axis=1) - 0.8) < 0.2).all()
