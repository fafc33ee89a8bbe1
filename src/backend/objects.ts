/** Lets the wrapper use an object in WebAssembly's memory as it would the object itself: `forest.backCount`. */
import type { Layouts } from "./kernel";

export type Exports = Record<string, (...args: unknown[]) => number>;

/** It passes back into WebAssembly as its address. */
class InMemory {
  constructor(
    readonly memory: DataView,
    readonly address: number,
  ) {}

  valueOf(): number {
    return this.address;
  }
}

/** Every instance of a part shares its classes, which keeps the wrapper's code to one shape for each. */
const classesOf = new WeakMap<Layouts, Record<string, typeof InMemory>>();

/** The exports, with those that return an object changed to return it readable. */
export function withObjects(exports: Exports, layouts: Layouts, memory: DataView): object {
  const classes = classesOf.get(layouts) ?? defineClasses(layouts);
  classesOf.set(layouts, classes);
  const makers = Object.entries(layouts.returns).map(([name, className]) => {
    const [make, Made] = [exports[name], classes[className]];
    // Addresses past 2 GiB arrive as negative numbers.
    return [name, (...args: unknown[]) => new Made(memory, make(...args) >>> 0)];
  });
  return { ...exports, ...Object.fromEntries(makers) };
}

function defineClasses(layouts: Layouts): Record<string, typeof InMemory> {
  const classes: Record<string, typeof InMemory> = {};
  for (const [className, fields] of Object.entries(layouts.classes)) {
    const { prototype } = (classes[className] = class extends InMemory {});
    for (const [name, [offset, kind]] of Object.entries(fields)) {
      Object.defineProperty(prototype, name, {
        get(this: InMemory): unknown {
          if (kind === "float") return this.memory.getFloat64(this.address + offset, true);
          const word = this.memory.getInt32(this.address + offset, true);
          return kind ? new classes[kind](this.memory, word >>> 0) : word;
        },
        set(this: InMemory, value: number): void {
          this.memory[kind === "float" ? "setFloat64" : "setInt32"](this.address + offset, value, true);
        },
      });
    }
  }
  return classes;
}
