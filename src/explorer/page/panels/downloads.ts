import { html, nothing, type TemplateResult } from "lit-html";
import { font } from "../../palette";
import { MAX_DOWNLOADED_CUTS, RANKED } from "../../protocol";
import { grouped } from "../../words";
import type { Results } from "../results";
import { save } from "../save";
import { palette } from "../scheme";
import { captionLines } from "./caption";

/** A saved picture has this many pixels for each one on the page, enough for print. */
const PIXEL_RATIO = 2;
const LINE_HEIGHT = 22;
const INDENT = 14;

export function downloads(results: Results): TemplateResult {
  const { cutCounts } = results.overview;
  const total = cutCounts.reduce((sum, count) => sum + count, 0n);
  const kept = cutCounts.reduce((sum, count) => sum + Math.min(Number(count), MAX_DOWNLOADED_CUTS), 0);
  const extent =
    BigInt(kept) === total
      ? `All ${grouped(total)}, unranked`
      : `Only ${grouped(kept)} of ${grouped(total)}: the first ${grouped(MAX_DOWNLOADED_CUTS)} of each size. The command “edgecut cuts” lists them all.`;
  const item = (title: string, detail: string, act: () => unknown): TemplateResult => html`
    <button popovertarget="downloads" popovertargetaction="hide" @click=${act}>
      <strong>${title}</strong> <span>${detail}</span>
    </button>
  `;
  return html`
    <button class="button" popovertarget="downloads">Download</button>
    <div id="downloads" class="menu" popover>
      ${results.map ? item("Picture", "The map as it is shown, as PNG", () => results.ask(() => savePicture(results))) : nothing}
      ${results.map ? item("Printed report", "One or two pages, for paper or PDF", () => printReport(results)) : nothing}
      ${item("Weak spots", "The lists of links and sites, with what each loses", () => results.download("spots"))}
      ${item("Component labels", "Each vertex with its group, or component, for k = 1 to 4", () => results.download("components"))}
      ${item("Weakest cuts", `The ${RANKED} most even splits of each size`, () => results.download("weakest"))}
      ${item("Minimal cuts", extent, () => results.download("cuts"))}
    </div>
  `;
}

async function printReport(results: Results): Promise<void> {
  await results.printout.prepare();
  print();
}

/** The map, with its caption under it. */
async function savePicture(results: Results): Promise<void> {
  const image = await results.map!.remote.still({ pixelRatio: PIXEL_RATIO });
  const colours = palette();
  const [outcome, legend] = captionLines(results, colours);
  const [width, height] = [image.width / PIXEL_RATIO, image.height / PIXEL_RATIO];
  const measure = new OffscreenCanvas(1, 1).getContext("2d")!;
  measure.font = font(13);
  let [x, y] = [INDENT, height];
  const placed = [[{ text: results.facts.fileName }, ...outcome], legend].flatMap((keys) =>
    keys.map((key, i) => {
      const length = 12 * (key.swatches?.length ?? 0) + measure.measureText(key.text).width + 18;
      if (i === 0 || x + length > width) [x, y] = [INDENT, y + LINE_HEIGHT];
      x += length;
      return { ...key, x: x - length, y };
    }),
  );

  const canvas = new OffscreenCanvas(image.width, (y + LINE_HEIGHT) * PIXEL_RATIO);
  const context = canvas.getContext("2d", { willReadFrequently: true })!;
  Object.assign(context, { fillStyle: colours.paper }).fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0);
  context.scale(PIXEL_RATIO, PIXEL_RATIO);
  for (const { text, shape, swatches = [], x, y } of placed) {
    swatches.forEach((fillStyle, i) => {
      const thickness = shape === "line" ? 4 : 10;
      context.beginPath();
      context.roundRect(x + 12 * i, y - thickness / 2, 10, thickness, shape === "square" ? 0 : 5);
      Object.assign(context, { fillStyle }).fill();
    });
    Object.assign(context, { font: measure.font, textBaseline: "middle", fillStyle: colours.ink });
    context.fillText(text, x + (swatches.length && 12 * swatches.length + 3), y);
  }
  save(await canvas.convertToBlob(), results.facts.fileName, "map.png");
}
