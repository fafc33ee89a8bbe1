/** What is lost when chosen links and vertices fail, in words and as JSON. It is in vertex numbers. */
import type { Network } from "../network/types";
import { rounded } from "../network/values";
import type { Loss, Outages } from "../outages/types";
import { counted } from "../words";
import { amountText, lossText, shareOf, weightOf } from "./amounts";
import { edgeRecord, namesOf } from "./columns";
import { cutLines, vertexText } from "./names";
import { supplyLines, supplyMembers } from "./supply";
import { recordTable } from "./table";

export interface Failed {
  edges: number[];
  vertices: number[];
}

interface WhatIf {
  network: Network;
  result: Outages;
  failed: Failed;
  loss: Loss;
}

export function* failText({ network, result, failed, loss }: WhatIf): Generator<string> {
  const { weights } = network;
  const line = (vertex: number): string =>
    `  ${vertexText(network, vertex)}${weights ? `: ${amountText(network, weights[vertex])}` : ""}\n`;
  yield* supplyLines(network, result);
  yield `\nFailed\n${cutLines(network, failed.edges)}${failed.vertices.map(line).join("")}\n`;
  const others = failed.vertices.length > 0 ? " else" : "";
  if (loss.vertices.length === 0) return yield `Nothing${others} is cut off.\n`;
  const spread = weights ? `, in ${counted(loss.vertices.length, "vertex")}` : "";
  yield `Lost: ${lossText(network, loss.weight, result.suppliedWeight)}${spread}\n`;
  for (const vertex of loss.vertices) yield line(vertex);
}

export function failJson({ network, result, failed, loss }: WhatIf): object {
  return {
    weight: rounded(loss.weight),
    share: shareOf(loss.weight, result.suppliedWeight),
    vertices: namesOf(network, loss.vertices),
    failedEdges: recordTable(failed.edges, (edge) => edgeRecord(network, edge)),
    failedVertices: failed.vertices.map((vertex) => ({
      vertex: network.nameOf(vertex),
      weight: weightOf(network, vertex),
    })),
    ...supplyMembers(network, result),
    unsupplied: namesOf(network, result.unsupplied),
    unit: network.unit,
  };
}
