import { expose, proxy, type ProxyMarked } from "comlink";
import { readGraph } from "../../io";
import { openedFile, openSnapshot, type OpenedFile } from "../../report/snapshot";
import { chooseSupply, supplyColumns } from "../../network/supply";
import type { Progress, Source } from "../protocol";
import { scriptUrl } from "../threads";
import { Exploration } from "./exploration";
import { findPlan, Planner } from "./planner";

type Report = (progress: Progress) => void;

async function read(source: Source, report: Report): Promise<OpenedFile> {
  if ("snapshot" in source) return openSnapshot(source.snapshot);
  const { file } = source;
  const { supply, weight, ...options } = source.options;
  let reported = 0;
  const onProgress = (bytes: number): void => {
    const fraction = bytes / file.size;
    if (fraction < reported + 0.01) return;
    reported = fraction;
    report({ step: "reading", fraction });
  };
  const choice = { supply: supply === undefined ? undefined : [supply], weight };
  const nodeAttributes = supplyColumns(choice);
  const graph = await readGraph(file, { ...options, fileName: file.name, nodeAttributes, onProgress });
  return { ...openedFile(file.name, graph, chooseSupply(graph, choice), weight), nodeColumns: graph.nodeColumns };
}

/** `script` is this worker's own, from which it starts another. */
async function open(source: Source, report: Report, script: string): Promise<Exploration & ProxyMarked> {
  const opened = await read(source, report);
  report({ step: "analysing" });
  return proxy(new Exploration(opened, new Planner(scriptUrl(script))));
}

const api = { open, findPlan };

export type Api = typeof api;

expose(api);
