// Replaces a file all at once: the content goes to a temporary file beside it, which is renamed when complete.
import {
  closeSync,
  constants,
  ftruncateSync,
  lstatSync,
  openSync,
  readlinkSync,
  readSync,
  realpathSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { type FileHandle, open, rename } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, sep } from "node:path";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Does this path stand for a file that is already open, as /dev/fd/3 does? */
export function isDescriptorPath(path: string): boolean {
  return /^\/(dev|proc\/\d+)\/fd\/\d+$/.test(path);
}

/** Where a write to `path` would land. Unlike `realpath`, it follows a link to a file that does not exist yet. */
export function followLinks(path: string): string {
  const folder = realpathSync.native(dirname(path));
  const place = join(folder, basename(path));
  if (isDescriptorPath(place) || !lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()) return place;
  const link = readlinkSync(place);
  // `join` would cancel a ".." against the folder before it, which may be a link itself.
  return followLinks(isAbsolute(link) ? link : folder + sep + link);
}

/** After a failure or an interrupt, `path` is as it was and nothing is left behind. `path` must not be a link. */
export async function replaceFile(path: string, chunks: Iterable<string | Uint8Array>): Promise<void> {
  const old = statSync(path, { throwIfNoEntry: false });
  const temporary = join(dirname(path), `.edgecut-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const discard = (): void => rmSync(temporary, { force: true });
  const discardAndStop = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };

  for (const signal of SIGNALS) process.once(signal, discardAndStop);
  try {
    const file = await open(temporary, "wx", old ? 0o600 : 0o666);
    let mayReplace = true;
    try {
      if (old) mayReplace = await copyAccess(path, old, temporary, file);
      for (const chunk of chunks) {
        // Handing each chunk to another thread would take longer than writing it. The pause lets a signal through.
        writeFileSync(file.fd, chunk);
        await new Promise(setImmediate);
      }
    } finally {
      await file.close();
    }
    if (mayReplace) await rename(temporary, path);
    else overwrite(path, temporary);
  } finally {
    discard();
    for (const signal of SIGNALS) process.off(signal, discardAndStop);
  }
}

/**
 * Gives the new file the old one's owner, group, mode and access control list, and returns whether that worked.
 * The mode alone will not do: where there is a list, its group bits are a limit on the list and not the group's rights.
 */
async function copyAccess(oldPath: string, old: Stats, newPath: string, file: FileHandle): Promise<boolean> {
  if (process.platform !== "linux") return false;
  // Node cannot see such a list, and GNU cp can.
  const { spawnSync } = await import("node:child_process");
  return file.chown(old.uid, old.gid).then(
    () =>
      spawnSync("cp", ["--attributes-only", "--preserve=mode", "--", oldPath, newPath], { stdio: "ignore" }).status ===
      0,
    () => false,
  );
}

/** Copies the content into the old file, whose access then stays as it is. No signal handler runs in between. */
function overwrite(path: string, source: string): void {
  const [from, to] = [openSync(source, "r"), openSync(path, constants.O_WRONLY)];
  const buffer = new Uint8Array(1 << 20);
  let size = 0;
  try {
    for (let length; (length = readSync(from, buffer)) > 0; size += length)
      writeFileSync(to, buffer.subarray(0, length));
    ftruncateSync(to, size);
  } finally {
    closeSync(from);
    closeSync(to);
  }
}
