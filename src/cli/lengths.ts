// `--length`: the length of each link, from a column or from the coordinates of its ends.
import { linkAmounts } from "../network/columns";
import type { InputNetwork } from "./input";
import { CommandError, showNotices } from "./messages";

const BY_COORDINATES = "coordinates";

/** The `linkAttributes` that a choice of lengths needs. */
export function lengthColumns(choice: string | undefined): string[] {
  return choice === undefined || choice === BY_COORDINATES ? [] : [choice];
}

/** By edge. A length by coordinates is NaN if an end has none. */
export async function lengthsIn(
  network: InputNetwork,
  choice: string,
): Promise<{ lengths: Float64Array; unit?: string }> {
  if (choice !== BY_COORDINATES) return { lengths: linkAmounts(network, choice) };
  if (!network.coordinates) {
    throw new CommandError(
      `--length coordinates needs some, but ${network.title} has none; --nodes brings a table of them`,
    );
  }
  // Loaded here, so that the other commands start sooner.
  const { lengthUnit, linkLengths } = await import("../geo/lengths");
  const [lengths, unit] = [linkLengths(network, network.edges), lengthUnit(network)];
  if (!unit) showNotices(["Lengths are in the unit of the coordinates, which are not named as degrees."]);
  return { lengths, unit };
}
