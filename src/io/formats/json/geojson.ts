/**
 * The lines of GeoJSON (RFC 7946). Properties that name their ends decide, and otherwise the points that they share.
 */
import { show } from "../../../errors";
import { Fault } from "../../errors";
import { isMissing } from "../../../network/values";
import { counted } from "../../../words";
import type { Sink } from "../../store/sink";
import { Interner } from "../../store/interner";
import type { Text } from "../../text/lines";
import type { CoordinateSystem } from "../../types";
import { coordinateSystemOf } from "../crs";
import { keyOf } from "../keys";
import { endpointProperties } from "./endpoint-properties";
import { parseJson, type Take, type Walk } from "./parser";
import { type MapPoint, SharedPoints } from "./shared-points";
import { handOver, isKept, isNumeric, type Json, JsonObject, member, nameOf } from "./values";

/** What a root that is itself a feature or a geometry has. */
const FEATURE = ["type", "id", "geometry", "geometries", "coordinates", "properties"];
/** What public maps of grids and pipelines write for an end that nobody has identified. */
const UNKNOWN = /^(?:unknown|not available)$/i;

export async function readGeoJson(text: Text, sink: Sink): Promise<void> {
  const reader = new FeatureReader(sink);
  const single = new JsonObject();
  let isCollection = false;
  const takeFeature: Take = (feature, line) => reader.add(feature, line);
  const root: Walk = {
    member(key) {
      isCollection ||= key === undefined || key === "features";
      if (key === undefined) return takeFeature;
      if (key === "features") return { member: () => takeFeature };
      if (key === "crs") return (crs) => reader.setCrs(nameOf(member(member(crs, "properties"), "name")));
      if (!FEATURE.includes(key)) return undefined;
      single.addKey(keyOf(key));
      return (value) => single.setLast(value);
    },
  };
  await parseJson(
    text,
    sink.position,
    { member: () => root },
    ({ text, lower }) => FEATURE.includes(lower) || isKept(text, sink.links),
  );
  if (!isCollection) reader.add(single, 1);
  reader.finish();
}

function pointOf(position: Json, line: number): MapPoint {
  const numbers = Array.isArray(position) ? position.slice(0, 3) : [];
  const [x, y, z] = numbers.map((value) => (isNumeric(value) ? Number(nameOf(value)) : NaN));
  if (!Number.isFinite(x) || !Number.isFinite(y)) throw new Fault("a position is not a pair of numbers", line);
  return [x, y, z || 0];
}

function linesOf(geometry: Json | undefined, line: number): MapPoint[][] {
  const type = member(geometry, "type");
  const parts = member(geometry, type === "GeometryCollection" ? "geometries" : "coordinates");
  if (type !== "GeometryCollection" && type !== "LineString" && type !== "MultiLineString") return [];
  if (!Array.isArray(parts)) throw new Fault(`a ${type} has no list of its parts`, line);
  if (type === "GeometryCollection") return parts.flatMap((part) => linesOf(part, line));
  const lines = type === "LineString" ? [parts] : parts;
  const pointsOf = (part: Json): MapPoint[] => (Array.isArray(part) ? part : [part]).map((at) => pointOf(at, line));
  return lines.map(pointsOf).filter((points) => points.length > 0);
}

/** The pieces of a line share its id, so it is picked here, and not by its being distinct. */
function idOf(feature: JsonObject, keys: string[]): string | undefined {
  const key = keys.find((key) => /^(?:(?:link|edge|line|pipe|osm|object|f)_?)?id$/i.test(key));
  return nameOf(key === undefined ? feature.get("id") : member(feature.get("properties"), key));
}

class FeatureReader {
  private readonly names = new Interner();
  private readonly shared: SharedPoints;
  /** The endpoint properties of the first line, if it has any. */
  private ends: [string, string] | undefined;
  /** The last properties that had none. Most features have the same, and weighing them is slow. */
  private keysWithoutEnds: string | undefined;
  /** Where lines with named ends stop at longitude 180 or -180, and how many still wait there for their other part. */
  private readonly cutLines = new Map<string, number>();
  private firstLine = 0;
  private others = 0;
  private isDegrees = true;
  private declaredSystem: CoordinateSystem | undefined;

  constructor(private readonly sink: Sink) {
    this.shared = new SharedPoints(sink);
  }

  setCrs(name: string | undefined): void {
    if (name !== undefined) this.declaredSystem = coordinateSystemOf(name);
  }

