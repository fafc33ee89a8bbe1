import { ALONE } from "./protocol";

/** Warm colours are kept for what fails and what is lost, and green for new links, so components are all cool. */
export const colours = {
  paper: "#fbfcfd",
  ink: "#1b2733",
  muted: "#586674",
  alone: "#8e9baa",
  between: "#aab4bf",
  largest: "#3b73b9",
  others: ["#1f9e9e", "#8e6bc4", "#35b3d6", "#c56fb4", "#28666e", "#5b4ea8", "#a39a4a"],
  cut: "#cf2a27",
  alternative: "#f08c8a",
  cutOff: "#ee9322",
  added: "#1a9641",
  routes: ["#1452c8", "#b5179e", "#008a7c", "#7a5a00", "#6a2fd0", "#0a93cf"],
};

/** `shadeOf` gives a component's place here. */
export const SHADES = [colours.alone, colours.largest, ...colours.others];

export function shadeOf(rank: number): number {
  if (rank === ALONE) return 0;
  return rank === 0 ? 1 : 2 + ((rank - 1) % colours.others.length);
}

export function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

/** The colour thinned with white. Unlike transparency, it does not darken where marks overlap. */
export function tint(colour: string, strength: number): string {
  const channels = channelsOf(colour).map((value) => Math.round(255 - strength * (255 - value)));
  return `#${channels.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

/** The family is that of styles/base.css, which a worker cannot read. */
export function font(size: number, weight = 400): string {
  return `${weight} ${size}px -apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, "Liberation Sans", sans-serif`;
}
