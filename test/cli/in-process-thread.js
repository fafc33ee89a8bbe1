// Loads the built command afresh for each request, with streams of its own. It has ended when the event loop is empty.
import { Console } from "node:console";
import { createRequire } from "node:module";
import { Readable, Writable } from "node:stream";
import { receiveMessageOnPort, workerData } from "node:worker_threads";

const { port, isBusy } = workerData;
const load = createRequire(import.meta.url);
const command = load.resolve("../../dist/cli.cjs");

function collecting(chunks) {
  return new Writable({
    write(chunk, _, done) {
      chunks.push(chunk);
      done();
    },
  });
}

function serve() {
  while (Atomics.load(isBusy, 0) === 0) Atomics.wait(isBusy, 0, 0);
  const { args, input } = receiveMessageOnPort(port).message;
  const [out, err] = [[], []];
  const streams = { stdin: Readable.from([Buffer.from(input)]), stdout: collecting(out), stderr: collecting(err) };
  for (const [name, value] of Object.entries(streams)) Object.defineProperty(process, name, { value });
  globalThis.console = new Console(streams);
  process.argv = [process.execPath, command, ...args];
  process.exitCode = 0;
  process.once("beforeExit", () => {
    const [stdout, stderr] = [out, err].map((chunks) => Buffer.concat(chunks).toString());
    port.postMessage({ status: process.exitCode, stdout, stderr });
    Atomics.store(isBusy, 0, 0);
    Atomics.notify(isBusy, 0);
    setImmediate(serve);
  });
  delete load.cache[command];
  load(command);
}

serve();
