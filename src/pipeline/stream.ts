/** The kernel's part in a stream of edges. */
import { type Backend, triesWasm } from "../backend";
import { jsKernel } from "../backend/js";
import type { CertificateHandle, EdgeListHandle, Kernel } from "../backend/kernel";
import { instantiate } from "../backend/wasm";
import { isAllocationFailure } from "../errors";
import { CertificateStream, type Forests } from "../graph/stream";
import { checkOptions, checkVertexCount } from "../graph/validate";
import type { EdgeStream, Graph, Options } from "../types";
import { CHUNK_EDGES, forEachChunk } from "./marshal";

/** The four forests, in a kernel of their own because they outlive a call. */
class KernelForests implements Forests {
  private readonly chunk: EdgeListHandle;
  private readonly certificate: CertificateHandle;

  constructor(
    private readonly kernel: Kernel,
    readonly capacity: number,
  ) {
    this.chunk = kernel.newEdgeList(CHUNK_EDGES);
    this.certificate = kernel.newCertificate(4, capacity);
  }

  static create(backend: Backend, capacity: number): Forests {
    const bytes = 2 ** 18 + 16 * capacity;
    try {
      if (triesWasm(backend, bytes, "the stream")) return new KernelForests(instantiate(bytes), capacity);
    } catch (error) {
      if (backend === "wasm" || !isAllocationFailure(error)) throw error;
    }
    return new KernelForests(jsKernel, capacity);
  }

  check(graph: Graph, firstNumber: number): void {
    forEachChunk(this.kernel, graph, this.chunk, () => {}, firstNumber);
  }

  offer(graph: Graph, keep: (position: number) => void): void {
    const { kernel, chunk } = this;
    const kept = kernel.view(chunk.ids);
    forEachChunk(kernel, graph, chunk, (first, count) => {
      kernel.numberEdges(chunk, count, first);
      kernel.siftEdges(this.certificate, chunk);
      for (let i = 0, keptCount = chunk.count; i < keptCount; i++) keep(kept[i]);
    });
  }
}

/**
 * A stream for a graph with more edges than memory holds.
 *
 * @param vertexCount The number of vertices, if it is known. `add` can raise it.
 * @example
 * const stream = createEdgeStream(3);
 * stream.add([0, 1, 1, 2]);
 * stream.add([2, 0]);
 * analyze(stream.certificate()).edgeConnectivity; // 2
 */
export function createEdgeStream(vertexCount = 0, options: Pick<Options, "backend"> = {}): EdgeStream {
  checkVertexCount(vertexCount);
  checkOptions(options);
  const { backend = "auto" } = options;
  return new CertificateStream(vertexCount, (capacity) => KernelForests.create(backend, capacity));
}
