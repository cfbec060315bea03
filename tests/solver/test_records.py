"""Each best known jam that is neither proven nor published comes with the cut that it fills."""

import json

import pytest

from benchmarks.solver import HERE, KNOWN
from mmf_teach import certify, read_network
from mmf_teach.programs.linear import least_filling

RECORDS = json.loads((HERE / "networks/records.json").read_text())


@pytest.mark.parametrize("name", RECORDS)
def test_a_record_is_a_true_jam(name):
    net = read_network(HERE / f"networks/{name}.max")
    side = {node for node in net.nodes if int(node) in RECORDS[name]}
    cut = [i for i, arc in enumerate(net.arcs) if arc.tail in side and arc.head not in side]
    x = least_filling(net, cut)
    assert certify(net, x).maximal
    assert net.value(x) == KNOWN[name]["best_known"]
