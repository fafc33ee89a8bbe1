// Light or dark, as the system says. The styles follow it by themselves, and the pictures through these.
import { PALETTES, type Palette } from "../palette";
import type { Scheme } from "../protocol";

export const darkQuery = matchMedia("(prefers-color-scheme: dark)");

export function scheme(): Scheme {
  return darkQuery.matches ? "dark" : "light";
}

export function palette(): Palette {
  return PALETTES[scheme()];
}
