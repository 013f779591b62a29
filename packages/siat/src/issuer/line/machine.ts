import { node } from "../../runtime.ts";

/** Where the runtime will not say, all machines count as one. */
export function machineName(): string {
  return orUndefined(() => node()?.getBuiltinModule("node:os").hostname()) ?? "localhost";
}

/** What relates one process's `performance.now()` to another's. Only Linux names each boot. */
export function currentBoot(): { id: string; uptimeAtStartMs: number } | undefined {
  const seconds = orUndefined(() => node()?.getBuiltinModule("node:os").uptime());
  if (!seconds) return undefined;
  const id = orUndefined(() =>
    node()?.getBuiltinModule("node:fs").readFileSync("/proc/sys/kernel/random/boot_id", "utf8"),
  );
  return { id: id?.trim() ?? "", uptimeAtStartMs: seconds * 1000 - performance.now() };
}

function orUndefined<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
