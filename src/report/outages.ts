/** The findings of `outages`, ranked, and as a table and as JSON. All of it is in vertex numbers. */
import { linkGroups } from "../network/columns";
import type { Network } from "../network/types";
import { rounded } from "../network/values";
import type { Outages } from "../outages/types";
import { shareOf, weightOf } from "./amounts";
import { cutRecords, endColumns, type LabelChoice, namesOf, originColumns, POSITIONS } from "./columns";
import { type Labelled, linkName } from "./names";
import { keepsSupplyUp, supplyMembers } from "./supply";
import { column, itemColumns, recordTable, type Table, type TableColumn, vertexColumn } from "./table";

/** Links and vertices that fail together, and the weight that they cut off. */
export interface WeighedOutage {
  edges: number[];
  vertices: number[];
  weight: number;
  /** Of a worst case: false if another failure of its kind may lose more. */
  exact?: boolean;
  /** Of a group. */
  name?: string;
}

export interface OutageReport {
  network: Network;
  result: Outages;
  /** The worst case of one, two and three links. */
  worst: WeighedOutage[];
  /** The outermost cuts of one, two and three links. */
  spots: WeighedOutage[][];
  /** A certificate has none. */
  sites?: WeighedOutage[];
  groups?: WeighedOutage[];
  pairs?: Record<"oneSite" | "twoSites" | "siteAndLink", WeighedOutage> & {
    ranked: WeighedOutage[];
    keepsSupply: boolean;
  };
}

interface RankingChoice {
  /** How many of each kind to list. */
  limit: number;
  /** The column whose values make groups of links. */
  group?: string;
  sitePairs?: boolean;
}

export function outageReport(network: Network, result: Outages, choice: RankingChoice): OutageReport {
  const { limit, group, sitePairs } = choice;
  const groups = (column: string): WeighedOutage[] =>
    linkGroups(network, column)
      .map(({ name, edges }) => ({ name, edges, vertices: [], weight: result.lostWeight({ edges }) }))
      .sort((a, b) => b.weight - a.weight);
  return {
    network,
    result,
    worst: worstLinks(result),
    spots: POSITIONS.map((size) => result.spots(size, limit).map((spot) => ({ ...spot, vertices: [] }))),
    sites: network.isCertificate
      ? undefined
      : result.sites(limit).map(({ vertex, weight }) => ({ edges: [], vertices: [vertex], weight })),
    groups: group === undefined ? undefined : groups(group).slice(0, limit),
    pairs: sitePairs ? rankPairs(network, result, limit) : undefined,
  };
}

export function worstLinks(result: Outages): WeighedOutage[] {
  return POSITIONS.map((size) => ({ ...result.worst(size), vertices: [] }));
}

function rankPairs({ supply }: Network, result: Outages, limit: number): OutageReport["pairs"] {
  const keepSupply = keepsSupplyUp(supply);
  const worst = (vertices: number, edges: number): WeighedOutage => {
    const found = result.worstFailure({ vertices, edges, keepSupply });
    return { ...found, vertices: [...found.vertices] };
  };
  const ranked = result
    .sitePairs(limit)
    .map(({ vertices, weight }) => ({ edges: [], vertices: [...vertices], weight }));
  return { oneSite: worst(1, 0), twoSites: worst(2, 0), siteAndLink: worst(1, 1), ranked, keepsSupply: keepSupply };
}

export interface LostChoice extends LabelChoice {
  /** Lists the vertices that each failure cuts off. */
  lost?: boolean;
}

/** The supply, and the worst case of one, two and three links, under the keys that `outagesJson` has for them. */
export function worstJson(network: Network, result: Outages): object {
  const worst = recordTable(worstLinks(result), ({ edges, weight, exact }) => ({
    edges: cutRecords(network, edges),
    weight: rounded(weight),
    share: shareOf(weight, result.suppliedWeight),
    exact,
  }));
  return { ...supplyMembers(network, result), worst, unit: network.unit };
}

