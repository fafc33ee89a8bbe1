"""Times NetworkX's k_edge_augmentation.

usage: augment.py CASE, a JSON file with vertexCount, edges, k and perhaps candidates and costs
"""
import json
import sys
import time

import networkx


def pairs(ends):
    return [tuple(sorted(pair)) for pair in zip(ends[::2], ends[1::2])]


with open(sys.argv[1]) as file:
    case = json.load(file)
graph = networkx.empty_graph(case["vertexCount"])
graph.add_edges_from(pairs(case["edges"]))
cost_of = dict(zip(pairs(case["candidates"]), case["costs"])) if "candidates" in case else None
start = time.perf_counter()
links = list(networkx.k_edge_augmentation(graph, case["k"], avail=cost_of))
milliseconds = 1000 * (time.perf_counter() - start)
cost = sum(cost_of[tuple(sorted(link))] for link in links) if cost_of else len(links)
print(json.dumps({"milliseconds": milliseconds, "cost": cost}))
