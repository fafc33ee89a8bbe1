import type { MessagePort } from "node:worker_threads";
import { move, transferableSymbol, valueSymbol } from "piscina";
import { buffersOf, type Job } from "./messages";
import { work } from "./work";

export default function answer({ job, progress }: { job: Job; progress?: MessagePort }): unknown {
  const reply = work(job, (fraction) => progress?.postMessage(fraction));
  return move({ [valueSymbol]: reply, [transferableSymbol]: buffersOf(reply) });
}
