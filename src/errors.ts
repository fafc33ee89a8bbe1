import { spelled, type Spelling, type Wording } from "./wording";

export type ErrorCode =
  | "INVALID_GRAPH"
  | "INVALID_ARGUMENT"
  | "UNKNOWN_VERTEX"
  | "NOT_A_MINIMAL_CUT"
  | "ONLY_A_CERTIFICATE"
  | "TOO_LARGE"
  | "OUT_OF_MEMORY"
  | "WASM_UNAVAILABLE"
  | "BAD_FILE"
  | "QUEUE_FULL"
  | "WORKER_FAILED"
  | "POOL_CLOSED";

/** Every error that edgecut raises. `code` is for programs, `message` for people. */
export class EdgecutError extends Error {
  override readonly name: string = "EdgecutError";

  constructor(
    readonly code: ErrorCode,
    readonly wording: Wording,
    options?: { cause?: unknown },
  ) {
    super(spelled(wording), options);
  }

  /** The message, with the options that it mentions spelled in another way, such as a command's flags. */
  messageFor(spelling: Spelling): string {
    return spelled(this.wording, spelling);
  }
}

/** A value as an error message shows it, so that `7`, `"7"` and `7n` can be told apart. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** Engines report a failed allocation of a buffer or of a WebAssembly memory as a RangeError. */
export function isAllocationFailure(error: unknown): error is Error {
  return error instanceof RangeError && /alloc|memory/i.test(error.message);
}

export function outOfMemory(what: string, cause: Error): EdgecutError {
  return new EdgecutError("OUT_OF_MEMORY", `not enough memory for ${what}: ${cause.message}`, { cause });
}
