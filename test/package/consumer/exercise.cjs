/** Uses every entry point and prints what came of it. The pool is left open, which must not hold the process. */
module.exports = async function exercise({ edgeComponents, EdgecutError }, { readGraph }, { createPool }) {
  const codeOf = (attempt) => attempt().catch((error) => error instanceof EdgecutError && error.code);
  const graph = await readGraph("source,target\na,b\nb,c\nc,a\nc,d\n");
  const pool = createPool({ threads: 1 });
  const outcome = {
    direct: [...edgeComponents(graph, 2, { backend: "wasm" }).labels],
    pooled: [...(await pool.edgeComponents(graph, 2, { backend: "wasm" })).labels],
    cut: (await pool.analyze(graph)).minCut("a", "d"),
    errors: [
      await codeOf(async () => edgeComponents(graph, 0)),
      await codeOf(() => readGraph("graph [ node [", { format: "gml" })),
      await codeOf(() => pool.analyze({ vertexCount: 1, edges: Uint32Array.of(0, 1) })),
    ],
  };
  console.log(JSON.stringify(outcome));
};
