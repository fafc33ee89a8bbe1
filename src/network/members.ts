/** Copies of a graph's members. Some are getters that are costly to run, so a spread would not do. */
import { lazy } from "../graph/lazy";

/** The getters that `merged` has made. To wrap them again would chain each network to all those before it. */
const lazyGetters = new WeakSet<() => unknown>();

/** A plain object with the own members of each part, the last part winning. Each getter runs once, when first read. */
export function merged<Whole>(...parts: object[]): Whole {
  const members = new Map<string, PropertyDescriptor>();
  for (const part of parts) {
    for (const key of Object.getOwnPropertyNames(part)) {
      const { get, value } = Object.getOwnPropertyDescriptor(part, key)!;
      members.set(key, get ? { get: lazyGetter(get, part), enumerable: true } : { value, enumerable: true });
    }
  }
  const whole = {};
  for (const [key, member] of members) Object.defineProperty(whole, key, member);
  return whole as Whole;
}

function lazyGetter(get: () => unknown, part: object): () => unknown {
  if (lazyGetters.has(get)) return get;
  const getter = lazy(() => get.call(part));
  lazyGetters.add(getter);
  return getter;
}
