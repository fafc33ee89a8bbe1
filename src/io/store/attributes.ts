import { Column } from "./column";
import { bare } from "./fields";

/** Past this many, the names that nobody wants are not remembered. */
const MAX_NAMES = 10_000;

/** The attributes of a file's links or of its nodes. Only those are kept that an option or a rule wants. */
export class Attributes {
  /** The columns that are kept. */
  readonly kept: Column[] = [];
  /** A table's columns, by position. */
  private positions: (Column | undefined)[] = [];
  private readonly seen = new Map<string, Column | undefined>();

  constructor(
    /** The names, or for a table the positions from 1, that options give. */
    private readonly asked: readonly string[],
    /** Whether a rule has a use for an attribute of this name. */
    private readonly isKnown: (name: string) => boolean,
  ) {}

  /** Every name that the reader has met. */
  get names(): string[] {
    return [...this.seen.keys()];
  }

  /** Where the values of an attribute go, or `undefined` if the reader may skip them. */
  column(name: string): Column | undefined {
    const known = this.seen.get(name);
    if (known || this.seen.has(name)) return known;
    const isAsked = this.asked.some((asked) => folded(asked) === folded(name));
    const column = isAsked || this.isKnown(name) ? this.#keep(name) : undefined;
    if (column || this.seen.size < MAX_NAMES) this.seen.set(name, column);
    return column;
  }

  /** The same for all the columns of a table. One without a name can be asked for by its position alone. */
  columns(header: readonly (string | undefined)[]): (Column | undefined)[] {
    this.positions = header.map((name, at) => {
      // A table that was joined from two may have two columns called `status`, and both have a say.
      if (name && this.seen.get(name)) return this.#keep(name);
      const named = name === undefined || this.seen.has(name) ? undefined : this.column(name);
      return named ?? (this.asked.includes(String(at + 1)) ? this.#keep(name ?? String(at + 1)) : undefined);
    });
    return this.positions;
  }

  /** The kept columns whose bare names match. */
  matching(field: RegExp): Column[] {
    return this.kept.filter((column) => field.test(bare(column.name)));
  }

  /** The column that an option means: by its name, in this letter case or else in any, or by its position. */
  find(name: string): Column | undefined {
    return (
      this.seen.get(name) ??
      this.kept.find((column) => folded(column.name) === folded(name)) ??
      (/^\d+$/.test(name) ? this.positions[Number(name) - 1] : undefined)
    );
  }

  #keep(name: string): Column {
    const column = new Column(name);
    this.kept.push(column);
    return column;
  }
}

function folded(name: string): string {
  return name.trim().toLowerCase();
}
