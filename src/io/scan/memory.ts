/**
 * The scanner's part of the kernel, with the memory that it works in. The part keeps no state, and takes every array.
 */
import { Count } from "../../../assembly/scan/interner";
import { Scan } from "../../../assembly/scan/rows";
import { wasmModule } from "../../backend/compile";
import { scanPart } from "../../backend/parts/scan.generated";
import { EdgecutError } from "../../errors";
import { MAX_DICTIONARY_BYTES } from "../store/column";
import { type Interner, type InternerArrays, SEEDS } from "../store/interner";
import { OVERRUN, StringArena, viewOf } from "../store/string-arena";

export type ScanKernel = typeof scanPart.source;

/** The most bytes in a block of lines. A longer line takes the full rules. */
export const BLOCK_BYTES = 1 << 17;
/** A run of rows is read, numbered and stored together. Not being a power of two, it spreads columns over the cache. */
export const RUN_ROWS = 1000;
export const RUN_CELLS = 1 << 15;

/**
 * Each of the interner's four arrays has a region of one of these sizes, in which it grows without being copied. Pages
 * that are not touched cost nothing. When an array outgrows its region, all move to a memory of the next size.
 */
const REGION_BYTES = [1 << 22, 1 << 26, 1 << 29];
const PAGE_BYTES = 1 << 16;
const SCRATCH_BYTES = 32 * PAGE_BYTES;
/** The compiler keeps the lowest addresses for itself. */
const FIRST_ADDRESS = 2048;
/** So few names are not worth keeping a WebAssembly memory alive for. */
const FEW_NAMES = 100_000;

/** The smallest memory is kept between files, since making one takes longer than reading a small file. */
let idle: ScanMemory | undefined;

export class ScanMemory {
  readonly bytes: Uint8Array;
  readonly text: DataView;
  readonly cellEnds: Int32Array;
  readonly quoteCounts: Int32Array;
  readonly scan: Int32Array;
  readonly starts: DataView;
  readonly heading: StringArena;
  readonly seeds: Int32Array;
  readonly spans: Int32Array;
  readonly ends: Int32Array;
  readonly results: Int32Array;
  readonly packed: StringArena;
  readonly dictionary: Pick<InternerArrays, "sizes" | "slots" | "arena">;
  private readonly regions?: InternerArrays;

  /** Without a `regionBytes`, the kernel is the plain one, which works on any arrays. */
  constructor(
    readonly kernel: ScanKernel = scanPart.source,
    buffer: ArrayBuffer = new ArrayBuffer(SCRATCH_BYTES),
    private readonly regionBytes = 0,
  ) {
    let top = FIRST_ADDRESS;
    const bytes = (length: number): Uint8Array => new Uint8Array(buffer, (top += length) - length, length);
    const ints = (length: number): Int32Array => new Int32Array(buffer, bytes(4 * length).byteOffset, length);
    this.bytes = bytes(BLOCK_BYTES + OVERRUN);
    this.text = viewOf(this.bytes);
    this.cellEnds = ints(BLOCK_BYTES + 2 * OVERRUN);
    this.quoteCounts = ints(BLOCK_BYTES + 2 * OVERRUN);
    this.scan = ints(Scan.Size);
    this.starts = viewOf(bytes(256));
    this.heading = new StringArena(bytes(1024));
    (this.seeds = ints(SEEDS.length)).set(SEEDS);
    this.spans = ints(2 * RUN_CELLS);
    this.ends = ints(3 * 2 * RUN_ROWS);
    this.results = ints(2 * RUN_ROWS);
    this.packed = new StringArena(bytes(BLOCK_BYTES + 8 * RUN_ROWS + OVERRUN));
    this.dictionary = {
      sizes: ints(Count.Size),
      slots: ints(2048),
      arena: new StringArena(bytes(MAX_DICTIONARY_BYTES + OVERRUN)),
    };
    if (regionBytes === 0) return;
    const sizes = ints(Count.Size);
    top = SCRATCH_BYTES;
    const [slots, direct, records] = [0, 1, 2].map(() => ints(regionBytes / 4));
    this.regions = { sizes, slots, direct, records, arena: new StringArena(bytes(regionBytes)) };
  }

  /** WebAssembly with the names moved into it, or where that cannot be had, plain TypeScript. */
  static open(names: Interner): ScanMemory {
    const memory = idle ?? ScanMemory.#onWasm(REGION_BYTES[0]) ?? new ScanMemory();
    idle = undefined;
    if (memory.regions) names.moveTo(memory.regions);
    return memory;
  }

  static #onWasm(regionBytes: number): ScanMemory | undefined {
    const module = wasmModule(scanPart);
    if (module instanceof EdgecutError) return undefined;
    const pages = (SCRATCH_BYTES + 4 * regionBytes) / PAGE_BYTES;
    try {
      const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
      // Every part imports `outOfMemory`, though this one allocates nothing.
      const { exports } = new WebAssembly.Instance(module, { env: { memory }, stack: { outOfMemory() {} } });
      return new ScanMemory(takingViews(exports), memory.buffer, regionBytes);
    } catch (error) {
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  }

  /** The kernel that can work on the names where they now are. */
  kernelFor({ slots, direct, records, arena }: Interner): ScanKernel {
    const isHere = [slots, direct, records, arena.bytes].every(({ buffer }) => buffer === this.bytes.buffer);
    return isHere ? this.kernel : scanPart.source;
  }

  /** This memory, or a larger one if the names need it before another run. The names move, and nothing else does. */
  fitting(names: Interner): ScanMemory {
    const needed = names.largestArray(2 * RUN_ROWS, BLOCK_BYTES);
    if (!this.regions || needed <= this.regionBytes) return this;
    const regionBytes = REGION_BYTES.find((bytes) => bytes >= needed);
    const larger = (regionBytes && ScanMemory.#onWasm(regionBytes)) || new ScanMemory();
    names.moveTo(larger.regions);
    return larger;
  }

  /** Ends the reading of a file. Many names stay where they are, and keep the memory alive. */
  close(names: Interner): void {
    const isReusable = this.regionBytes === REGION_BYTES[0] && this.kernelFor(names) === this.kernel;
    if (this.regions && names.count <= FEW_NAMES) {
      names.moveTo(undefined, isReusable);
      // eslint-disable-next-line @typescript-eslint/no-this-alias -- it is the kept memory from here on
      if (isReusable) idle = this;
    }
  }
}

/** Lets each function take the views of its memory, as the plain kernel does. */
function takingViews(exports: WebAssembly.Exports): ScanKernel {
  const addressOf = (value: unknown): unknown =>
    typeof value === "object" ? (value as ArrayBufferView).byteOffset : value;
  const functions = Object.entries(exports as Record<string, (...args: unknown[]) => number>);
  return Object.fromEntries(
    functions.map(([name, call]) => [name, (...args: unknown[]) => call(...args.map(addressOf))]),
  ) as unknown as ScanKernel;
}
