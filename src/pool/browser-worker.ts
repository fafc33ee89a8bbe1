import { buffersOf, type Job } from "./messages";
import { work } from "./work";

self.onmessage = ({ data }: MessageEvent<Job>): void => {
  const reply = work(data, (fraction) => self.postMessage(fraction));
  self.postMessage(reply, { transfer: buffersOf(reply) });
};
self.postMessage(WORKER_STAMP);
