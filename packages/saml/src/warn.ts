const given = new Set<string>();

/** Once in a process, since the cause comes back with every login. */
export function warnOnce(code: string, message: string): void {
  if (given.has(code)) return;
  given.add(code);
  if (globalThis.process?.emitWarning) globalThis.process.emitWarning(message, { type: "LacreWarning", code });
  else console.warn(`[${code}] ${message}`);
}
