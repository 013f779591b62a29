import { isUtf8 } from "node:buffer";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SaxesParser } from "saxes";

/** Whether saxes finds the bytes well-formed, with namespaces. */
export function saxesAccepts(bytes) {
  if (!isUtf8(bytes)) return false;
  try {
    new SaxesParser({ xmlns: true, position: false, defaultXMLVersion: "1.0", forceXMLVersion: true })
      .write(bytes.toString())
      .close();
    return true;
  } catch {
    return false;
  }
}

const SEPARATOR = "<separator-of-outputs></separator-of-outputs>";
/** Namespaces in XML §8 does not ask a reader to check URIs, and nothing but their spelling matters to a signature. */
const ABOUT_URI_OR_ID = /^xmlns(:\S+)?: ('|URI )|^xml:id/;

/**
 * What one run of xmllint makes of each input: whether it is well-formed with namespaces, and its canonical form. That
 * is empty where xmllint has none to give.
 */
export function xmllintReadings(inputs, flag, folder) {
  writeFileSync(join(folder, "separator"), SEPARATOR);
  for (const [index, input] of inputs.entries()) writeFileSync(join(folder, `${index}.xml`), input);
  const files = inputs.flatMap((_, index) => [`${index}.xml`, "separator"]);
  // It writes in very small pieces, which a file takes faster than a pipe.
  const command = `xmllint --nonet ${flag} "$@" >output 2>errors`;
  spawnSync("sh", ["-c", command, "sh", ...files], { cwd: folder });
  const [output, errors] = ["output", "errors"].map((name) => readFileSync(join(folder, name), "utf8"));
  const refused = new Set();
  const unwritten = new Set();
  for (const [, index, problem] of errors.matchAll(/^(\d+)\.xml:\d+: (?:parser|namespace) error : (.*)/gm)) {
    (ABOUT_URI_OR_ID.test(problem) ? unwritten : refused).add(Number(index));
  }
  const outputs = output.split(SEPARATOR);
  if (outputs.length !== inputs.length + 1) throw new Error("xmllint stopped early.");
  return inputs.map((_, index) => ({
    isAccepted: !refused.has(index),
    canonical: unwritten.has(index) ? "" : outputs[index],
  }));
}
