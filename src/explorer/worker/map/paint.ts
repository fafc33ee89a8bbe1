import { disc, stroke } from "../../shapes";
import type { Colouring } from "./colouring";
import type { Frame } from "./frame";
import { LostLayer } from "./lost";
import { Marks, type Landmarks, type Pin } from "./marks";
import { shade } from "./shading";
import type { Spotlight } from "./spotlight";

interface Painted {
  image: ImageBitmap;
  pins: Pin[];
  /** Whether edges were left out. */
  isThinned: boolean;
}

export function paint(frame: Frame, colouring: Colouring, landmarks: Landmarks, spotlight: Spotlight): Painted {
  const { width, height, pixelRatio } = frame.view;
  const canvas = new OffscreenCanvas(Math.round(width * pixelRatio), Math.round(height * pixelRatio));
  // This keeps the work in the worker. Handed to the graphics process, it would hold up the page as well.
  const context = canvas.getContext("2d", { willReadFrequently: true })!;
  context.scale(pixelRatio, pixelRatio);
  Object.assign(context, { fillStyle: frame.colours.paper }).fillRect(0, 0, width + 1, height + 1);

  const lost = new LostLayer(context, frame, colouring);
  let { isThinned } = frame;
  if (frame.isCrowded) {
    const { image, isSampled } = shade(frame, colouring);
    const layer = new OffscreenCanvas(image.width, image.height);
    layer.getContext("2d", { willReadFrequently: true })!.putImageData(image, 0, 0);
    context.drawImage(layer, 0, 0);
    isThinned ||= isSampled;
    // Under a crowd it would not show.
    lost.drawGlow();
  } else {
    lost.drawGlow();
    const lineWidth = frame.radius > 3 ? 1.4 : 1;
    for (const edge of frame.edges) {
      stroke(context, frame.curveOf(edge), colouring.edgeColours[colouring.ofEdge(edge)], lineWidth);
    }
    for (const vertex of frame.vertices) {
      disc(context, frame.at(vertex), frame.radius, colouring.vertexColours[colouring.ofVertex(vertex)]);
    }
  }

  lost.draw();
  const marks = new Marks(context, frame, colouring, landmarks);
  marks.draw(spotlight);
  return { image: canvas.transferToImageBitmap(), pins: marks.pins, isThinned: isThinned || marks.isThinned };
}
