import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sign } from "@lacre/xmldsig";
import { federation, idp } from "../support/logins.ts";
import { runScript } from "../support/subprocess.ts";
import { tidy, untidy } from "./documents.ts";
import { figure, sizeOf } from "./harness.ts";

const PROBE = new URL("memory-probe.ts", import.meta.url);
const SIZE = 20e6;
const flood = (piece) => piece.repeat(SIZE / piece.length);
/** Each piece has a name of its own, of five characters. */
const distinct = (piece) =>
  Array.from({ length: SIZE / piece("names").length }, (_, index) => piece((index + 10 * 36 ** 4).toString(36))).join(
    "",
  );

const DOCUMENTS = [
  ["tidy", () => tidy(SIZE)],
  ["untidy", () => untidy(SIZE)],
  ["untidy", () => untidy(5 * SIZE)],
  ["untidy, and reading its element", () => untidy(SIZE), "element"],
  ["empty elements", () => `<r>${flood("<a/>")}</r>`],
  ["attributes", () => `<r>${flood('<a b="" c="" d=""/>')}</r>`],
  ["distinct names", () => `<r>${distinct((name) => `<${name}/>`)}</r>`],
  ["distinct namespaces", () => `<r>${distinct((name) => `<a xmlns:${name}="${name}"/>`)}</r>`],
  ["distinct names of attributes", () => `<r>${distinct((name) => `<a ${name}=""/>`)}</r>`],
  ["Signature elements in an Object", () => "<r/>", "verify", `<ds:Object>${flood("<ds:Signature/>")}</ds:Object>`],
  ["Object elements", () => "<r/>", "verify", flood("<ds:Object/>")],
  ["instructions outside the root", () => `${flood("<?p?>")}<r/>`],
  ["text that escaping makes four times as long", () => `<r>${flood(">")}</r>`],
  ["metadata, through parseMetadata", () => federation(SIZE), "parseMetadata"],
];

export async function run() {
  const folder = mkdtempSync(join(tmpdir(), "lacre-bench-"));
  const file = join(folder, "document.xml");
  const signing = { privateKey: idp.privateKey, limits: { documentBytes: 2 ** 27 } };
  console.log("Peak resident memory to verify, for each input byte, the input included");
  for (const [name, make, job = "verify", inSignature = ""] of DOCUMENTS) {
    const signed = Buffer.from((await sign(make(), signing)).replace("</ds:Signature>", (end) => inSignature + end));
    writeFileSync(file, signed);
    const peak = runScript(PROBE, { args: [job, file, idp.certificate.raw.toString("base64")] });
    console.log(`  ${`${name}, ${sizeOf(signed)}`.padEnd(56)}${figure(peak / signed.length)}`);
  }
  rmSync(folder, { recursive: true });

  const heap = runScript(PROBE, { flags: ["--expose-gc"], args: ["validations"] });
  console.log(
    `Heap after each 5,000 of 20,000 SAML validations\n  ${heap.map((bytes) => figure(bytes / 1e6)).join(", ")} MB`,
  );
  const tenant = runScript(PROBE, { flags: ["--expose-gc"], args: ["tenants"] });
  console.log(`Heap for 1,000 SAML tenants\n  ${figure(tenant / 1e3)} MB`);
}
