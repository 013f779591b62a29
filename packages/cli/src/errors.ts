import { type ErrorCode, LacreError } from "@lacre/core";
import { CommanderError } from "commander";
import { printable } from "./io/printable.ts";

/** The codes that only the command has. */
type CommandErrorCode =
  /** A JSON file is not JSON, or has a key twice. */
  | "malformed-json"
  /** An output file cannot be written. */
  | "unwritable-file"
  /** The output would replace a key or an input. */
  | "output-exists"
  /** The certificate is valid, and inside the warning window. */
  | "certificate-expiring"
  /** The signatures are valid, and leave part of the document uncovered. */
  | "partly-signed"
  /** After a recovery, some invoices still have no verdict from SIAT. */
  | "invoices-waiting"
  /** A point of sale in the store has something that needs a person. */
  | "needs-attention"
  /** A fault in Lacre itself. */
  | "internal-error";

export const REFUSED = 1;
export const WRONG_USE = 2;

/** A failure in the command's own words. */
export class CommandError extends Error {
  readonly code: ErrorCode | CommandErrorCode;
  readonly exitCode: number;
  /** Further fields for --json. */
  details: object = {};

  constructor(code: ErrorCode | CommandErrorCode, message: string, exitCode = REFUSED) {
    super(message);
    this.code = code;
    this.exitCode = exitCode;
  }
}

export const wrongUse = (message: string): CommandError => new CommandError("invalid-option", message, WRONG_USE);

const WRONG_USE_CODES: readonly ErrorCode[] = ["invalid-option", "unreadable-file", "password-required"];
const DETAILS = ["line", "column", "optIn", "faults", "codigoEstado", "mensajesList", "invoice", "mayBeStored"];

/** The libraries' advice names their options. These are the flags that stand for them. */
const IN_FLAGS: readonly (readonly [RegExp, string])[] = [
  [/allow: \["([\w-]+)"\]/g, "--allow $1"],
  [/raise limits\.(\w+)/g, "raise it with --limit $1=NUMBER"],
  [/give that name in idAttributes/g, "give that name with --id-attribute"],
  [/Supply its bytes with resolve/g, "Supply it with --resolve URI=FILE"],
  [/and resolve (?:failed to supply it|gave no bytes for it)/g, "and no --resolve URI=FILE names it"],
  [/Pass `certificate`/g, "Give --cert"],
  [/Choose one with `signature`: its element, or its index/g, "Only one may be left to fill, or to verify"],
  [/Use firstIn or lastIn/g, "Use --first-in or --last-in"],
  [/Give it among the intermediates of timestampTrust/g, "Give it as --timestamp-ca"],
  [/For plain XML Signature, use verify/g, "For plain XML Signature, leave out --xades and --policy"],
  [/inclusivePrefixes/g, "--inclusive-prefixes"],
  [/\. For a raw X25519 key, use loadRawPrivateKey or loadRawPublicKey/g, ""],
  [/Use decryptBytes/g, "Add --bytes"],
  [/Choose one with target, or pass that element/g, "Choose one with --target"],
  [/by its key, by \{ cuf \}, or by \{ numeroFactura, sector \}/g, "by its key, by --cuf, or by --number and --sector"],
  [/\brecover\(\)/g, '"lacre siat recover"'],
  [/\b(cancel|reissue)\(key\)/g, '"lacre siat $1 KEY"'],
  [/\brevert\(key\)/g, '"lacre siat annul KEY --revert"'],
  [/\bredeliver\(key, email\)/g, '"lacre siat redeliver KEY --email ADDRESS"'],
  [/\bredeliver\(key, null\)/g, "--give-up"],
  [/call goOnline\(\)/g, 'run "lacre siat online"'],
  [/codigoMotivoEvento must be 1 to 4.*/g, "--event must be 1 to 4."],
  [/\bcodigoMotivo must/g, "--reason must"],
  [/listed in faults/g, "listed by --json"],
  [/leave `port` out/g, "leave --port out"],
];

export const inFlags = (advice: string): string =>
  IN_FLAGS.reduce((text, [option, flag]) => text.replace(option, flag), advice);

/** Whatever was thrown, as the command reports it. */
export function toCommandError(error: unknown): CommandError {
  if (error instanceof CommandError) return error;
  if (error instanceof CommanderError) return wrongUse(printable(error.message));
  if (!(error instanceof LacreError)) {
    const text = printable(error instanceof Error ? error.message : String(error));
    return new CommandError("internal-error", `Something unexpected went wrong: ${text}`);
  }
  const message = inFlags(error.message);
  const failure = new CommandError(error.code, message, WRONG_USE_CODES.includes(error.code) ? WRONG_USE : REFUSED);
  failure.details = Object.fromEntries(Object.entries(error).filter(([name]) => DETAILS.includes(name)));
  return failure;
}

export const hasCode = (error: unknown, ...codes: ErrorCode[]): error is LacreError =>
  error instanceof LacreError && codes.includes(error.code);

/** Runs `work`, and names the file in any refusal. */
export async function about<Result>(file: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const failure = toCommandError(error);
    failure.message = `${printable(file)}: ${failure.message}`;
    throw failure;
  }
}

/** Runs `work`, in which an unknown algorithm or a bad path can only have come from a flag. */
export async function fromFlags<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!hasCode(error, "unsupported-algorithm", "invalid-xpath")) throw error;
    throw new CommandError(error.code, toCommandError(error).message, WRONG_USE);
  }
}

const SYSTEM_FAULTS = new Map([
  ["ENOENT", "there is no such file or folder"],
  ["EISDIR", "it is a folder"],
  ["ENOTDIR", "part of its path is not a folder"],
  ["EEXIST", "a file is in the way"],
  ["EACCES", "permission is denied"],
  ["EPERM", "permission is denied"],
  ["EROFS", "the disk is read-only"],
  ["ENOSPC", "the disk is full"],
  ["ENAMETOOLONG", "its name is too long"],
]);

/** Why a file operation failed. Node's own message would repeat the path, which may be a misplaced secret. */
export function systemFault(error: unknown): string {
  const { code = "an unknown fault" } = error as NodeJS.ErrnoException;
  return SYSTEM_FAULTS.get(code) ?? code;
}
