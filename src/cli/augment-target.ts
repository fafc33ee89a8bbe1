// `augment -k`.
import { findShortfall } from "../augment/shortfall";
import { joined } from "../graph/arrays";
import { augment, edgeComponents, type Graph } from "../index";
import { someOf } from "../report/plan";
import type { TargetReport } from "../report/plan-target";
import { type OfferFlags, offerOf } from "./augment-offer";
import { readInput } from "./input";
import { CommandError, showNotices } from "./messages";
import { analysisOf, type CommonFlags, compute } from "./options";

export async function planForTarget(file: string, k: number, flags: CommonFlags & OfferFlags): Promise<TargetReport> {
  if (flags.cost !== undefined && flags.candidates === undefined) throw new CommandError("--cost needs --candidates");
  const network = await readInput(file, flags);
  const { vertexCount, edges } = network;
  const offer = await offerOf(network, flags);
  const { links, chosen, cost, lowerBound, complete } = compute(network, flags, (graph, options) =>
    augment(graph, k, { ...options, candidates: offer?.links, costs: offer?.costs }),
  );
  const plan = { ...(offer && chosen ? someOf(offer, chosen) : { links }), cost, lowerBound, complete };

  const graphOf = (...lists: Uint32Array[]): Graph => ({ vertexCount, edges: joined(Uint32Array, lists) });
  const componentsOf = (...lists: Uint32Array[]): number =>
    compute(graphOf(...lists), flags, (graph, options) => edgeComponents(graph, k, options)).count;
  const [before, after] = [componentsOf(edges), componentsOf(edges, links)];
  const paired = network.ifPaired?.();
  if (paired && componentsOf(someOf({ links: edges }, paired).links, links) > after) {
    throw new CommandError(
      "the plan depends on whether links that are listed both ways are two links. " +
        "Say which: --parallel keep if they are two, --parallel pair if they are one",
    );
  }
  if (!offer && links.length > 0 && network.coordinates) {
    showNotices(["These links may be of any length. --near 5 keeps to near neighbours, and makes their sum short."]);
  }
  const shortfall =
    offer && !complete ? findShortfall(analysisOf(graphOf(edges, offer.links), flags), edges.length / 2, k) : undefined;
  return { network, k, offer, plan, before, after, shortfall };
}
