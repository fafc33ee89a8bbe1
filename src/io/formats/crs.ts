import type { CoordinateSystem } from "../types";

/** What x and y are under a reference system such as "EPSG:4326", which OSMnx and GeoJSON files may name. */
export function coordinateSystemOf(crs: string): CoordinateSystem {
  return /\b(?:4326|4269|4258|CRS84)\b|proj=l(?:onglat|atlong)/i.test(crs) ? "geographic" : "plane";
}
