// Runs the built command on a thread of this process, which spares each run the start of Node.
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";

let thread;

function startThread() {
  const { port1: port, port2 } = new MessageChannel();
  const isBusy = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(new URL("in-process-thread.js", import.meta.url), {
    workerData: { port: port2, isBusy },
    transferList: [port2],
    execArgv: [],
    // The thread replaces these streams, so Node must not pipe them.
    stdout: true,
    stderr: true,
  });
  worker.unref();
  return { worker, port, isBusy };
}

/** It blocks, as `spawnSync` does, and gives the same status and streams. */
export function runInProcess(args, { cwd = ".", input = "", timeout }) {
  const { worker, port, isBusy } = (thread ??= startThread());
  const before = process.cwd();
  process.chdir(cwd);
  port.postMessage({ args, input });
  Atomics.store(isBusy, 0, 1);
  Atomics.notify(isBusy, 0);
  const deadline = Date.now() + timeout;
  while (Atomics.load(isBusy, 0) === 1 && Date.now() < deadline) Atomics.wait(isBusy, 0, 1, timeout);
  process.chdir(before);
  const reply = receiveMessageOnPort(port);
  if (reply) return reply.message;
  thread = undefined;
  void worker.terminate();
  throw new Error(`edgecut ${args.join(" ")} did not end`);
}
