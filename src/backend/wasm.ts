/** The kernel as WebAssembly. This is the only file that imports the loader. */
import { instantiateSync } from "@assemblyscript/loader";
import { EdgecutError } from "../errors";
import { kernelBase64 } from "./binary.generated";
import type { IntsHandle, Kernel } from "./kernel";

const PAGE_BYTES = 2 ** 16;

/** All that 32-bit WebAssembly can address. */
export const MAX_WASM_BYTES = 2 ** 32;

/** Thrown through the kernel when an instance's memory is used up. */
export class MemoryFull extends RangeError {}

let compiled: WebAssembly.Module | EdgecutError | undefined;

/** The compiled kernel, or the reason why this host cannot have it. */
export function wasmModule(): WebAssembly.Module | EdgecutError {
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(kernelBase64), (char) => char.charCodeAt(0)));
  } catch (cause) {
    const reason = `WebAssembly with SIMD is missing or forbidden here (${(cause as Error).message})`;
    compiled = new EdgecutError("WASM_UNAVAILABLE", `${reason}; use backend "auto" or "js"`, { cause });
  }
  return compiled;
}

/** An instance with a memory of its own, which never grows. Pages that are not touched cost nothing. */
export function instantiate(bytes: number): Kernel {
  const pages = Math.ceil(bytes / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const outOfMemory = (): never => {
    throw new MemoryFull(`WebAssembly's memory of ${Math.ceil(bytes / 2 ** 20)} MiB is full`);
  };
  const { instance } = instantiateSync(wasmModule(), { env: { memory }, stack: { outOfMemory } });
  const { buffer } = memory;
  const words = new Int32Array(buffer);
  const view = (array: IntsHandle): Int32Array => {
    // Addresses past 2 GiB arrive as negative numbers.
    const address = (array as unknown as number) >>> 0;
    return new Int32Array(buffer, address, words[address / 4 - 1]);
  };
  return { ...instance.exports, view } as unknown as Kernel;
}
