import { TOTAL } from "./values";

export function startsLikeTotal(view: DataView, at: number): boolean {
  return TOTAL.test(new TextDecoder().decode(new Uint8Array(view.buffer, view.byteOffset + at, 20)));
}
