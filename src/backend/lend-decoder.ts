/**
 * The loader makes a TextDecoder as it loads, and Jest's jsdom has none. The kernel holds no strings, so an empty class
 * will do, and it stays only from the import of this file until `takeBackDecoder`.
 */
const isLent = typeof globalThis.TextDecoder === "undefined";
if (isLent) Reflect.set(globalThis, "TextDecoder", class {});

export function takeBackDecoder(): void {
  if (isLent) Reflect.deleteProperty(globalThis, "TextDecoder");
}
