"""Runs a job on the service and in the command."""

import numpy as np
from pandas.testing import assert_frame_equal


def on_both(analysis, network, **options):
    return analysis(network, seed=np.int64(1), **options), analysis(network, seed=1, server="", **options)


def assert_same(results, *views):
    there, here = results
    assert here.url is None and there.url is not None
    assert (here.summary, here.methods) == (there.summary, there.methods)
    assert here.summary == here.raw["summary"]
    assert list(map(str, here.warnings)) == list(map(str, there.warnings))
    for view in views:
        assert_frame_equal(view(here), view(there), check_exact=True)
