export const idsOf = (graph) => Array.from({ length: graph.edges.length / 2 }, (_, edge) => graph.edgeId(edge));

export const codesOf = (graph) => graph.diagnostics.map(({ code }) => code);

/** The ids of the links that the doubt with this code fears are not there. */
export function fearedIn(graph, code) {
  const doubt = graph.diagnostics.find((diagnostic) => diagnostic.code === code);
  return Array.from(doubt?.weaker().edges ?? [], (edge) => graph.edgeId(edge));
}
