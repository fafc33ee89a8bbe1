import type { Kernel, Part } from "./kernel";
import { mainPart } from "./parts/main.generated";

const itself = (array: unknown): unknown => array;

/** The kernel's source, run as it stands. */
export const jsKernel = {
  ...mainPart.source,
  view: itself,
  viewFloats: itself,
  load: (part: Part) => part.source,
} as unknown as Kernel;
