import type { Session } from "./session.ts";

/** Each action declares its own flags' type. */
export type Action = (session: Session, flags: never, operands: string[]) => Promise<void>;

export interface Flag {
  flag: string;
  help: string;
  choices?: readonly string[];
  fallback?: string;
  repeats?: boolean;
  required?: boolean;
}

/** A command's help, which is all that loads until it runs. */
export interface CommandSpec {
  name: string;
  summary: string;
  details?: string;
  examples: readonly string[];
  argument?: readonly [name: string, help: string];
  flags?: readonly Flag[];
  load?: () => Promise<Action>;
  commands?: readonly CommandSpec[];
}

export const files = (what: string): CommandSpec["argument"] => ["[file...]", `${what}; standard input by default`];

export const key = (help: string): Flag => ({ flag: "-k, --key <file>", help, repeats: true });
export const cert = (help: string): Flag => ({ flag: "-c, --cert <file>", help, repeats: true });
export const output = (help: string): Flag => ({ flag: "-o, --output <path>", help });
export const force = (help: string): Flag => ({ flag: "--force", help });

export const P12: Flag = { flag: "--p12 <file>", help: "a .p12 or .pfx with a key and its certificate", repeats: true };
export const PASSWORD: Flag = {
  flag: "--password-file <file>",
  help: "its first line is the password; otherwise LACRE_PASSWORD, or a prompt",
};
export const SECRET: Flag = { flag: "--secret-file <file>", help: "a shared secret: the file's bytes, exactly" };

export const ALLOW: Flag = {
  flag: "--allow <names>",
  help: "permit weak or costly features, with commas or repeated: sha1, md5, ripemd160, dsa, small-keys, cbc, tripledes, rsa-1_5, dh, xpath, doctype",
  repeats: true,
};
export const LIMIT: Flag = {
  flag: "--limit <name=number>",
  help: "change a limit, such as documentBytes=100000000",
  repeats: true,
};
export const ID_ATTRIBUTE: Flag = {
  flag: "--id-attribute <name>",
  help: "an ID attribute besides Id, ID, id, wsu:Id and xml:id",
  repeats: true,
};
export const NAMESPACE: Flag = { flag: "--ns <prefix=uri>", help: "a prefix for XPath expressions", repeats: true };
export const RESOLVE: Flag = {
  flag: "--resolve <uri=file>",
  help: "the file that stands for an outside URI; nothing is fetched",
  repeats: true,
};

export const OUTPUT: readonly Flag[] = [
  output("a file, or a folder for several inputs; standard output by default"),
  force("let a result in the folder replace its own input"),
];

export const TRUST: readonly Flag[] = [
  { flag: "--ca <file>", help: "trust certificates that chain to this root", repeats: true },
  { flag: "--crl <file>", help: "a revocation list, with --ca", repeats: true },
  { flag: "--require-crls", help: "refuse a chain unless --crl gives a list from each of its issuers" },
  { flag: "--at <date>", help: "judge certificates at this moment, such as 2030-01-31" },
];

export const TRUSTED_KEYS: readonly Flag[] = [
  cert("a trusted certificate; repeat it for several"),
  key("a trusted public key"),
  P12,
  PASSWORD,
  ...TRUST,
];

export const SIGNING_KEY: readonly Flag[] = [
  key("the private key: PEM, DER or .p12"),
  cert("its certificate; repeat it for the chain"),
  P12,
  { flag: "--p12-name <name>", help: "the key to sign with, if the .p12 has several that can" },
  PASSWORD,
];
