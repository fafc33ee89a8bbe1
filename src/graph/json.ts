/** The JSON form of results. `JSON.stringify` alone throws on a bigint, and writes a typed array as an object. */

/** A value with typed arrays as arrays, and bigints as decimal strings, which stay exact past 2⁵³. */
function jsonOf(value: unknown): unknown {
  if (typeof value === "bigint") return String(value);
  return ArrayBuffer.isView(value) ? Array.from(value as Uint32Array) : value;
}

function toJSON(this: object): object {
  return Object.fromEntries(Object.entries(this).map(([field, value]) => [field, jsonOf(value)]));
}

/** Gives a plain result's fields their JSON form. The method is hidden, so the result prints and clones as before. */
export function withJsonForm<Result extends object>(result: Result): Result {
  return Object.defineProperty(result, "toJSON", { value: toJSON, configurable: true, writable: true });
}
