import {
  ALLOW,
  type CommandSpec,
  files,
  ID_ATTRIBUTE,
  LIMIT,
  output,
  RESOLVE,
  SECRET,
  TRUSTED_KEYS,
} from "../flags.ts";

export const VERIFY: CommandSpec = {
  name: "verify",
  summary: "Check every signature, and say who signed what",
  details: "On failure it names the step that failed and the likely cause. A key in the document is never trusted.",
  examples: [
    "lacre verify signed.xml --cert sender.pem",
    "lacre verify response.xml --cert old.pem --cert new.pem --allow sha1",
    "lacre verify inbox/*.xml --ca root.pem --whole --json",
  ],
  argument: files("signed documents"),
  flags: [
    ...TRUSTED_KEYS,
    SECRET,
    { flag: "--whole", help: "refuse a document that has parts which no signature covers" },
    { flag: "--signature <file>", help: "a detached Signature to check against the document" },
    { flag: "--debug", help: "on failure, show the canonical bytes that were hashed" },
    output("write the report to this file"),
    ...[ID_ATTRIBUTE, RESOLVE, ALLOW, LIMIT],
  ],
  load: async () => (await import("./verify.ts")).verifyFiles,
};
