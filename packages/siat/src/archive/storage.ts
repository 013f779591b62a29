import { LacreError, quote } from "@lacre/core";

/** Somewhere other than a directory to keep the archive, such as a bucket. Names are ASCII paths with `/`. */
export interface ArchiveStorage {
  /** Stores the text whole and durably, and gives true. If the name is taken, changes nothing and gives false. */
  create(name: string, text: string): Promise<boolean>;
  /** Undefined if, and only if, nothing has this name. */
  read(name: string): Promise<string | undefined>;
}

/** The storage's own error is described and dropped, since it can hold a request with its credentials. */
export function reportingFailures(storage: ArchiveStorage): ArchiveStorage {
  async function attempt<T>(verb: string, name: string, use: () => Promise<T>): Promise<T> {
    try {
      return await use();
    } catch (error) {
      const reason = quote(String(Object(error).message || error));
      throw new LacreError(
        "archive-failed",
        `The archive could not ${verb} ${name}: ${reason}. Fix that, then repeat the call.`,
      );
    }
  }
  return {
    create: (name, text) =>
      attempt("write", name, async () => {
        const isNew = await storage.create(name, text);
        if (typeof isNew !== "boolean") throw new Error("create must give true, or false if the name is taken");
        return isNew;
      }),
    read: (name) => attempt("read", name, async () => (await storage.read(name))?.toString()),
  };
}
