import { Command, CommanderError, Option } from "commander";
import type { CommandSpec, Flag } from "./flags.ts";
import { CERT, KEY } from "./keys/commands.ts";
import { SAML } from "./saml/commands.ts";
import { type Host, Session } from "./session.ts";
import { SIAT } from "./siat/commands.ts";
import { VERIFY } from "./verify/commands.ts";
import { VERSION } from "./version.ts";
import { C14N, DECRYPT, ENCRYPT, SIGN } from "./xml/commands.ts";

const EVERY_COMMAND: readonly Flag[] = [
  { flag: "--json", help: "answer in JSON, one line for each input" },
  { flag: "-q, --quiet", help: "report failures only" },
];

export const COMMANDS: readonly CommandSpec[] = [SIGN, VERIFY, ENCRYPT, DECRYPT, C14N, KEY, CERT, SAML, SIAT];

const PROGRAM: CommandSpec = {
  name: "lacre",
  summary: "Signs, verifies, encrypts and decrypts XML. Exits 0 for success, 1 for a refusal and 2 for wrong use.",
  examples: ["lacre verify signed.xml --cert sender.pem", "lacre siat issue --help"],
  commands: COMMANDS,
};

/** Runs one command line, and gives its exit code. */
export async function run(args: readonly string[], host: Host): Promise<number> {
  const end = args.indexOf("--");
  // Read ahead of the parser, so that its own complaints come as JSON too.
  const session = new Session(host, args.slice(0, end < 0 ? undefined : end).includes("--json"));
  try {
    await define(new Command("lacre").version(VERSION), PROGRAM, session).parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError && error.exitCode === 0)) {
      const { reportFailure } = await import("./report.ts");
      reportFailure(session, error);
    }
  }
  return session.finish();
}

function define(command: Command, spec: CommandSpec, session: Session, path = spec.name): Command {
  const { stdout, stderr } = session.host;
  command
    .summary(spec.summary)
    .description([spec.summary, spec.details].filter(Boolean).join("\n\n"))
    .addHelpText("after", `\nExamples:\n${spec.examples.map((example) => `  ${example}`).join("\n")}`)
    .configureOutput({
      writeOut: (text) => session.write(text),
      writeErr: (text) => stderr.write(text),
      getOutHelpWidth: () => stdout.columns || 100,
      outputError() {},
    })
    .exitOverride((error) => {
      throw error.exitCode === 0 ? error : Object.assign(error, { message: explain(error, path) });
    });
  for (const inner of spec.commands ?? []) define(command.command(inner.name), inner, session, `${path} ${inner.name}`);
  const { load, argument } = spec;
  if (!load) return command.addOption(new Option("--json").hideHelp());

  if (argument) command.argument(...argument);
  for (const flag of [...(spec.flags ?? []), ...EVERY_COMMAND]) command.addOption(toOption(flag));
  return command.action(async () => {
    session.isQuiet = command.opts().quiet === true;
    const action = await load();
    await action(session, command.opts() as never, command.args);
  });
}

function toOption({ flag, help, choices, fallback, repeats, required }: Flag): Option {
  const option = new Option(flag, help).default(fallback).makeOptionMandatory(required === true);
  if (choices) option.choices(choices);
  return repeats ? option.argParser((value: string, earlier: string[] = []) => [...earlier, value]) : option;
}

function explain({ code, message }: CommanderError, path: string): string {
  if (code === "commander.help") return "Name one of the commands.";
  if (/^error: unknown option '--(?:pass(?:word|phrase)?|pwd|token|secret)[=']/.test(message)) {
    const reason = "A secret is never an argument, which other users and the shell's history can read.";
    return `${reason} "${path} --help" names the file and the variable that it comes from.`;
  }
  // What follows the "=" of a misspelt option may be a secret.
  const text = message.replace(/^error: (unknown option '[^=']*)=.*'/s, "$1'").replace(/^error: /, "");
  const sentence = text.replace(/\n(?=\(Did you mean)/, " ").replace(/(?<![.)])$/, ".");
  return `${sentence.charAt(0).toUpperCase()}${sentence.slice(1)} See "${path} --help".`;
}
