import { folded } from "../../network/values";
import { Column } from "./column";
import { bare } from "./fields";

/** Past this many, the names that nobody wants are not remembered. */
const MAX_NAMES = 10_000;
const MAX_WATCHED = 256;

/**
 * The attributes of a file's links or of its nodes. Those are kept that an option or a rule wants. The others may be
 * watched: any column with few values could be a status, whatever it is called.
 */
export class Attributes {
  readonly kept: Column[] = [];
  private readonly everWatched: Column[] = [];
  /** A table's columns, by position. */
  private positions: (Column | undefined)[] = [];
  private readonly seen = new Map<string, Column | undefined>();

  constructor(
    /** The names, or for a table the positions from 1, that options give. */
    private readonly asked: readonly string[],
    /** Whether a rule has a use for an attribute of this name. */
    private readonly isKnown: (name: string) => boolean,
    private readonly options: { watches?: boolean } = {},
  ) {}

  /** Every name that the reader has met. */
  get names(): string[] {
    return [...this.seen.keys()];
  }

  /** The columns that nobody asked for, and that have few values or few rows. */
  get watched(): Column[] {
    return this.everWatched.filter((column) => !column.isDropped);
  }

  /** Where the values of an attribute go, or `undefined` if the reader may skip them. */
  column(name: string, mayWatch = true): Column | undefined {
    const known = this.seen.get(name);
    if (known || this.seen.has(name)) return known?.isDropped ? undefined : known;
    const isAsked = this.asked.some((asked) => folded(asked) === folded(name));
    const column = isAsked || this.isKnown(name) ? this.#keep(name) : mayWatch ? this.#watch(name) : undefined;
    if (column || this.seen.size < MAX_NAMES) this.seen.set(name, column);
    return column;
  }

  /** The same for all the columns of a table, of which the `unwatched` are known to be no attributes. */
  columns(header: readonly (string | undefined)[], unwatched: readonly number[] = []): (Column | undefined)[] {
    this.positions = header.map((name, at) => {
      const position = String(at + 1);
      const mayWatch = !unwatched.includes(at);
      const isAsked = this.asked.includes(position);
      if (name !== undefined && !this.seen.has(name)) {
        return this.column(name, mayWatch && !isAsked) ?? (isAsked ? this.#keep(name) : undefined);
      }
      // A table that was joined from two may have two columns called `status`, and both have a say.
      if (isAsked || (name && this.#keptAs(name))) return this.#keep(name ?? position);
      return mayWatch ? this.#watch(name ?? position) : undefined;
    });
    return this.positions;
  }

  /** The kept columns whose bare names match. */
  matching(field: RegExp): Column[] {
    return this.kept.filter((column) => field.test(bare(column.name)));
  }

  /** The column that an option means: by its name, in this letter case or else in any, or by its position. */
  find(name: string): Column | undefined {
    const positioned = /^\d+$/.test(name) ? this.positions[Number(name) - 1] : undefined;
    return (
      this.#keptAs(name) ??
      this.kept.find((column) => folded(column.name) === folded(name)) ??
      (positioned?.isWatched ? undefined : positioned)
    );
  }

  #keptAs(name: string): Column | undefined {
    const column = this.seen.get(name);
    return column?.isWatched ? undefined : column;
  }

  #watch(name: string): Column | undefined {
    if (!this.options.watches || this.everWatched.length === MAX_WATCHED) return undefined;
    const column = new Column(name, true);
    this.everWatched.push(column);
    return column;
  }

  #keep(name: string): Column {
    const column = new Column(name);
    this.kept.push(column);
    return column;
  }
}
