/** The parts of a workbook, which is a ZIP archive. */
import { unzipSync, ZipPassThrough } from "fflate/browser";
import { Fault } from "../../errors";

/** Bytes of XML. The cells are kept, and a small archive can unpack to any size. */
export const MAX_UNPACKED = 500_000_000;

const enum ZipDirectory {
  Signature = 0x02014b50,
  ChecksumAt = 16,
  EntryLength = 46,
}

export class Archive {
  /** By path, in lower case and with forward slashes. */
  private readonly entries = new Map<string, { name: string; size: number }>();
  private readonly reserved = new Set<string>();
  private unpacked = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.#unzip(({ name, originalSize }) => {
      this.entries.set(name.toLowerCase().replaceAll("\\", "/").replace(/^\//, ""), { name, size: originalSize });
      return false;
    });
  }

  has(path: string): boolean {
    return this.entries.has(path);
  }

  /** Refuses parts that would take the workbook past the limit, by their stated sizes. */
  reserve(paths: string[]): void {
    for (const path of paths) {
      if (!this.reserved.has(path)) this.unpacked += this.entries.get(path)?.size ?? 0;
      this.reserved.add(path);
    }
    if (this.unpacked > MAX_UNPACKED) throw tooLarge();
  }

  /** No more than the stated size is unpacked. If that was a lie, the checksum shows it. */
  read(path: string): Uint8Array {
    this.reserve([path]);
    const entry = this.entries.get(path);
    const isEntry = (file: { name: string; originalSize: number }): boolean =>
      file.name === entry?.name && file.originalSize === entry.size;
    const [data] = Object.values(this.#unzip(isEntry));
    if (!data || !this.#listsChecksumOf(data)) throw damaged();
    return data;
  }

  #unzip(filter: (file: { name: string; originalSize: number }) => boolean): Record<string, Uint8Array> {
    try {
      return unzipSync(this.bytes, { filter });
    } catch {
      throw damaged();
    }
  }

  /**
   * The library neither tests checksums nor shows them, so this looks for one in the directory at the archive's end.
   */
  #listsChecksumOf(data: Uint8Array): boolean {
    const summed = new ZipPassThrough("");
    summed.ondata = () => {};
    summed.push(data, true);
    const view = new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length);
    for (let at = view.byteLength - ZipDirectory.EntryLength; at >= 0; at--) {
      const isEntry = view.getUint32(at, true) === ZipDirectory.Signature;
      if (isEntry && view.getInt32(at + ZipDirectory.ChecksumAt, true) === (summed.crc | 0)) return true;
    }
    return false;
  }
}

export function damaged(): Fault {
  return new Fault("this workbook is damaged, or is not .xlsx; save the sheet with the links as CSV", "none");
}

export function tooLarge(limit = `${MAX_UNPACKED / 1e6} MB unpacked`): Fault {
  return new Fault(`the workbook is past the limit of ${limit}; save the sheet as CSV`, "none", { code: "too-large" });
}
