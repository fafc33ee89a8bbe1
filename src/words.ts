/** Counts and lists as text for people. */
import { show } from "./errors";

/** Some names in quotes, with a mark if there are more. */
export function listed(names: readonly string[], most = 20): string {
  return names.slice(0, most).map(show).join(", ") + (names.length > most ? ", …" : "");
}

export function plural(noun: string): string {
  return noun.endsWith("vertex") ? noun.replace(/ex$/, "ices") : `${noun}${noun.endsWith("s") ? "es" : "s"}`;
}

/** "1 link", "2,500 vertices". */
export function counted(count: number | bigint, one: string, many = plural(one)): string {
  return `${grouped(count)} ${Number(count) === 1 ? one : many}`;
}

/** With commas between the thousands. `toLocaleString` would add the loading of locale data to every run. */
export function grouped(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
