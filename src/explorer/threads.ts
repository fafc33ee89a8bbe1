/** A page opened from disk may start a worker only from a blob, and a worker only from a blob of its own making. */
export function scriptUrl(script: string): string {
  return URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
}

/** Rejects if the worker dies, which would otherwise leave its open questions waiting for ever. */
export function crashOf(worker: Worker): Promise<never> {
  return new Promise((_, reject) => {
    worker.addEventListener("error", (event) => {
      // Or the error of a second worker would go on to count against the first.
      event.preventDefault();
      reject(
        new Error(`The analysis stopped: ${event.message || "the browser could not run it, or ran out of memory"}.`),
      );
    });
  });
}