export function outagesJson(report: OutageReport, { lost }: LostChoice): object {
  const { network, result, worst, spots, sites, groups, pairs } = report;
  const lossOf = ({ edges, vertices, weight, exact }: WeighedOutage): object => ({
    weight: rounded(weight),
    share: shareOf(weight, result.suppliedWeight),
    lost: lost ? namesOf(network, result.lost({ edges, vertices }).vertices) : undefined,
    exact,
  });
  const ofLinks = (outage: WeighedOutage): object => ({ edges: cutRecords(network, outage.edges), ...lossOf(outage) });
  const ofSite = (site: WeighedOutage): object => {
    const [vertex] = site.vertices;
    return { vertex: network.nameOf(vertex), label: network.labelOf(vertex), ...lossOf(site) };
  };
  const ofBoth = (outage: WeighedOutage): object => ({
    vertices: namesOf(network, outage.vertices),
    ...ofLinks(outage),
  });
  return {
    ...supplyMembers(network, result),
    unsupplied: namesOf(network, result.unsupplied),
    worst: recordTable(worst, ofLinks),
    spots: recordTable(spots.flat(), (spot) => ({ size: spot.edges.length, ...ofLinks(spot) })),
    sites: sites ? recordTable(sites, ofSite) : null,
    groups: groups && recordTable(groups, (group) => ({ group: group.name, ...ofLinks(group) })),
    unit: network.unit,
    worstTwoSites: pairs && ofBoth(pairs.twoSites),
    worstSiteAndLink: pairs && ofBoth(pairs.siteAndLink),
    supplyKeptUp: pairs?.keepsSupply,
    sitePairs: pairs && recordTable(pairs.ranked, ofBoth),
  };
}

export interface OutageRow extends WeighedOutage {
  kind: "spot" | "site" | "group" | "site_pair";
  /** From 1, within its kind and size. */
  rank: number;
  lostVertex?: number;
}

export function outageRows({ spots, sites = [], groups = [], pairs }: OutageReport): OutageRow[] {
  const ranked = (kind: OutageRow["kind"], list: WeighedOutage[]): OutageRow[] =>
    list.map((outage, at) => ({ ...outage, kind, rank: at + 1 }));
  return [
    ...spots.flatMap((list) => ranked("spot", list)),
    ...ranked("site", sites),
    ...ranked("group", groups),
    ...ranked("site_pair", pairs?.ranked ?? []),
  ];
}

/** For CSV: a row for each spot, site and group, or with `lost` for each vertex that it cuts off. */
export function outagesTable(
  network: Network,
  result: Outages,
  rows: OutageRow[],
  choice: LostChoice = {},
): Table<OutageRow> {
  const { labels, lost } = choice;
  const labelOf = (vertex?: number): string | undefined => (vertex === undefined ? vertex : network.labelOf(vertex));
  const siteOf = ({ vertices }: OutageRow): number | undefined => vertices[0];
  // Each cell is a column of its own, so that `leadingWith` can move it.
  const ofEachLink = (columns: TableColumn<number>[]): TableColumn<OutageRow>[] =>
    POSITIONS.flatMap((position) =>
      columns.map((one) =>
        itemColumns([one], (row: OutageRow) => (row.kind === "spot" ? row.edges[position - 1] : undefined), position),
      ),
    ).filter(({ headers }) => headers.length > 0);
  const lostColumns: TableColumn<OutageRow>[] = [
    vertexColumn("lost", network, ({ lostVertex }) => lostVertex),
    ...(labels ? [column("lost_label", ({ lostVertex }: OutageRow) => labelOf(lostVertex))] : []),
    column("lost_weight", ({ lostVertex }) => (lostVertex === undefined ? lostVertex : weightOf(network, lostVertex))),
  ];
  const columns: TableColumn<OutageRow>[] = [
    column("kind", ({ kind }) => kind),
    column("rank", ({ rank }) => rank),
    column("weight", ({ weight }) => rounded(weight)),
    column("share", ({ weight }) => shareOf(weight, result.suppliedWeight)),
    column("size", ({ edges }) => edges.length || undefined),
    column("name", ({ name, vertices }) => (vertices.length > 0 ? network.nameOf(vertices[0]) : name)),
    ...(labels ? [column("name_label", (row: OutageRow) => labelOf(siteOf(row)))] : []),
    ...ofEachLink(endColumns(network, choice)),
    ...ofEachLink(originColumns(network)),
    ...(lost ? lostColumns : []),
    column("fails", ({ kind, edges }) => (kind === "spot" ? edges.length : kind)),
    vertexColumn("site", network, siteOf),
    ...ofEachLink([column("link", (edge: number) => linkName(network, edge))]),
    vertexColumn("other_site", network, ({ vertices }) => vertices[1]),
  ];
  return { columns, rows: lost ? withLostVertices(result, rows) : rows };
}

function* withLostVertices(result: Outages, rows: OutageRow[]): Generator<OutageRow> {
  for (const row of rows) {
    const { vertices } = result.lost({ edges: row.edges, vertices: row.vertices });
    if (vertices.length === 0) yield row;
    for (const lostVertex of vertices) yield { ...row, lostVertex };
  }
}

/** A row for each vertex that a failure cuts off. */
export function lostTable(network: Labelled & Pick<Network, "weights">, lost: Iterable<number>): Table<number> {
  const columns: TableColumn<number>[] = [
    vertexColumn("vertex", network, (vertex) => vertex),
    column("weight", (vertex) => weightOf(network, vertex)),
    column("label", (vertex) => network.labelOf(vertex)),
  ];
  return { columns, rows: lost };
}
