"""Jobs that are started and left, and found again."""

import pickle

import networkx as nx
import pytest

import sbm


def test_a_job_that_is_not_waited_for_gives_the_same_result_later(api, cliques):
    job = sbm.fit(cliques, seed=1, wait=False, job_name="nightly", tags={"run": 7, "at": "12:30"})

    result = pickle.loads(pickle.dumps(job)).result()

    assert job.status == "succeeded"
    assert result.communities.equals(sbm.fit(cliques, seed=1).communities)
    assert [item["name"] for item in api("jobs?tag=run:7&tag=at:12:30")["items"]] == ["nightly"]
    assert [item["id"] for item in api("networks?tag=run:7")["items"]] == [job.raw["networkId"]]


def test_a_stored_job_is_opened_as_its_kind_with_the_names_of_its_groups():
    stored = sbm.sample(nx.ring_of_cliques(3, 8), seed=1, chains=2, samples=20)
    assert "name" not in stored.groups(by="communities")
    stored.name_groups({1: "West"}, by="communities")

    for opened in stored, sbm.open(stored.url), sbm.open(stored.url.replace("/v1/", "/#/"), wait=False).result():
        assert isinstance(opened, sbm.Sample) and opened.bits == stored.bits
        assert opened.groups(by="communities").loc[1, "name"] == "West"
        assert "West" in opened.figure(by="communities").svg
    assert sbm.open(stored.url).communities.index.tolist() == [str(node) for node in stored.communities.index]


def test_a_job_can_be_cancelled_and_deleted(cliques):
    job = sbm.sample(cliques, chains=1, burn_in=10_000_000, wait=False)
    assert job.status in ("queued", "running")

    job.cancel()
    with pytest.raises(sbm.JobFailed, match="cancelled"):
        job.result()
    job.delete()
    with pytest.raises(sbm.Refused, match="no job"):
        sbm.open(job.url)


def test_what_needs_a_service_says_so(cliques):
    with pytest.raises(sbm.Refused, match="needs a service"):
        sbm.fit(cliques, server="", wait=False)
    with pytest.raises(sbm.Refused, match="Only a service"):
        sbm.fit(cliques, server="", tags={"run": "7"}).name_groups({0: "West"})
    with pytest.raises(sbm.Refused, match="that of a job"):
        sbm.open("http://127.0.0.1:8080")
