/** The kernel as WebAssembly. This is the only file that imports the loader. */
import { takeBackDecoder } from "./lend-decoder";
import { instantiateSync } from "@assemblyscript/loader";
import { EdgecutError } from "../errors";
import { wasmModule } from "./compile";
import type { Kernel, Part } from "./kernel";
import { type Exports, withObjects } from "./objects";
import { mainPart } from "./parts/main.generated";

takeBackDecoder();

const PAGE_BYTES = 2 ** 16;
const REFUSAL_MILLISECONDS = 60_000;

/** All that 32-bit WebAssembly can address. */
export const MAX_WASM_BYTES = 2 ** 32;

/** Thrown through the kernel when an instance's memory is used up. */
export class MemoryFull extends RangeError {}

/** The last memory that the engine would not give. Asking is slow, since it collects garbage before it says no. */
let refusal: { pages: number; until: number; error: unknown } | undefined;

/** Makes the next request for a memory go to the engine, whatever it answered before. */
export function forgetRefusal(): void {
  refusal = undefined;
}

function newMemory(pages: number): WebAssembly.Memory {
  if (refusal && pages >= refusal.pages && Date.now() < refusal.until) throw refusal.error;
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch (error) {
    refusal = { pages, until: Date.now() + REFUSAL_MILLISECONDS, error };
    throw error;
  }
}

/** A kernel with a memory of its own, which never grows. Pages that are not touched cost nothing. */
export function instantiate(bytes: number): Kernel {
  const memory = newMemory(Math.ceil(bytes / PAGE_BYTES));
  const outOfMemory = (): never => {
    throw new MemoryFull(`WebAssembly's memory of ${Math.ceil(bytes / 2 ** 20)} MiB is full`);
  };
  const { buffer } = memory;
  const data = new DataView(buffer);
  const loaded = new Map<Part, object>();
  const load = (part: Part): object => {
    if (!loaded.has(part)) {
      const module = wasmModule(part);
      if (module instanceof EdgecutError) throw module;
      const { instance } = instantiateSync(module, { env: { memory }, stack: { outOfMemory } });
      loaded.set(part, withObjects(instance.exports as Exports, part.layouts, data));
    }
    return loaded.get(part)!;
  };
  // Addresses past 2 GiB arrive as negative numbers.
  const lengthOf = (array: number): number => data.getInt32((array >>> 0) - 4, true);
  const view = (array: number): Int32Array => new Int32Array(buffer, array >>> 0, lengthOf(array));
  const viewFloats = (array: number): Float64Array => new Float64Array(buffer, array >>> 0, lengthOf(array));
  return { ...load(mainPart), view, viewFloats, load } as unknown as Kernel;
}
