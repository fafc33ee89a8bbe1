import { Fault } from "../errors";
import { peek, signatureOf } from "./peek";

export const WORKBOOK =
  "this is a spreadsheet workbook, but not .xlsx; save it as that, or the sheet with the links as CSV";
export const ZIP_ARCHIVE = "this is a ZIP archive; unpack it first, or if it is a spreadsheet workbook, save it as CSV";

/* eslint-disable no-control-regex -- signatures of binary formats */
const GZIP = /^\x1f\x8b/;
export const XLSX = /^PK\x03\x04(?!.*(?:opendocument\.spreadsheet|\.iwa)).*(?:\.xml|_rels\/|docProps\/|xl\/)/s;
const REFUSED: [signature: RegExp, reason: string][] = [
  [/^\xd0\xcf\x11\xe0/, WORKBOOK],
  [/^PK\x03\x04.*(?:opendocument\.spreadsheet|\.iwa)/s, WORKBOOK],
  [/^PK\x03\x04/, ZIP_ARCHIVE],
  [/^.{257}ustar[\0 ]/s, "this is a tar archive; unpack it first"],
  [/^BZh\d1AY&SY/, "this is compressed with bzip2, and only gzip is read; unpack it first"],
  [/^\xfd7zXZ/, "this is compressed with xz, and only gzip is read; unpack it first"],
  [/^\x28\xb5\x2f\xfd/, "this is compressed with zstd, and only gzip is read; unpack it first"],
  [/^%PDF-\d/, "this is a PDF document, not a graph file"],
];
/* eslint-enable no-control-regex */

/** A download may be gzipped once more on its way. */
const MAX_LAYERS = 3;

/** The bytes with any gzip taken off. Other containers than .xlsx cannot be read, and are refused by name. */
export async function* unpack(bytes: AsyncIterable<Uint8Array>, layers = 0): AsyncGenerator<Uint8Array> {
  const { head, all } = await peek(bytes, 1024);
  const signature = signatureOf(head);
  if (XLSX.test(signature)) return yield* all;
  const refusal = REFUSED.find(([pattern]) => pattern.test(signature));
  if (refusal) throw new Fault(refusal[1], "none");
  if (!GZIP.test(signature)) return yield* all;
  if (layers === MAX_LAYERS) throw new Fault(`this is gzipped more than ${MAX_LAYERS} times; unpack it first`, "none");
  yield* unpack(gunzip(all), layers + 1);
}

async function* gunzip(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream("gzip");
  const reader = readable.getReader();
  const writer = writable.getWriter();
  let sourceFailure: { error: unknown } | undefined;

  // Each write is awaited: a pipe would take in thousands of chunks before Node pushes back.
  async function feed(): Promise<void> {
    const succeeds = (step: Promise<void>): Promise<boolean> => step.then(() => true).catch(() => false);
    for await (const chunk of bytes) {
      if (!(await succeeds(writer.write(chunk.slice())))) return;
    }
    await succeeds(writer.close());
  }
  feed().catch((error: unknown) => {
    sourceFailure = { error };
    writer.abort(error).catch(() => {});
  });

  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } catch {
    if (!sourceFailure) throw new Fault("the gzip data is cut short or damaged");
  } finally {
    reader.cancel().catch(() => {});
  }
  if (sourceFailure) throw sourceFailure.error;
}