  add(feature: Json, line: number): void {
    if (!(feature instanceof JsonObject)) throw new Fault("expected a feature", line);
    const geometry = feature.get("geometry") ?? (feature.get("type") === "Feature" ? null : feature);
    const properties = feature.get("properties");
    const lines = linesOf(geometry, line);
    const keys = properties instanceof JsonObject ? properties.keys() : [];
    // A link that names its ends needs no course on the map.
    const mayBeLink = lines.length > 0 || !geometry || /LineString$/.test(String(member(geometry, "type")));
    const ends = mayBeLink ? this.#endsAmong(keys) : undefined;
    if (lines.length === 0 && !ends) return void this.others++;

    if (this.firstLine === 0) [this.firstLine, this.ends] = [line, ends];
    if (!ends !== !this.ends) {
      const [source, target] = (ends ?? this.ends)!.map((name) => show(name));
      throw new Fault(
        `only one of this feature and that of line ${this.firstLine} names its ends, by ${source} and ${target}`,
        line,
      );
    }
    this.isDegrees &&= lines.every(([[x, y]]) => Math.abs(x) <= 360 && Math.abs(y) <= 90);
    const id = idOf(feature, keys);
    const describe = (link: number): void => {
      handOver(properties, this.sink.links, link);
      if (id !== undefined) this.sink.setId(link, id);
    };
    if (!ends) return this.shared.add(lines, line, describe);
    const [first, last] = [lines[0]?.[0], lines.at(-1)?.at(-1)];
    const u = this.#vertex(member(properties, ends[0]), ends[0], first, line);
    const v = this.#vertex(member(properties, ends[1]), ends[1], last, line);
    const [continuesAtFirst, continuesAtLast] = [first, last].map((point) => this.#continuesCutLine(u, v, point));
    if (continuesAtFirst || continuesAtLast) return;
    describe(this.sink.nextLink);
    this.sink.addLink(u, v, line);
  }

  /** A line that is cut at the antimeridian may come as two features, each of which names the ends of the whole. */
  #continuesCutLine(u: number, v: number, end: MapPoint | undefined): boolean {
    if (!end || Math.abs(end[0]) !== 180) return false;
    const [here, opposite] = [end[0], -end[0]].map((x) => [Math.min(u, v), Math.max(u, v), x, end[1]].join());
    const waiting = this.cutLines.get(opposite) ?? 0;
    if (waiting === 0) this.cutLines.set(here, (this.cutLines.get(here) ?? 0) + 1);
    else this.cutLines.set(opposite, waiting - 1);
    if (waiting > 0)
      this.sink.notice("cut-lines", "The two parts of a line that is cut at longitude 180 are one link.");
    return waiting > 0;
  }

  finish(): void {
    const { sink, ends } = this;
    if (this.firstLine === 0) throw new Fault("the GeoJSON has no LineString, so it has no links", "none");
    if (this.others > 0)
      sink.notice(
        "other-features",
        `${counted(this.others, "feature that is no line is", "features that are no lines are")} left out.`,
      );
    const coordinateSystem = this.declaredSystem ?? (this.isDegrees ? "geographic" : "plane");
    sink.declare({ coordinateSystem, listing: "unknown" });
    if (!ends) return this.shared.finish(coordinateSystem === "geographic");
    const reason = sink.options.source === undefined ? "their names say so" : "the options name them";
    sink.declare({ names: this.names, endColumns: { source: ends[0], target: ends[1], reason } });
    sink.notice(
      "joined-by-properties",
      `Lines are joined by their properties ${show(ends[0])} and ${show(ends[1])}, wherever they are drawn.`,
    );
  }

  #endsAmong(keys: string[]): [string, string] | undefined {
    if (this.ends?.every((name) => keys.includes(name))) return this.ends;
    const joined = keys.join("\n");
    if (joined === this.keysWithoutEnds) return undefined;
    const ends = endpointProperties(keys, this.sink);
    if (!ends) this.keysWithoutEnds = joined;
    return ends;
  }

  #vertex(value: Json | undefined, property: string, point: MapPoint | undefined, line: number): number {
    const name = nameOf(value);
    // Taken as a name, a word for nothing would join all the lines that have it.
    if (name === undefined || isMissing(name) || UNKNOWN.test(name.trim())) {
      throw new Fault(`an endpoint is missing: ${show(property)} is ${name ? show(name) : "empty"}`, line);
    }
    const known = this.names.count;
    const vertex = this.names.add(name);
    if (vertex === known && point) this.sink.place(vertex, point[0], point[1]);
    return vertex;
  }
}
