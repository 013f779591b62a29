import { isUtf8 } from "node:buffer";
import { stat } from "node:fs/promises";
import { join, parse } from "node:path";
import { type Limits, quote } from "@lacre/core";
import { wrongUse } from "../errors.ts";
import { forEach, nameOf, type Report } from "../report.ts";
import type { Session } from "../session.ts";
import { printableDocument } from "./printable.ts";
import { inputsOf, readInput, STANDARD_STREAM } from "./read.ts";
import { makeFolder, outputExists, realPathOf, type WriteOptions, writeWhole } from "./write.ts";

export interface OutputFlags {
  output?: string;
  force?: boolean;
}

export interface Conversion extends OutputFlags, WriteOptions {
  limits?: Limits;
  /** For names in an output folder. By default the input's. */
  extension?: string | undefined;
  /** What --json calls a result that is text. "xml" by default. */
  field?: string;
}

/** Turns each input into one output: on standard output, in a file, or in a folder. */
export async function convertEach(
  session: Session,
  files: readonly string[],
  conversion: Conversion,
  convert: (input: Buffer, file: string) => Promise<string | Uint8Array>,
): Promise<void> {
  const inputs = inputsOf(session, files);
  const paths = await planOutputs(inputs, conversion);
  await forEach(session, inputs, async (input, index) => {
    const result = await convert(await readInput(session, input, conversion.limits), input);
    const path = paths[index];
    const report = await emit(session, result, { ...conversion, output: path });
    return path === conversion.output ? report : { ...report, lines: [`${nameOf(input)} -> ${path}`] };
  });
}

/** Sends a result where -o says. */
export async function emit(session: Session, result: string | Uint8Array, conversion: Conversion): Promise<Report> {
  const { output = STANDARD_STREAM, field = "xml" } = conversion;
  if (output !== STANDARD_STREAM) {
    await writeWhole(session, output, result, conversion);
    return { lines: [], data: { output } };
  }
  if (session.isJson) {
    const data = typeof result === "string" ? { [field]: result } : { base64: Buffer.from(result).toString("base64") };
    return { lines: [], data };
  }
  session.write(session.host.stdout.isTTY ? forTerminal(result) : result);
  return { lines: [], data: {} };
}

/** Runs `work`, sending what it prints where -o says. */
export async function withReportIn(
  session: Session,
  output: string | undefined,
  inputs: readonly string[],
  work: () => Promise<void>,
): Promise<void> {
  if (output === undefined || output === STANDARD_STREAM) return work();
  const paths = await Promise.all(inputs.map(realPathOf));
  if (paths.includes(await realPathOf(output)))
    throw outputExists(`The report would replace the input ${quote(output)}.`);
  const pieces: (string | Uint8Array)[] = [];
  session.capture = pieces;
  await work().finally(() => {
    session.capture = undefined;
  });
  await writeWhole(session, output, Buffer.concat(pieces.map((piece) => Buffer.from(piece))), { isPrivate: true });
}

export async function isFolder(path: string): Promise<boolean> {
  return /[/\\]$/.test(path) || (await stat(path).catch(() => undefined))?.isDirectory() === true;
}

function forTerminal(result: string | Uint8Array): string {
  if (typeof result === "string" || isUtf8(result)) return printableDocument(Buffer.from(result).toString());
  throw wrongUse("The result is not text, so it is not shown on a terminal. Give -o FILE, or a pipe.");
}

async function planOutputs(inputs: readonly string[], conversion: Conversion): Promise<(string | undefined)[]> {
  const { output, force, extension } = conversion;
  if (output === "") throw wrongUse("-o is empty.");
  if (output === undefined || output === STANDARD_STREAM) {
    if (inputs.length === 1) return [output];
    throw wrongUse("Several files need a folder for their results. Give -o FOLDER.");
  }
  if (inputs.length === 1 && !(await isFolder(output))) return [output];

  await makeFolder(output);
  const paths = distinctNames(inputs, extension).map((name) => join(output, name));
  const places = new Map<string, number>();
  for (const [index, input] of inputs.entries()) places.set(await realPathOf(input), index);
  for (const [index, path] of paths.entries()) {
    const replaced = places.get(await realPathOf(path));
    if (replaced === undefined || (replaced === index && force)) continue;
    const advice = replaced === index ? "Choose another folder, or add --force." : "Choose another folder.";
    throw outputExists(`The result would replace the input ${quote(path)}. ${advice}`);
  }
  return paths;
}

/** Each input keeps its name, and a repeat gets a number. Case is ignored, as it is on Windows and macOS. */
export function distinctNames(inputs: readonly string[], extension?: string): string[] {
  const fold = (name: string): string => name.normalize().toLowerCase();
  const wanted = inputs.map((input) => {
    const { name, ext } = parse(input === STANDARD_STREAM ? "stdin.xml" : input);
    return [name, extension ?? ext] as const;
  });
  const taken = new Set(wanted.map(([name, ext]) => fold(name + ext)));
  const lastNumbers = new Map<string, number>();
  return wanted.map(([name, ext]) => {
    let number = (lastNumbers.get(fold(name + ext)) ?? 0) + 1;
    while (number > 1 && taken.has(fold(`${name}-${number}${ext}`))) number++;
    lastNumbers.set(fold(name + ext), number);
    const chosen = number === 1 ? name + ext : `${name}-${number}${ext}`;
    taken.add(fold(chosen));
    return chosen;
  });
}
