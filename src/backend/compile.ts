/** Compiles each part of the kernel once. It imports no part itself, so a bundle takes only those that it uses. */
import { EdgecutError } from "../errors";
import type { Part } from "./kernel";

const compiled = new Map<Part, WebAssembly.Module | EdgecutError>();

/** For hosts that compile nothing while they run, and take WebAssembly as an imported module alone. */
export function useCompiled(part: Part, module: WebAssembly.Module): void {
  compiled.set(part, module);
}

/** A part of the kernel compiled, or the reason why this host cannot have it. */
export function wasmModule(part: Part): WebAssembly.Module | EdgecutError {
  if (!compiled.has(part)) compiled.set(part, compile(part.binary));
  return compiled.get(part)!;
}

function compile(base64: string): WebAssembly.Module | EdgecutError {
  try {
    return new WebAssembly.Module(decode(base64));
  } catch (cause) {
    const reason = `WebAssembly with SIMD is missing or forbidden here (${(cause as Error).message})`;
    return new EdgecutError("WASM_UNAVAILABLE", `${reason}; use backend "auto" or "js"`, { cause });
  }
}

/** Node's own decoder saves a sixth of a first call on a small graph. */
function decode(base64: string): Uint8Array<ArrayBuffer> {
  const NodeBuffer: typeof Buffer | undefined = Reflect.get(globalThis, "Buffer");
  if (NodeBuffer) return NodeBuffer.from(base64, "base64");
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
