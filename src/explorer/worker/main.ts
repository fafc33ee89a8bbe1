import { expose, proxy, type ProxyMarked } from "comlink";
import type { Refusal, FileSource } from "../protocol";
import { scriptUrl } from "../threads";
import { Exploration } from "./exploration";
import { openSource, type OnProgress } from "./open";
import { findPlan, Planner } from "./planner";

let opened: Exploration;

/** `script` is this worker's own, from which it starts another. */
async function open(source: FileSource, report: OnProgress, script: string): Promise<Refusal | undefined> {
  const file = await openSource(source, report);
  if (!("network" in file)) return file;
  report({ step: "analysing" });
  opened = new Exploration(file, new Planner(scriptUrl(script)));
  return undefined;
}

const api = { open, exploration: (): Exploration & ProxyMarked => proxy(opened), findPlan };

export type Api = typeof api;

expose(api);
