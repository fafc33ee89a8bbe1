import { EdgecutError } from "../errors";
import type { Certificate, Graph } from "../types";

/** A stream's certificate is known by its edge numbers, and one from a file by its mark. */
export function isCertificate(graph: Graph): boolean {
  return graph.isCertificate === true || (graph as Partial<Certificate>).streamedEdges !== undefined;
}

/** Throws for a certificate, which would give a wrong answer to `question`. */
export function requireWholeGraph(graph: Graph, question: string): void {
  if (!isCertificate(graph)) return;
  const reason = "this is a certificate, which keeps only the cuts of up to three links";
  throw new EdgecutError("ONLY_A_CERTIFICATE", `the whole graph is needed for ${question}, but ${reason}`);
}
