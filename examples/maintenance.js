// A page on which a crew asks whether it may take a link down. Start it with `node examples/maintenance.js [PORT]`.
import { createReadStream } from "node:fs";
import { createServer } from "node:http";
import { EdgecutError } from "edgecut";
import { readNetwork } from "edgecut/io";
import { createPool } from "edgecut/pool";

const file = createReadStream(new URL("island.gml", import.meta.url));
const network = await readNetwork(file, { supply: "Port Aldwyn", weight: "homes" });
const pool = createPool();

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Maintenance</title>
<form>
  <label>Link to take down <input name="link" value="Bellhaven--Sedge Ferry" size="30" required></label>
  <button>Ask</button>
</form>
<p><output></output></p>
<script>
  document.forms[0].onsubmit = async (event) => {
    event.preventDefault();
    const response = await fetch("/check?" + new URLSearchParams(new FormData(event.target)));
    document.querySelector("output").textContent = await response.text();
  };
</script>`;

async function advice(link) {
  const verdict = await pool.check(network.without({ edges: link }), { k: 2, tolerate: "10%", strict: true });
  if (verdict.outcome === "pass") return "Go ahead.";
  if (verdict.outcome === "unknown") return "Wait: the work could not be shown to be safe.";
  return `Wait: ${verdict.weight} homes could be cut off.`;
}

const server = createServer(async (request, response) => {
  const send = (status, type, body) =>
    response.writeHead(status, { "Content-Type": `${type}; charset=utf-8` }).end(body);
  const [path, search] = request.url.split("?", 2);
  if (path === "/") return send(200, "text/html", PAGE);
  if (path !== "/check") return send(404, "text/plain", "The routes are / and /check?link=A--B");
  try {
    send(200, "text/plain", await advice(new URLSearchParams(search).get("link") ?? ""));
  } catch (error) {
    const isBadLink = error instanceof EdgecutError && ["INVALID_ARGUMENT", "UNKNOWN_VERTEX"].includes(error.code);
    if (!isBadLink) console.error(error);
    send(isBadLink ? 400 : 500, "text/plain", isBadLink ? error.message : "The link could not be checked.");
  }
});
server.listen(Number(process.argv[2] ?? 8080), "127.0.0.1", () => {
  console.log(`Listening on http://127.0.0.1:${server.address().port}`);
});
