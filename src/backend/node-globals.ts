/**
 * Jest's jsdom runs on Node, but hides some of its globals. The CommonJS build puts these in place of every use of
 * them, which leaves the test's own globals as they are.
 */
type Constructor = new (...args: unknown[]) => object;

function globalOrFrom(builtin: string, name: string): (...args: unknown[]) => object {
  return function (...args) {
    const Class: Constructor = Reflect.get(globalThis, name) ?? Reflect.get(process.getBuiltinModule(builtin)!, name);
    return new Class(...args);
  };
}

export const TextDecoder = /* @__PURE__ */ globalOrFrom("node:util", "TextDecoder");
export const TextEncoder = /* @__PURE__ */ globalOrFrom("node:util", "TextEncoder");
export const DecompressionStream = /* @__PURE__ */ globalOrFrom("node:stream/web", "DecompressionStream");
