/** What happens on a worker thread. */
import { EdgecutError } from "../errors";
import { computations } from "./computations";
import type { Job, Progress, Reply } from "./messages";

export function work({ computation, graph, argument, options, reportsProgress }: Job, report: Progress): Reply {
  try {
    const onProgress = reportsProgress ? report : undefined;
    return { result: computations[computation](graph, argument as never, { ...options, onProgress }) };
  } catch (error) {
    if (error instanceof EdgecutError) return { error: { code: error.code, message: error.message } };
    throw error;
  }
}
