import { firstWhere } from "../../graph/buckets";
import { withRoom } from "../../graph/arrays";

const enum Run {
  /** A run is its first link, that link's line, and the lines from one link to the next. */
  Size = 3,
}

/** The line of each link. Links mostly follow each other at even steps, so a file needs only a few runs. */
export class LineRuns {
  private runs = new Float64Array(16 * Run.Size);
  private length = 0;
  private step = 0;
  /** The line that would continue the last run. */
  private next = NaN;

  add(link: number, line: number): void {
    if (line !== this.next) this.#turn(link, line);
    this.next = line + this.step;
  }

  /** Adds links that have a line each. */
  addRows(link: number, line: number, count: number): void {
    if (line !== this.next || this.step !== 1) this.#start(link, line);
    this.next = line + count;
  }

  lineOf(link: number): number {
    const { runs } = this;
    const at = Run.Size * (firstWhere(1, this.length / Run.Size, (run) => runs[Run.Size * run] > link) - 1);
    return runs[at + 1] + (link - runs[at]) * runs[at + 2];
  }

  /** Keeps only the last run, which later links may continue. */
  forget(): void {
    if (this.length === 0) return;
    this.runs.copyWithin(0, this.length - Run.Size, this.length);
    this.length = Run.Size;
  }

  /** The second link of a run sets its step. Any other that is out of step starts a new run. */
  #turn(link: number, line: number): void {
    const last = this.length - Run.Size;
    if (last >= 0 && this.runs[last] === link - 1) this.runs[last + 2] = this.step = line - this.runs[last + 1];
    else this.#start(link, line);
  }

  #start(link: number, line: number): void {
    const runs = (this.runs = withRoom(this.runs, this.length + Run.Size));
    runs[this.length++] = link;
    runs[this.length++] = line;
    runs[this.length++] = this.step = 1;
  }
}
