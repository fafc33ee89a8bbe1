import { expose, proxy, type ProxyMarked } from "comlink";
import { readGraph } from "../../io";
import type { Progress, Source } from "../protocol";
import { openSnapshot, type OpenedFile } from "../../io/snapshot";
import { Exploration } from "./exploration";

type Report = (progress: Progress) => void;

async function read(source: Source, report: Report): Promise<OpenedFile> {
  if ("snapshot" in source) return openSnapshot(source.snapshot);
  const { file, options } = source;
  let reported = 0;
  const onProgress = (bytes: number): void => {
    const fraction = bytes / file.size;
    if (fraction < reported + 0.01) return;
    reported = fraction;
    report({ step: "reading", fraction });
  };
  return { fileName: file.name, graph: await readGraph(file, { ...options, fileName: file.name, onProgress }) };
}

async function open(source: Source, report: Report): Promise<Exploration & ProxyMarked> {
  const opened = await read(source, report);
  report({ step: "analysing" });
  return proxy(new Exploration(opened));
}

export type Open = typeof open;

expose(open);
