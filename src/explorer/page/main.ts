import { render } from "lit-html";
import { Explorer } from "./explorer";
import { page } from "./panels/page";
import { darkQuery } from "./scheme";

const root = document.getElementById("app")!;
const explorer: Explorer = new Explorer(draw);

function draw(): void {
  document.title = explorer.results ? `${explorer.results.facts.fileName} · edgecut` : "edgecut explorer";
  const headline = root.querySelector(".verdict h1");
  render(page(explorer), root);
  // New results take the focus, so that a screen reader says them and Tab starts from them.
  const newHeadline = root.querySelector<HTMLElement>(".verdict h1");
  if (newHeadline !== headline) newHeadline?.focus();
}

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;

addEventListener("dragover", (event) => {
  if (!carriesFiles(event)) return;
  event.preventDefault();
  root.classList.add("dragging");
});
addEventListener("dragleave", (event) => {
  if (!event.relatedTarget) root.classList.remove("dragging");
});
addEventListener("drop", (event) => {
  if (!carriesFiles(event)) return;
  event.preventDefault();
  root.classList.remove("dragging");
  const { files } = event.dataTransfer!;
  if (files.length === 1) void explorer.openFile(files[0]);
  else explorer.report(`Drop one file at a time: these were ${files.length}.`);
});
addEventListener("keydown", (event) => {
  if (event.key !== "Escape" || event.defaultPrevented || document.querySelector(":popover-open")) return;
  if (explorer.loading) explorer.cancel();
  else explorer.results?.clear();
});
addEventListener("hashchange", () => explorer.results?.followAddress());
darkQuery.addEventListener("change", draw);
addEventListener("beforeprint", () => explorer.setPrinting(true));
addEventListener("afterprint", () => explorer.setPrinting(false));
// A preview of the print styles raises neither of those events.
matchMedia("print").addEventListener("change", ({ matches }) => explorer.setPrinting(matches));

const snapshot = document.getElementById("snapshot")!.textContent;
if (snapshot) void explorer.open({ snapshot });
else draw();
