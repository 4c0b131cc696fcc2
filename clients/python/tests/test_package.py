"""The package as a newcomer meets it."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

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
