// The kinds of failure that are ranked, in words.
import { SITE, SITE_PAIR } from "../../protocol";

/** The values of `Selection.size`, in the order in which the page lists them. */
export const SIZES = [1, 2, 3, SITE, SITE_PAIR];

/** By `Selection.size`. */
export const FAILURE_KINDS: Record<number, { name: string; plural: string; verb: string; these: string }> = {
  1: { name: "1 link", plural: "links", verb: "fails", these: "this link" },
  2: { name: "2 links", plural: "pairs of links", verb: "fail", these: "these links" },
  3: { name: "3 links", plural: "sets of 3 links", verb: "fail", these: "these links" },
  [SITE]: { name: "1 site", plural: "sites", verb: "fails", these: "this site" },
  [SITE_PAIR]: { name: "2 sites", plural: "pairs of sites", verb: "fail", these: "these sites" },
};
