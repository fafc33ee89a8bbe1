// The bytes of a path or of standard input.
import { closeSync, createReadStream, fstatSync, openSync, read } from "node:fs";
import { CommandError, explained, inputName, megabytes, showProgress } from "./messages";
import { protectInput } from "./output";

const CHUNK_BYTES = 1 << 20;

/**
 * A chunk is valid only until the next is asked for. A file that is among those `opened` is refused, since each of its
 * links would pass for two.
 */
export function openInput(path: string, sheet: string | undefined, opened: Set<string>): AsyncIterable<Uint8Array> {
  const attempt = `read ${inputName(path)}`;
  protectInput(path);
  try {
    const fd = path === "-" ? 0 : openSync(path, "r");
    const stats = fstatSync(fd, { bigint: true });
    if (stats.isDirectory()) throw new CommandError(`cannot ${attempt}: it is a directory`);
    const identity = [stats.dev, stats.ino || path, sheet].join();
    if (opened.has(identity)) throw new CommandError(`${inputName(path)} is given twice`);
    opened.add(identity);
    if (stats.isFile()) return withProgress(chunksOfFile(fd), Number(stats.size), attempt);
    if (path !== "-") return withProgress(createReadStream(path, { fd, highWaterMark: CHUNK_BYTES }), 0, attempt);
    // Only process.stdin can wait on a pipe or a terminal that is in non-blocking mode.
    return process.stdin.isTTY ? process.stdin : withProgress(process.stdin, 0, attempt);
  } catch (error) {
    throw explained(error, attempt);
  }
}

/** Fills one buffer while the other is in use. A stream's chunks would each be new, and pile up until a collection. */
async function* chunksOfFile(fd: number): AsyncGenerator<Uint8Array> {
  const buffers = [new Uint8Array(CHUNK_BYTES), new Uint8Array(CHUNK_BYTES)];
  const fill = (buffer: Uint8Array): Promise<Uint8Array | Error> =>
    new Promise((resolve) =>
      read(fd, buffer, 0, CHUNK_BYTES, null, (error, length) => resolve(error ?? buffer.subarray(0, length))),
    );
  let next = fill(buffers[0]);
  try {
    for (let turn = 1; ; turn ^= 1) {
      const chunk = await next;
      if (!ArrayBuffer.isView(chunk)) throw chunk;
      if (chunk.length === 0) return;
      next = fill(buffers[turn]);
      yield chunk;
    }
  } finally {
    await next;
    closeSync(fd);
  }
}

/** `size` is 0 where it is not known. */
async function* withProgress(
  chunks: AsyncIterable<Uint8Array>,
  size: number,
  attempt: string,
): AsyncGenerator<Uint8Array> {
  let bytes = 0;
  try {
    for await (const chunk of chunks) {
      bytes += chunk.length;
      showProgress(`Reading: ${megabytes(bytes)}${size > 0 ? ` of ${megabytes(size)}` : ""}`);
      yield chunk;
    }
  } catch (error) {
    throw explained(error, attempt);
  }
}
