import type { FlowOptions, Options } from "../index";
import { showProgress } from "./messages";

/** Options that show a terminal how far a search for cuts of any size has come. */
export function withProgress(options: Options): FlowOptions {
  return { ...options, onProgress: (fraction) => showProgress(`Finding cuts: ${Math.floor(100 * fraction)}%`) };
}
