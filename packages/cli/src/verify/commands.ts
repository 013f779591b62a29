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
    "lacre verify factura.xsig --ca root.pem --xades spain-facturae",
  ],
  argument: files("signed documents"),
  flags: [
    ...TRUSTED_KEYS,
    SECRET,
    { flag: "--whole", help: "refuse a document that has parts which no signature covers" },
    { flag: "--signature <file>", help: "a detached Signature to check against the document" },
    { flag: "--xades <profile>", help: "demand XAdES, under this profile's policy; baseline takes any policy" },
    { flag: "--policy <identifier>", help: "demand XAdES, under this signature policy" },
    { flag: "--policy-digest <hash>", help: "and with this hash of its document, in base64 or hex" },
    { flag: "--timestamp-ca <file>", help: "trust XAdES time-stamps that chain to this root", repeats: true },
    {
      flag: "--ignore-inherited-namespaces",
      help: "for a batch of documents that were signed alone: read each Signature's parent without its wrapper",
    },
    { flag: "--inner <name>", help: "the same, for the nearest element of this name around each Signature" },
    { flag: "--debug", help: "on failure, show the canonical bytes that were hashed" },
    output("write the report to this file"),
    ...[ID_ATTRIBUTE, RESOLVE, ALLOW, LIMIT],
  ],
  load: async () => (await import("./verify.ts")).verifyFiles,
};
