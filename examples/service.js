// @ts-check
// An HTTP service on edgecut/pool. Start it with `node examples/service.js [PORT]`; docs/services.md lists its routes.
import { realpathSync } from "node:fs";
import { createServer } from "node:http";
import { setImmediate } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { EdgecutError } from "edgecut";
import { createPool } from "edgecut/pool";

/** @import { IncomingMessage, ServerResponse } from "node:http" */
/** @import { Analysis, Graph } from "edgecut" */
/** @import { Pool } from "edgecut/pool" */

const JSON_TYPE = "application/json";
const BINARY_TYPE = "application/octet-stream";

// JSON is parsed and written on the event loop, so it is for small graphs. Large ones come as bytes that need no parsing.
const LIMITS = new Map([
  [JSON_TYPE, { bytes: 256 * 1024, vertices: 50_000 }],
  [BINARY_TYPE, { bytes: 64 * 1024 * 1024, vertices: 4_000_000 }],
]);

/** @type {Record<string, number>} */
const STATUS_OF_CODE = {
  INVALID_ARGUMENT: 400,
  TOO_LARGE: 413,
  INVALID_GRAPH: 422,
  QUEUE_FULL: 503,
  POOL_CLOSED: 503,
  OUT_OF_MEMORY: 503,
};

class HttpError extends Error {
  /** @param {number} status @param {string} code @param {string} message */
  constructor(status, code, message) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

/** @param {Pool} pool */
export function createService(pool) {
  const server = createServer((request, response) => {
    // A client that goes away takes its job with it.
    const client = new AbortController();
    response.on("close", () => response.writableEnded || client.abort());
    answer(pool, request, client.signal).then(
      (body) => send(response, 200, body),
      (error) => client.signal.aborted || sendError(response, error),
    );
  });
  // With the body limit, this bounds the memory that uploads can hold.
  server.maxConnections = 128;
  return server;
}

/** @param {Pool} pool @param {IncomingMessage} request @param {AbortSignal} signal */
async function answer(pool, request, signal) {
  const [path, search] = (request.url ?? "").split("?", 2);
  if (path !== "/components" && path !== "/summary") {
    throw new HttpError(404, "NOT_FOUND", "The routes are /components and /summary");
  }
  if (request.method !== "POST") throw new HttpError(405, "METHOD_NOT_ALLOWED", "Send the graph with POST");

  const query = new URLSearchParams(search);
  const graph = await readGraph(request, query);
  const options = { signal, transfer: true };
  if (path === "/components") {
    const binary = graph.edges instanceof Uint32Array;
    const k = wholeNumber(query, "k");
    // Only up to here is the time linear, so that the limits on a body bound it.
    if (k > 4) throw new HttpError(400, "INVALID_ARGUMENT", "k may be 4 at most");
    const { count, labels } = await pool.edgeComponents(graph, k, options);
    return binary ? labels : { count, labels: Array.from(labels) };
  }
  return summarize(await pool.analyze(graph, options));
}

/** Each count is a pass over the result on this thread, so other requests get a turn between them.
 * @param {Analysis} analysis */
async function summarize(analysis) {
  const components = [];
  const minimalCuts = [];
  for (const k of [1, 2, 3, 4]) {
    components.push(analysis.components(k).count);
    await setImmediate();
    // As a string, because the count can pass 2^53.
    if (k < 4) minimalCuts.push(String(analysis.countCuts(k)));
  }
  return { edgeConnectivity: analysis.edgeConnectivity, components, minimalCuts };
}

/** @param {IncomingMessage} request @param {URLSearchParams} query @returns {Promise<Graph>} */
async function readGraph(request, query) {
  const type = (request.headers["content-type"] ?? "").split(";")[0].trim().toLowerCase();
  const limit = LIMITS.get(type);
  if (!limit) throw new HttpError(415, "UNSUPPORTED_TYPE", `Content-Type must be ${JSON_TYPE} or ${BINARY_TYPE}`);

  const body = await readBody(request, limit.bytes);
  const graph = type === JSON_TYPE ? jsonGraph(body) : binaryGraph(body, query);
  // A few bytes can declare any number of vertices, so the body limit alone does not bound the work.
  if (graph.vertexCount > limit.vertices) {
    throw new HttpError(413, "TOO_LARGE", `A graph sent as ${type} may have ${limit.vertices} vertices at most`);
  }
  return graph;
}

/** Copies each chunk into place as it comes: joining them at the end would hold up the event loop.
 * @param {IncomingMessage} request @param {number} maxBytes */
async function readBody(request, maxBytes) {
  const length = Number(request.headers["content-length"]);
  if (Number.isNaN(length)) throw new HttpError(411, "LENGTH_REQUIRED", "The request needs a Content-Length");
  if (length > maxBytes)
    throw new HttpError(413, "TOO_LARGE", `A body of this type may have ${maxBytes} bytes at most`);
  const body = new Uint8Array(length);
  let filled = 0;
  for await (const chunk of request) {
    body.set(chunk, filled);
    filled += chunk.length;
  }
  return body;
}

/** The pool checks the two fields. @param {Uint8Array} body @returns {Graph} */
function jsonGraph(body) {
  try {
    const { vertexCount, edges } = JSON.parse(new TextDecoder().decode(body));
    return { vertexCount, edges };
  } catch {
    throw new HttpError(400, "BAD_BODY", 'The body must be JSON of the form {"vertexCount": 2, "edges": [0, 1]}');
  }
}

/** @param {Uint8Array} body @param {URLSearchParams} query @returns {Graph} */
function binaryGraph(body, query) {
  if (body.length % 8 !== 0) {
    throw new HttpError(400, "BAD_BODY", `Each edge takes 8 bytes, but the body has ${body.length}`);
  }
  return { vertexCount: wholeNumber(query, "vertexCount"), edges: new Uint32Array(body.buffer) };
}

/** @param {URLSearchParams} query @param {string} name */
function wholeNumber(query, name) {
  const text = query.get(name) ?? "";
  if (!/^\d+$/.test(text)) throw new HttpError(400, "INVALID_ARGUMENT", `The query needs a whole number as ${name}`);
  return Number(text);
}

/** @param {ServerResponse} response @param {unknown} error */
function sendError(response, error) {
  const known = error instanceof HttpError || (error instanceof EdgecutError && error.code in STATUS_OF_CODE);
  if (!known) {
    console.error(error);
    return send(response, 500, { code: "INTERNAL", message: "The graph could not be analysed" });
  }
  const status = error instanceof HttpError ? error.status : STATUS_OF_CODE[error.code];
  if (status === 405) response.setHeader("Allow", "POST");
  if (status === 503) response.setHeader("Retry-After", "1");
  send(response, status, { code: error.code, message: error.message });
}

/** @param {ServerResponse} response @param {number} status @param {object} body */
function send(response, status, body) {
  const binary = body instanceof Uint32Array;
  response.statusCode = status;
  response.setHeader("Content-Type", binary ? BINARY_TYPE : JSON_TYPE);
  response.end(binary ? new Uint8Array(body.buffer, body.byteOffset, body.byteLength) : `${JSON.stringify(body)}\n`);
}

if (realpathSync(process.argv[1] ?? ".") === fileURLToPath(import.meta.url)) {
  const server = createService(createPool({ maxQueue: 64 }));
  server.listen(Number(process.argv[2] ?? 8080), "127.0.0.1", () => {
    const { address, port } = /** @type {import("node:net").AddressInfo} */ (server.address());
    console.log(`Listening on http://${address}:${port}`);
  });
  // Requests under way are answered. The idle pool then lets the process end.
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => server.close());
}
