// Kinds of option that several commands have.
import { InvalidArgumentError, Option } from "commander";

/** Its value is a list. Without an argument, where that is allowed, it is `true`. */
export function repeatable(flags: string, description: string): Option {
  return new Option(flags, description).argParser((value, earlier) => [
    ...(Array.isArray(earlier) ? earlier : []),
    value,
  ]);
}

/** Names a file or a column. A second one would replace the first, and an unset shell variable would pass for none. */
export function single(flags: string, description: string): Option {
  return new Option(flags, description).argParser((value, earlier) => {
    if (value === "") throw new InvalidArgumentError("It is empty.");
    if (earlier && earlier !== value) throw new InvalidArgumentError("The option takes only one.");
    return value;
  });
}

export function integerIn(min: number, max = Infinity, complaint?: string): (text: string) => number {
  const range = max === Infinity ? `, ${min} or more` : ` from ${min} to ${max}`;
  return (text) => {
    const value = /^-?\d+$/.test(text) ? Number(text) : NaN;
    if (value >= min && value <= max && Number.isFinite(value)) return value;
    throw new InvalidArgumentError(complaint ?? `Expected a whole number${range}.`);
  };
}

export function nonNegative(text: string): number {
  const amount = /^[\d.]/.test(text) ? Number(text) : NaN;
  if (Number.isFinite(amount)) return amount;
  throw new InvalidArgumentError("Expected a number, 0 or more.");
}

export function limitOption(description: string): Option {
  return new Option("-n, --limit <count>", description).argParser(integerIn(0));
}

/** Its value is a list, ascending. */
export function sizesOption(description: string): Option {
  return new Option("-s, --size <sizes>", description).argParser((text, earlier: number[] = []) =>
    [...new Set([...earlier, ...text.split(",").map(integerIn(1, 3))])].sort(),
  );
}

/** Its value is a number, or a share such as "5%". */
export function amountOption(flags: string, description: string): Option {
  return new Option(flags, description).argParser((text): number | `${number}%` => {
    const isShare = text.endsWith("%");
    const amount = /^\+?[\d.]/.test(text) ? Number(isShare ? text.slice(0, -1) : text) : NaN;
    if (isShare && amount <= 100) return `${amount}%`;
    if (!isShare && Number.isFinite(amount)) return amount;
    throw new InvalidArgumentError("Expected a number, 0 or more, or a percentage.");
  });
}

export function labelsOption(): Option {
  return new Option("--labels", "add columns for the labels of the vertices");
}

export function csvOption(description: string): Option {
  return new Option("--csv", `${description}, as does -o NAME.csv`).conflicts("json");
}
