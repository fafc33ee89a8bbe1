// The bare runtime, on one loopback socket and with no way out. The bundle is made as Wrangler makes it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { afterAll, beforeAll, expect, test } from "vitest";
import { bundle, projectWith } from "./project";
import { ANSWERS, askEverything, CSV, largeWorkbook } from "./questions";

const worker = `
  import * as edgecut from "edgecut";
  import { readGraph } from "edgecut/io";
  import { createPool } from "edgecut/pool";

  // Its memory is large enough to be given back by a timer, which workerd forbids outside a request.
  const large = () => edgecut.edgeComponents({ vertexCount: 3e5, edges: [0, 1] }, 1, { backend: "wasm" }).count;
  const atStart = large();

  const routes = {
    "/wasm": (graph) => (${askEverything})(edgecut, graph, { backend: "wasm" }),
    "/vertices": (graph) => graph.vertexCount,
    "/large": () => [atStart, large()],
    "/pool": (graph) => createPool().analyze(graph).catch((error) => error.message),
  };
  export default {
    fetch: async ({ url, body }) => Response.json(await routes[new URL(url).pathname](await readGraph(body))),
  };`;

const configWith = (modules) => `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (
    services = [
      (name = "main", worker = (compatibilityDate = "2025-01-01", modules = [${modules}])),
      (name = "internet", network = (allow = [])),
    ],
    sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
  );`;

const project = projectWith();
let server, port;

beforeAll(async () => {
  await bundle(project, worker, {
    format: "esm",
    conditions: ["workerd", "worker", "browser"],
    loader: { ".wasm": "copy" },
    outfile: join(project, "worker.js"),
  });
  const parts = readdirSync(project).filter((file) => file.endsWith(".wasm"));
  const modules = parts.map((file) => `(name = "${file}", wasm = embed "${file}")`);
  const config = join(project, "config.capnp");
  writeFileSync(config, configWith(['(name = "worker.js", esModule = embed "worker.js")', ...modules]));

  const binary = createRequire(import.meta.url)("workerd").default;
  server = spawn(binary, ["serve", config, "--control-fd=3"], { stdio: ["ignore", "inherit", "inherit", "pipe"] });
  for await (const line of createInterface(server.stdio[3])) return void (port = JSON.parse(line).port);
  throw new Error("workerd ended before it listened");
}, 100_000);

afterAll(async () => {
  if (server?.kill("SIGKILL")) await once(server, "exit");
});

const ask = async (path, body = CSV) =>
  (await fetch(`http://127.0.0.1:${port}${path}`, { method: "POST", body })).json();

test("every part of the kernel runs as WebAssembly, request after request", async () => {
  expect([await ask("/wasm"), await ask("/wasm")]).toEqual([ANSWERS, ANSWERS]);
});

test("a large graph works inside and outside a request", async () => {
  expect([await ask("/large"), await ask("/large")].flat()).toEqual(Array(4).fill(3e5 - 1));
});

test("a workbook is read", async () => {
  expect(await ask("/vertices", largeWorkbook())).toBe(10_001);
});

test("the pool says that there are no threads", async () => {
  expect(await ask("/pool")).toContain("call the functions directly");
});
