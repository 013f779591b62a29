// Two pages are written from the source, so that they cannot fall behind it. `npm run update` rewrites them.
import { readdirSync } from "node:fs";
import { CANONICALIZATIONS, DIGESTS, TRANSFORMS } from "@lacre/xml/security";
import { expect, it } from "vitest";
import { SIGNATURE_METHODS } from "../../packages/xmldsig/src/algorithms/signature-methods.ts";
import { AGREEMENTS } from "../../packages/xmlenc/src/algorithms/agreements.ts";
import { CIPHERS, KEY_WRAPS } from "../../packages/xmlenc/src/algorithms/ciphers.ts";
import { DERIVATIONS } from "../../packages/xmlenc/src/algorithms/derivations.ts";
import { TRANSPORTS } from "../../packages/xmlenc/src/algorithms/rsa.ts";
import { inRoot, readText } from "../support/workspace.ts";

const ERROR_CODES = "packages/core/src/error-codes";
const code = (text) => `\`${text}\``;
const table = (headings, rows) =>
  [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |\n`).join("");

it("docs/algorithms.md lists every algorithm with its opt-ins", async () => {
  const kinds = {
    Signature: SIGNATURE_METHODS,
    Digest: DIGESTS,
    Canonicalization: CANONICALIZATIONS,
    Transform: TRANSFORMS.filter(({ writesXml }) => !writesXml),
    Cipher: CIPHERS,
    "Key transport": TRANSPORTS,
    "Key wrap": KEY_WRAPS,
    "Key agreement": AGREEMENTS,
    "Key derivation": DERIVATIONS,
  };
  const rows = Object.entries(kinds).flatMap(([kind, algorithms]) =>
    algorithms.map(({ name, uri, aliases = [], optIns = [] }) => [
      kind,
      code(name),
      optIns.map(code).join(", "),
      [uri, ...aliases].map(code).join(", also read as "),
    ]),
  );
  await expect(`# Algorithms

Options take a short name or a URI. A small key needs \`small-keys\` as well. OAEP and the key derivations take a digest from
this table, and only OAEP may use SHA-1 with no opt-in. [The security model](security.md#opt-ins) explains each opt-in.

${table(["Kind", "Short name", "Opt-ins", "URI"], rows)}`).toMatchFileSnapshot(inRoot("docs/algorithms.md"));
});

it("docs/errors.md explains every error code", async () => {
  const source = readdirSync(inRoot(ERROR_CODES))
    .filter((name) => name !== "index.ts")
    .map((name) => readText(ERROR_CODES, name))
    .join("");
  const sections = [...source.matchAll(/^\/\*\* (.*)\. \*\/\nexport type \w+ =([\s\S]*?";)$/gm)].map(
    ([, title, body]) => {
      const rows = [...body.matchAll(/\/\*\* (.*) \*\/\s+\| "(.*)"/g)].map(([, meaning, name]) => [
        code(name),
        meaning,
      ]);
      return { rows, text: `## ${title}\n\n${table(["Code", "Meaning"], rows)}` };
    },
  );
  expect(sections.flatMap(({ rows }) => rows)).toHaveLength(source.match(/^ +\| "/gm).length);
  await expect(`# Error codes

Every refusal is a \`LacreError\` from \`lacre/core\`. Its \`code\` is stable, so branch on that; its \`message\` is for people,
and may change. No error holds a key, a password or a token.

${sections.map(({ text }) => text).join("\n")}`).toMatchFileSnapshot(inRoot("docs/errors.md"));
});
