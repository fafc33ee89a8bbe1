/** What both planners ask of the kernel. */
import { Indexes } from "../analysis/indexes";
import type { Functions, IntsHandle, Kernel } from "../backend/kernel";
import { augmentPart } from "../backend/parts/augment.generated";
import type { Labels } from "../graph/partition";
import { findLabels } from "../pipeline/labels";
import { copyIn } from "../pipeline/marshal";
import { cutSearch } from "../pipeline/search";
import { findStructures } from "../pipeline/structures";
import type { Graph } from "../types";

type AugmentFunctions = Functions<typeof augmentPart.source>;
type NestingHandle = ReturnType<AugmentFunctions["newNesting"]>;
export type ProblemHandle = ReturnType<AugmentFunctions["newProblem"]>;
export type ChoiceHandle = ReturnType<AugmentFunctions["chooseGreedily"]>;
export type CoverHandle = ReturnType<AugmentFunctions["newCover"]>;

export class AugmentKernel {
  readonly part: AugmentFunctions;
  /** Always the default one, so that no option changes the plan. */
  private readonly search = cutSearch({});

  constructor(
    readonly kernel: Kernel,
    readonly k: number,
  ) {
    this.part = kernel.load(augmentPart);
  }

  /** Runs `job`, and frees what it took of the kernel's memory. */
  scoped<Result>(job: () => Result): Result {
    const start = this.kernel.mark();
    const result = job();
    this.kernel.release(start);
    return result;
  }

  copyIn(values: Int32Array | Uint32Array): IntsHandle {
    return copyIn(this.kernel, values);
  }

  graphOf(vertexCount: number, ends: IntsHandle, edgeCount: number): Graph {
    return { vertexCount, edges: this.kernel.view(ends).subarray(0, 2 * edgeCount) };
  }

  /** The candidates among a problem's links that are taken, in the problem's order. */
  takenLinks(problem: ProblemHandle, isTaken: IntsHandle): Uint32Array {
    const { ids, linkCount } = this.part.keepMarked(problem, isTaken);
    return new Uint32Array(this.kernel.view(ids).subarray(0, linkCount));
  }

  /** The k-edge-connected components. */
  labels(graph: Graph): Labels {
    return this.scoped(() => findLabels(this.kernel, graph, this.k, {}));
  }

  analyze(graph: Graph): Indexes {
    return this.scoped(() => new Indexes(findStructures(this.kernel, graph, this.search)));
  }

  /** The components up to k of an analysed graph, with their degrees. */
  nesting({ data, keys }: Indexes, ends: IntsHandle): NestingHandle {
    const sets = this.part.newNesting(data.preorder.length, this.k);
    for (let level = this.k; level >= 1; level--) {
      const keyCount = (level === 4 ? data.nodeParent : data.parent).length;
      this.scoped(() => this.part.addLevel(sets, this.copyIn(keys[level - 1]()), keyCount));
    }
    this.part.countEdges(sets, ends, 0, data.edgeCount);
    return sets;
  }
}
