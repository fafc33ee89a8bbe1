/**
 * Keeps one WebAssembly instance between calls, because fresh pages are slow to touch. A memory cannot shrink, so a
 * large one is dropped, for the garbage collector to return, once it has gone a second without a graph to match.
 */
import type { Kernel } from "./kernel";
import { instantiate, MAX_WASM_BYTES } from "./wasm";

const SMALLEST_BYTES = 2 ** 20;
const KEPT_FOR_GOOD_BYTES = 2 ** 25;
const KEPT_FOR_MILLISECONDS = 1000;

interface Workspace {
  kernel: Kernel;
  bytes: number;
}

let idle: Workspace | undefined;
let expiry: ReturnType<typeof setTimeout> | undefined;

/** Runs `job` in an instance with at least `bytes` of memory. */
export function inWorkspace<Result>(bytes: number, job: (kernel: Kernel) => Result): Result {
  const workspace = idle && idle.bytes >= bytes ? idle : create(bytes);
  // A getter on the caller's edges could call back in, and must not be given the same memory.
  idle = undefined;
  const start = workspace.kernel.mark();
  try {
    return job(workspace.kernel);
  } finally {
    workspace.kernel.release(start);
    idle = workspace;
    if (workspace.bytes > KEPT_FOR_GOOD_BYTES && bytes > workspace.bytes / 8) dropLater();
  }
}

function create(needed: number): Workspace {
  idle = undefined;
  // Some room to spare lets graphs of about one size share an instance.
  const bytes = Math.min(MAX_WASM_BYTES, Math.max(SMALLEST_BYTES, 1.25 * needed));
  return { kernel: instantiate(bytes), bytes };
}

function dropLater(): void {
  try {
    clearTimeout(expiry);
    expiry = setTimeout(drop, KEPT_FOR_MILLISECONDS);
    // Node's timers would keep the process alive; browsers have no such method.
    expiry.unref?.();
  } catch {
    // workerd allows no timer outside a request.
    idle = undefined;
  }
}

function drop(): void {
  if (idle && idle.bytes > KEPT_FOR_GOOD_BYTES) idle = undefined;
  // A quiet process may not collect garbage for hours. A large buffer prompts the engine to, and is never touched.
  try {
    new ArrayBuffer(2 ** 27);
  } catch {
    // A failed allocation has made it collect already.
  }
}
