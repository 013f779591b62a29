import { randomUUID } from "@lacre/core/internal";
import { requireOption } from "../client/settings.ts";
import { node } from "../runtime.ts";
import type { ArchiveStorage } from "./storage.ts";

const hasCode = (error: unknown, ...codes: string[]): boolean => codes.includes(Object(error).code);

/** Files appear whole or not at all, flushed with their folders, and readable by the owner alone. */
export function directoryStorage(directory: string | URL): ArchiveStorage {
  const runtime = node();
  requireOption(runtime !== undefined, "This runtime has no directories. Give archive an object with create and read.");
  const fs = runtime.getBuiltinModule("node:fs/promises");
  const { dirname, join, resolve } = runtime.getBuiltinModule("node:path");
  const root = resolve(
    typeof directory === "string" ? directory : runtime.getBuiltinModule("node:url").fileURLToPath(directory),
  );

  async function writeFlushed(path: string, text: string): Promise<void> {
    const file = await fs.open(path, "wx", 0o600);
    try {
      await file.writeFile(text);
      await file.sync();
    } catch (error) {
      await fs.rm(path, { force: true });
      throw error;
    } finally {
      await file.close();
    }
  }

  async function flushFolder(path: string): Promise<void> {
    try {
      const folder = await fs.open(path, "r");
      await folder.sync().finally(() => folder.close());
    } catch (error) {
      // Windows and some network drives cannot flush a folder.
      if (!hasCode(error, "EISDIR", "EPERM", "EACCES", "EINVAL", "ENOTSUP")) throw error;
    }
  }

  async function makeFolder(path: string): Promise<void> {
    const first = await fs.mkdir(path, { recursive: true, mode: 0o700 });
    for (let made = path; first && made.length >= first.length; made = dirname(made)) await flushFolder(dirname(made));
  }

  /** Unlike a rename, a link never replaces a file. FAT has none, so there the file is written in place. */
  async function publish(draft: string, path: string, text: string): Promise<void> {
    await fs.link(draft, path).catch((error: unknown) => {
      if (!hasCode(error, "EPERM", "ENOTSUP", "ENOSYS", "EISDIR", "EINVAL")) throw error;
      return writeFlushed(path, text);
    });
  }

  return {
    async create(name, text) {
      const path = join(root, name);
      const draft = join(dirname(path), `.${randomUUID()}.tmp`);
      await makeFolder(dirname(path));
      await writeFlushed(draft, text);
      try {
        await publish(draft, path, text);
        return true;
      } catch (error) {
        if (hasCode(error, "EEXIST")) return false;
        throw error;
      } finally {
        await fs.unlink(draft);
        await flushFolder(dirname(path));
      }
    },
    read: (name) =>
      fs.readFile(join(root, name), "utf8").catch((error: unknown) => {
        if (hasCode(error, "ENOENT")) return undefined;
        throw error;
      }),
  };
}
