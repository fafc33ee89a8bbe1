import { mix } from "./arrays";

/**
 * Whether every link is listed equally often in both directions. Nearly every other list fails the first, quick test.
 */
export function isBalanced(edges: Uint32Array): boolean {
  let drift = 0;
  for (let at = 0; at < edges.length; at += 2) drift = (drift + edges[at] - edges[at + 1]) | 0;
  return drift === 0 && new Balance().add(edges).even;
}

/**
 * Tells in constant memory whether every link came equally often in both directions.
 * Each edge adds a hash that its reverse takes away. "No" is certain; "yes" is wrong about once in 2^60 times.
 */
export class Balance {
  private first = 0;
  private second = 0;
  /** The edges that are not loops. */
  links = 0;

  add(edges: Uint32Array): this {
    let { first, second, links } = this;
    for (let at = 0; at < edges.length; at += 2) {
      const u = mix(edges[at] + 1);
      const v = mix(edges[at + 1] + 1);
      const forward = mix((u + Math.imul(v, 0x9e3779b1)) | 0);
      const backward = mix((v + Math.imul(u, 0x9e3779b1)) | 0);
      first = (first + forward - backward) | 0;
      second = (second + Math.imul(forward, u | 1) - Math.imul(backward, v | 1)) | 0;
      if (u !== v) links++;
    }
    return Object.assign(this, { first, second, links });
  }

  get even(): boolean {
    return this.first === 0 && this.second === 0;
  }

  /** Loops alone are not a symmetric listing. */
  get symmetric(): boolean {
    return this.even && this.links > 0;
  }
}
