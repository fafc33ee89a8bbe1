/** Checks that the questions of this folder share. */
import { EdgecutError } from "../errors";
import { requireWholeGraph } from "../graph/certificate";
import { checkGraph, checkOptions, invalidArgument, isIndex } from "../graph/validate";
import type { Graph } from "../types";
import type { FlowOptions } from "./types";

/** With this, every slot and arc has a signed 32-bit number. */
const MAX_FLOW_EDGES = 2 ** 28;

export function checkAnyK(k: number): void {
  if (!isIndex(k, Infinity) || k === 0) throw invalidArgument("k", "a whole number of 1 or more", k);
}

export function checkFlowInput(graph: Graph, options: FlowOptions, question: string): void {
  checkGraph(graph);
  checkOptions(options);
  const { onProgress } = options;
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw invalidArgument("onProgress", "a function", onProgress);
  }
  requireWholeGraph(graph, question);
  const edgeCount = graph.edges.length / 2;
  if (edgeCount > MAX_FLOW_EDGES) {
    throw new EdgecutError(
      "TOO_LARGE",
      `there are ${edgeCount} links, but the limit for ${question} is ${MAX_FLOW_EDGES}`,
    );
  }
}

export function checkPair(u: number, v: number): void {
  if (u === v) throw new EdgecutError("INVALID_ARGUMENT", "u and v must be two vertices, but are the same one");
}
