import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import type { Result } from "./compare";

const series = {
  "union-find": { label: "One union-find pass", color: "#c3c9d1" },
  wasm: { label: "edgecut, WebAssembly", color: "#0b5cad" },
  js: { label: "edgecut, plain TypeScript", color: "#63a7e8" },
  randomized: { label: "edgecut, randomized", color: "#3a9d8f" },
  external: { label: "Native C++", color: "#d9772b" },
};

/** An SVG of the times, on a logarithmic axis. */
export function chart(results: Result[]): string {
  const shown = Object.entries(series).filter(([key]) => key in results[0].milliseconds);
  const dots = results.flatMap(({ name, milliseconds }) =>
    shown.map(([key, { color }]) => ({ name, color, time: milliseconds[key] })),
  );
  const legend = shown.flatMap(([, { label, color }], i) => {
    const place = { frameAnchor: "top-left", dx: 215 * (i % 3), dy: 18 * Math.floor(i / 3) - 40 } as const;
    return [
      Plot.dot([label], { ...place, fill: color, r: 5 }),
      Plot.text([label], { ...place, dx: place.dx + 10, lineAnchor: "middle" }),
    ];
  });
  const svg = Plot.plot({
    document: parseHTML("<html></html>").document,
    width: 830,
    height: 110 + 32 * results.length,
    marginLeft: 150,
    marginRight: 35,
    marginTop: 60,
    marginBottom: 45,
    x: { type: "log", grid: true, nice: true, tickFormat: ",", label: "Milliseconds (logarithmic)" },
    y: { domain: results.map(({ name }) => name), label: null, tickSize: 0, grid: true },
    color: { type: "identity" },
    marks: [Plot.dot(dots, { x: "time", y: "name", fill: "color", r: 6, stroke: "white" }), ...legend],
  });
  svg.setAttribute("style", "background: white; color: #222; font-size: 12px");
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  return `${svg.outerHTML}\n`;
}
