/** The files of a ZIP archive that is in memory, after PKWARE's APPNOTE. The platform inflates them. */
import { gunzip } from "../../text/unpack";

const enum Zip {
  End = 0x06054b50,
  EndLength = 22,
  Entry = 0x02014b50,
  EntryLength = 46,
  LocalLength = 30,
  /** Stands for a value that is in the entry's extra fields. */
  Large = 0xffffffff,
}

const GZIP_HEADER = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0];

/** What opens each file, by its path in lower case. A damaged archive gives a `RangeError`. */
export function zipFiles(bytes: Uint8Array): Map<string, () => AsyncIterable<Uint8Array>> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = bytes.length - Zip.EndLength;
  while (long(end) !== Zip.End) end--;

  const files = new Map<string, () => AsyncIterable<Uint8Array>>();
  for (let at = long(end + 16); long(at) === Zip.Entry;) {
    const extra = at + Zip.EntryLength + short(at + 28);
    let next = extra - 4;
    const [size, packedSize, local] = [24, 20, 42].map((field) =>
      long(at + field) === Zip.Large ? long((next += 8)) : long(at + field),
    );
    const isStored = short(at + 10) === 0;
    const trailer = new Uint8Array(Uint32Array.of(long(at + 16), size).buffer);
    async function* packed(): AsyncGenerator<Uint8Array> {
      const start = local + Zip.LocalLength + short(local + 26) + short(local + 28);
      // Wrapped as gzip, which every platform inflates, it also has its checksum tested.
      if (!isStored) yield Uint8Array.from(GZIP_HEADER);
      for (let done = 0; done < packedSize; done += 1 << 16) {
        yield bytes.subarray(start + done, start + Math.min(packedSize, done + (1 << 16)));
      }
      if (!isStored) yield trailer;
    }
    const path = new TextDecoder().decode(bytes.subarray(at + Zip.EntryLength, extra));
    files.set(path.toLowerCase(), () => (isStored ? packed() : gunzip(packed())));
    at = extra + short(at + 30) + short(at + 32);
  }
  return files;
}
