"""Keys, outages and Ctrl-C."""

import os
import pickle
import signal
import subprocess
import sys
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from types import SimpleNamespace

import networkx as nx
import pytest
import requests

import sbm
from sbm import _connection

ENDLESS = """
import sys, networkx, sbm
try:
    sbm.sample(networkx.ring_of_cliques(3, 8), samples=10**6, thin=10**5, chains=1, progress=True, server=sys.argv[1])
except sbm.Interrupted as stop:
    print(len(stop.result.nodes), "stopped-early" in [warning.code for warning in stop.result.warnings])
"""


@pytest.fixture
def pauses(monkeypatch):
    """The client's clock moves only by its pauses, which take no time."""
    taken = []
    monkeypatch.setattr(_connection, "time", SimpleNamespace(sleep=taken.append, monotonic=lambda: 1 + sum(taken)))
    return taken


@pytest.fixture
def proxy(service):
    """Stands before the service. `fault` may answer a request with a status, or have its answer "lost"."""

    class Relay(BaseHTTPRequestHandler):
        def relay(self):
            body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
            fault = self.server.fault(self)
            if isinstance(fault, int):
                return self.answer(fault, {"Retry-After": "7"}, b"")
            answer = requests.request(self.command, service + self.path, data=body, headers=dict(self.headers))
            if fault != "lost":
                self.answer(answer.status_code, {"Content-Type": answer.headers.get("Content-Type")}, answer.content)

        def answer(self, status, headers, body):
            self.send_response_only(status)
            for name, value in {**headers, "Content-Length": len(body)}.items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(body)

        do_GET = do_POST = do_DELETE = relay

    with HTTPServer(("127.0.0.1", 0), Relay) as relay:
        relay.url = f"http://127.0.0.1:{relay.server_port}"
        threading.Thread(target=relay.serve_forever, args=[0.01]).start()
        yield relay
        relay.shutdown()


def test_lost_answers_and_busy_spells_make_one_network_and_one_job(api, proxy, pauses, cliques):
    faults = {}
    proxy.fault = lambda request: request.command == "POST" and next(
        faults.setdefault(request.path, iter(["lost", 429, 503])), "") or None
    before = [len(api(f"{things}?limit=1000")["items"]) for things in ("networks", "jobs")]

    result = sbm.fit(cliques, server=proxy.url)

    assert result.group_counts[0] == 3
    assert [len(api(f"{things}?limit=1000")["items"]) - 1 for things in ("networks", "jobs")] == before
    assert pauses == [0.25, 7, 7] * 2


@pytest.mark.parametrize("status, waited", [(503, 294), (500, 0)])
def test_only_what_may_pass_is_retried_and_not_for_ever(proxy, pauses, monkeypatch, status, waited):
    monkeypatch.setattr(_connection, "LONGEST_PAUSE_SECONDS", 7)
    proxy.fault = lambda request: status

    with pytest.raises(sbm.Unavailable, match=str(status)):
        sbm.fit(nx.path_graph(3), server=proxy.url)

    assert sum(pauses) == waited


def test_a_passing_fault_of_a_poll_is_sat_out(proxy, pauses, cliques):
    faults = iter([500, 502, "lost"])
    proxy.fault = lambda request: next(faults, None) if request.path.startswith("/v1/jobs/") else None

    assert sbm.fit(cliques, server=proxy.url).group_counts[0] == 3
    assert len(pauses) == 3


def test_a_job_outlasts_a_fault_that_does_not_pass(api, proxy, pauses, cliques):
    proxy.fault = lambda request: 500 if request.path.startswith("/v1/jobs/") else None

    with pytest.raises(sbm.Unavailable, match="left as it is") as failure:
        sbm.fit(cliques, server=proxy.url)

    assert api(failure.value.detail.rpartition("/v1/")[2].rstrip("."))["status"] != "cancelled"


def test_a_password_in_the_address_is_sent_but_not_shown(proxy, monkeypatch):
    sent = set()

    def as_a_gate_would(request):
        sent.add(request.headers["Authorization"])
        request.headers.replace_header("Authorization", f"Bearer {key}")

    key, proxy.fault = os.environ["SBM_KEY"], as_a_gate_would
    monkeypatch.delenv("SBM_KEY")

    result = sbm.fit(nx.path_graph(3), server=proxy.url.replace("//", "//ann:secret@"))

    assert sent == {"Basic YW5uOnNlY3JldA=="}
    assert "secret" not in result.url and b"secret" not in pickle.dumps(result)


def test_a_service_that_never_answered_is_not_waited_for(proxy, pauses):
    proxy.fault = lambda request: "lost"

    with pytest.raises(sbm.Unavailable, match="Cannot reach"):
        sbm.fit(nx.path_graph(3), server=proxy.url)

    assert pauses == []


def test_a_key_is_needed_and_stays_out_of_a_pickle(monkeypatch):
    key = os.environ["SBM_KEY"]
    monkeypatch.delenv("SBM_KEY")

    with pytest.raises(sbm.Refused, match="SBM_KEY"):
        sbm.fit(nx.path_graph(3))
    assert key.encode() not in pickle.dumps(sbm.fit(nx.path_graph(3), key=key))


def test_with_no_service_and_no_command_both_cures_are_named(monkeypatch, tmp_path):
    monkeypatch.delenv("SBM_URL")
    monkeypatch.setenv("SBM_COMMAND", str(tmp_path / "sbm"))

    with pytest.raises(sbm.Unavailable, match="SBM_COMMAND.*SBM_URL"):
        sbm.fit(nx.path_graph(3))


def test_a_job_that_is_cancelled_elsewhere_fails(proxy, service):
    def cancel(request):
        if request.path.startswith("/v1/jobs/"):
            requests.post(f"{service}{request.path}/cancel", headers=dict(request.headers))

    proxy.fault = cancel

    with pytest.raises(sbm.JobFailed, match="job-cancelled"):
        sbm.sample(nx.ring_of_cliques(3, 8), samples=10**6, thin=10**5, server=proxy.url)


def test_ctrl_c_stops_the_job_that_the_bar_shows_and_keeps_its_best(api, server):
    # A shell starts its background commands with SIGINT ignored.
    script = f"import signal; signal.signal(signal.SIGINT, signal.default_int_handler)\n{ENDLESS}"
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", script, server], start_new_session=True, **pipes) as python:
        try:
            assert any("%|" in line and " bits" in line for line in python.stderr)
            os.killpg(python.pid, signal.SIGINT)
            output, errors = python.communicate(timeout=120)
        finally:
            python.kill()

    assert output == "24 True\n", errors
    assert api("jobs?status=running")["items"] == []
