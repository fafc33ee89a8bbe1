/** Copies of a graph's members. Some are getters that are costly to run, so a spread would not do. */
import { lazy } from "../graph/lazy";

/** A plain object with the own members of each part, the last part winning. Each getter runs once, when first read. */
export function merged<Whole>(...parts: object[]): Whole {
  const whole = {};
  for (const part of parts) {
    for (const [key, { get, value }] of Object.entries(Object.getOwnPropertyDescriptors(part))) {
      const member = get ? { get: lazy(() => get.call(part)) } : { value };
      Object.defineProperty(whole, key, { ...member, enumerable: true, configurable: true });
    }
  }
  return whole as Whole;
}
