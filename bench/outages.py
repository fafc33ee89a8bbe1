"""Times the loop that finds the worst outage with NetworkX: fail each set of edges and each vertex, and search.

usage: outages.py EDGE_LIST SUPPLY SIZE
"""
import itertools
import json
import sys
import time

import networkx

with open(sys.argv[1]) as lines:
    header, *pairs = [tuple(map(int, line.split())) for line in lines]
supply, size = map(int, sys.argv[2:])
graph = networkx.empty_graph(header[0])
graph.add_edges_from(pairs)


def supplied():
    return len(networkx.node_connected_component(graph, supply))


def left_without(edges):
    graph.remove_edges_from(edges)
    left = supplied()
    graph.add_edges_from(edges)
    return left


start = time.perf_counter()
before = supplied()
worst = before - min(left_without(edges) for edges in itertools.combinations(pairs, size))
others = networkx.node_connected_component(graph, supply) - {supply}
site = before - 1 - min(left_without(list(graph.edges(vertex))) for vertex in others)
print(json.dumps({"milliseconds": 1000 * (time.perf_counter() - start), "worst": worst, "site": site}))
