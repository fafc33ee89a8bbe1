import { createEdgeStream } from "edgecut";
import fc from "fast-check";

/** Its 2-edge-connected components are labelled 0, 0, 0, 1. */
export const triangleWithTail = () => ({ vertexCount: 4, edges: [0, 1, 1, 2, 2, 0, 2, 3] });

/** A ring that is large enough to be caught while its job runs. */
export function slowGraph() {
  const vertexCount = 1_000_000;
  return { vertexCount, edges: new Uint32Array(2 * vertexCount).map((_, i) => ((i + 1) >> 1) % vertexCount) };
}

export const multigraphs = fc
  .integer({ min: 1, max: 9 })
  .chain((vertexCount) =>
    fc
      .array(fc.tuple(fc.nat(vertexCount - 1), fc.nat(vertexCount - 1)), { maxLength: 30, size: "max" })
      .map((pairs) => ({ vertexCount, edges: pairs.flat() })),
  );

export function certificateOf({ vertexCount, edges }) {
  const stream = createEdgeStream(vertexCount);
  // The loop is dropped, which sets edge numbers apart from positions.
  stream.add([0, 0, ...edges]);
  return stream.certificate();
}
