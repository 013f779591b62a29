// Verifies documents that a stranger has filled with one small piece, and prints each outcome as JSON.
import { sign, verify } from "@lacre/xmldsig";

const secret = Buffer.alloc(32, 1);
const signed = await sign("<r>1</r>", { secret });

function flooded(after, piece, { before = "" } = {}) {
  const place = signed.indexOf(after) + after.length;
  const flood = Buffer.alloc(piece.length * Math.floor(4e6 / piece.length), piece, "latin1");
  return Buffer.concat([Buffer.from(before + signed.slice(0, place)), flood, Buffer.from(signed.slice(place))]);
}

const CASES = {
  "instructions before the root": () => flooded("", "<?a?>"),
  "instructions in SignedInfo": () => flooded("<ds:SignedInfo>", "<?a?>x"),
  "instructions in SignatureValue": () => flooded("<ds:SignatureValue>", "<?a?>"),
  "elements in Signature": () => flooded("</ds:SignatureValue>", "<a/>"),
  "references in SignatureValue": () => flooded("<ds:SignatureValue>", "&lt;"),
  "tabs in a namespace": () => flooded('xmlns:ds="', "\t"),
  "euro signs": () => flooded("<r>", "\x80", { before: '<?xml version="1.0" encoding="windows-1252"?>' }),
};

const outcomes = {};
for (const [name, make] of Object.entries(CASES)) {
  outcomes[name] = await verify(make(), { keys: [{ secret }] }).catch(({ code }) => code);
}
console.log(JSON.stringify(outcomes));
