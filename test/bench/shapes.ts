import { sign, verify } from "@lacre/xmldsig";
import { figure, race, timed } from "./harness.ts";

const secret = "a secret for benchmarks";
const repeat = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join("");

/** Each makes a document and its references at scale 1 or 10, within the default limits. */
const SHAPES = {
  siblings: (scale) => [`<r>${"<a>x</a>".repeat(100_000 * scale)}</r>`],
  attributes: (scale) => [
    `<r>${`<a${repeat(100 * scale, (index) => ` a${(index * 7919) % 1000}="x"`)}/>`.repeat(800)}</r>`,
  ],
  "namespace declarations": (scale) => [
    `<r>${`<a${repeat(50 * scale, (index) => ` xmlns:p${index}="urn:${index}" p${index}:a="x"`)}/>`.repeat(800)}</r>`,
  ],
  depth: (scale) => [
    `<r>${`${repeat(25 * scale, (index) => `<a xmlns:p${index}="urn:x">`)}${"</a>".repeat(25 * scale)}`.repeat(2000)}</r>`,
  ],
  "one long text": (scale) => [`<r>${"some text &amp; more\n".repeat(150_000 * scale)}</r>`],
  IDs: (scale) => [`<r>${repeat(50_000 * scale, (index) => `<a Id="i${index}"/>`)}</r>`, [{ uri: "#i7" }]],
  references: (scale) => [
    `<r>${repeat(6 * scale, (index) => `<a Id="i${index}">${"<b>x</b>".repeat(16_000)}</a>`)}</r>`,
    Array.from({ length: 6 * scale }, (_, index) => ({ uri: `#i${index}` })),
  ],
};

export async function run() {
  console.log("Verify, at two sizes ten times apart");
  for (const [name, make] of Object.entries(SHAPES)) {
    const contenders = {};
    for (const scale of [1, 10]) {
      const [xml, references] = make(scale);
      const signed = await sign(xml, { secret, references });
      contenders[scale] = timed(() => verify(signed, { keys: [{ secret }] }));
    }
    const { 1: small, 10: large } = await race(contenders, 3, 150);
    console.log(
      `  ${name.padEnd(24)}${figure(small).padStart(6)} ms ${figure(large).padStart(6)} ms   ${figure(large / small)}×`,
    );
  }
}
