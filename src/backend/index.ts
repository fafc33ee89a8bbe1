/** Chooses a back end for a job, and turns a lack of memory into a clear error. */
import { EdgecutError, isAllocationFailure, outOfMemory } from "../errors";
import type { Graph, Options } from "../types";
import { wasmModule } from "./compile";
import { jsKernel } from "./js";
import type { Kernel } from "./kernel";
import { mainPart } from "./parts/main.generated";
import { forgetRefusal, MAX_WASM_BYTES, MemoryFull } from "./wasm";
import { inWorkspace } from "./workspace";

export type Backend = NonNullable<Options["backend"]>;

/** Bounds on the memory that a job needs. `likely` is generous; a job that outgrows it is run again with more. */
export interface MemoryNeed {
  least: number;
  likely: number;
}

/** Whether to try WebAssembly. Throws if the caller insists on it and it cannot serve. */
export function triesWasm(backend: Backend, leastBytes: number, what: string): boolean {
  if (backend === "js") return false;
  if (backend === "wasm") forgetRefusal();
  const module = wasmModule(mainPart);
  if (!(module instanceof EdgecutError) && leastBytes <= MAX_WASM_BYTES) return true;
  if (backend === "auto") return false;
  if (module instanceof EdgecutError) throw module;
  throw new EdgecutError("TOO_LARGE", `WebAssembly's 4 GiB cannot hold ${what}; use backend "auto" or "js"`);
}

/**
 * Runs `job`, perhaps more than once. Its result must not point into the kernel's memory. Errors give the graph's size.
 */
export function withKernel<Result>(
  { vertexCount, edges }: Graph,
  { backend = "auto" }: Options,
  need: MemoryNeed,
  job: (kernel: Kernel) => Result,
): Result {
  const what = `a graph of ${vertexCount} vertices and ${edges.length / 2} edges`;
  try {
    if (triesWasm(backend, need.least, what)) {
      try {
        return onWasm(need.likely, job);
      } catch (error) {
        if (backend === "wasm" || !isAllocationFailure(error)) throw error;
      }
    }
    return job(jsKernel);
  } catch (error) {
    throw isAllocationFailure(error) ? outOfMemory(what, error) : error;
  }
}

function onWasm<Result>(likelyBytes: number, job: (kernel: Kernel) => Result): Result {
  for (let bytes = likelyBytes; ; bytes *= 2) {
    try {
      return inWorkspace(Math.min(bytes, MAX_WASM_BYTES), job);
    } catch (error) {
      if (!(error instanceof MemoryFull) || bytes >= MAX_WASM_BYTES) throw error;
    }
  }
}
