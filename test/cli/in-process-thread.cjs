// Loads the built command afresh for each request, with streams of its own. It has ended when the event loop is empty.
const { Console } = require("node:console");
const { Readable, Writable } = require("node:stream");
const { receiveMessageOnPort, workerData } = require("node:worker_threads");

const { port, isBusy } = workerData;
const command = require.resolve("../../dist/cli.cjs");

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
  delete require.cache[command];
  require(command);
}

serve();
