import { randomUUID } from "node:crypto";
import { link, lstat, mkdir, open, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { LacreError, quote } from "@lacre/core";
import { CommandError, REFUSED, systemFault, WRONG_USE } from "../errors.ts";
import type { Session } from "../session.ts";

export interface WriteOptions {
  /** Only its owner may read it. */
  isPrivate?: boolean | undefined;
  /** An existing file is an error. */
  mustBeNew?: boolean | undefined;
}

const OWNER_ONLY = 0o600;
const FAULTS_OF_THE_DISK: readonly unknown[] = ["ENOSPC", "EDQUOT", "EFBIG", "EIO"];

/** The file that a path stands for, links followed, whether it exists or not. */
export const realPathOf = (path: string): Promise<string> => realpath(path).catch(() => resolve(path));

/** Writes a file whole or not at all: under another name first, which then takes the file's place. */
export async function writeWhole(
  session: Session,
  path: string,
  data: string | Uint8Array | AsyncIterable<Uint8Array>,
  options: WriteOptions = {},
): Promise<void> {
  await checkReplaceable(session, path, options);
  const existing = await stat(path).catch(() => undefined);
  // A device or a pipe, such as /dev/null, must stay what it is.
  if (existing && !existing.isFile()) return orUnwritable(path, () => writeFile(path, data));
  const target = await realPathOf(path);
  const draft = join(dirname(target), `.lacre-${randomUUID()}.tmp`);
  await orUnwritable(path, async () => {
    const mode = options.isPrivate ? OWNER_ONLY : existing && existing.mode & 0o777;
    const file = await open(draft, "wx", mode);
    try {
      await writeFile(file, data)
        .then(() => file.sync())
        .finally(() => file.close());
      await (options.mustBeNew ? moveIfAbsent(draft, target) : rename(draft, target));
    } finally {
      await rm(draft, { force: true });
    }
  });
}

/** Throws if writing to `path` would destroy something that must be kept. */
export async function checkReplaceable(
  session: Session,
  path: string,
  { mustBeNew }: WriteOptions = {},
): Promise<void> {
  if (session.protectedPaths.has(await realPathOf(path))) {
    throw outputExists(`${quote(path)} holds a key or settings that this command uses. Write to another file.`);
  }
  if (mustBeNew && (await stat(path).catch(() => undefined))?.isFile()) {
    throw outputExists(`${quote(path)} exists, and may hold a key. To replace it, add --force.`);
  }
}

export function makeFolder(path: string): Promise<void> {
  return orUnwritable(path, () => mkdir(path, { recursive: true }));
}

export const outputExists = (message: string): CommandError => new CommandError("output-exists", message, WRONG_USE);

/** Unlike a rename, a link fails if the name was taken meanwhile. Some file systems have no links. */
async function moveIfAbsent(draft: string, target: string): Promise<void> {
  try {
    await link(draft, target);
  } catch (error) {
    if (await lstat(target).catch(() => undefined)) throw error;
    await rename(draft, target);
  }
}

async function orUnwritable(path: string, work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
  } catch (error) {
    // Data that comes in pieces can fail on its own.
    if (error instanceof LacreError) throw error;
    const exitCode = FAULTS_OF_THE_DISK.includes((error as NodeJS.ErrnoException).code) ? REFUSED : WRONG_USE;
    throw new CommandError("unwritable-file", `${quote(path)} cannot be written: ${systemFault(error)}.`, exitCode);
  }
}
