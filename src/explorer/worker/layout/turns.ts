const TURN_MS = 60;
let turnStart = 0;

/** Awaited between the steps of a layout, so that the worker answers the page meanwhile. */
export async function giveWay(): Promise<void> {
  if (performance.now() - turnStart < TURN_MS) return;
  await new Promise((resolve) => setTimeout(resolve));
  turnStart = performance.now();
}
