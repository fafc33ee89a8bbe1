/** `compare` on a network and the same with a hundred links moved, beside `outages` on one of them. */
import { Command } from "commander";
import { compare, outages } from "edgecut";
import { dice } from "./families";
import { figure, printHeader, printRow, times } from "./report";
import { subjects, wellConnected } from "./subjects";
import { race, timed } from "./timing";

const MOVED_LINKS = 100;
const ROUNDS = 3;

const program = new Command("npm run bench -- change")
  .argument("[graphs...]", "families or graph files (default: every family)")
  .option("--size <vertices>", "the size of a family", Number, 1e6)
  .parse();

printHeader(["Graph", "outages, ms", "compare, ms", "Ratio", "Without a supply, ms", "Ratio"]);
for await (const [name, before] of subjects(program.args, program.opts<{ size: number }>())) {
  const roll = dice(1);
  const after = { ...before, edges: before.edges.slice() };
  for (let moved = 0; moved < MOVED_LINKS; moved++) after.edges[roll(after.edges.length)] = roll(after.vertexCount);
  const supply = [wellConnected(before)];
  const once = (call: () => unknown) => () => [timed(call).milliseconds];
  const screen = (result = outages(before, { supply })): unknown => [result.worst(3), result.sites()];
  const { single, ...both } = race(
    {
      single: once(screen),
      supplied: once(() => compare(before, after, { supply })),
      plain: once(() => compare(before, after)),
    },
    ROUNDS,
  );
  printRow([name, figure(single), ...Object.values(both).flatMap((time) => [figure(time), times(time / single)])]);
}
