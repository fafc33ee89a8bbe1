import { ALONE, type Scheme } from "./protocol";

/** The colours of the pictures. Warm ones are kept for what fails or may be lost, and green for new links. */
const LIGHT = {
  paper: "#fbfcfd",
  ink: "#1b2733",
  muted: "#586674",
  alone: "#8e9baa",
  between: "#aab4bf",
  largest: "#3b73b9",
  others: ["#1f9e9e", "#8e6bc4", "#35b3d6", "#c56fb4", "#28666e", "#5b4ea8", "#a39a4a"],
  exposed: "#d4a72c",
  cut: "#c4161c",
  alternative: "#c2459e",
  cutOff: "#f56a00",
  added: "#1a9641",
  routes: ["#1452c8", "#b5179e", "#008a7c", "#7a5a00", "#6a2fd0", "#0a93cf"],
  /** For the bands of `HOUR_BANDS`. */
  hours: ["#7db4dd", "#dcc043", "#f08a24", "#c92a3a", "#6a1259"],
};

const DARK: Palette = {
  paper: "#141a21",
  ink: "#e6ebf0",
  muted: "#9caab8",
  alone: "#748292",
  between: "#5d6a78",
  largest: "#5b97e0",
  others: ["#35c2c2", "#ab8be0", "#6fd0ec", "#dd8ecd", "#4f9aa3", "#8b80e0", "#bdb463"],
  exposed: "#c9ac52",
  cut: "#ff5a5f",
  alternative: "#ee7fd0",
  cutOff: "#ff9024",
  added: "#45cf72",
  routes: ["#79a8ff", "#ee6fd9", "#2fd0bd", "#d9b64a", "#b08cff", "#4cc6f7"],
  hours: ["#8fb9cf", "#cdb94e", "#ff9a33", "#ff5064", "#ff9df0"],
};

export type Palette = typeof LIGHT;

export const PALETTES: Record<Scheme, Palette> = { light: LIGHT, dark: DARK };

/** The colours of the components. `shadeOf` gives an index into it. */
export function groupColours({ alone, largest, others }: Palette): string[] {
  return [alone, largest, ...others];
}

/** The colours that go with `Risk.counts`. */
export function hourColours({ largest, hours, alone }: Palette): string[] {
  return [largest, ...hours, alone];
}

export function shadeOf(rank: number): number {
  if (rank === ALONE) return 0;
  return rank === 0 ? 1 : 2 + ((rank - 1) % LIGHT.others.length);
}

export function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

/** The colour thinned with that of the paper. Unlike transparency, it does not build up where marks overlap. */
export function tint({ paper }: Palette, colour: string, strength: number): string {
  const ground = channelsOf(paper);
  const channels = channelsOf(colour).map((value, i) => Math.round(ground[i] + strength * (value - ground[i])));
  return `#${channels.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

/** The family is that of styles/base.css, which a worker cannot read. */
export function font(size: number, weight = 400): string {
  return `${weight} ${size}px -apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, "Liberation Sans", sans-serif`;
}
