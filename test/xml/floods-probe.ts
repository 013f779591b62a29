// Verifies documents that a stranger has filled with one small piece, and prints each outcome as JSON.
import { sign, verify } from "@lacre/xmldsig";

const secret = Buffer.alloc(32, 1);
const signed = await sign("<r>1</r>", { secret });

function flooded(after, piece, { before = "", within } = {}) {
  const place = signed.indexOf(after) + after.length;
  const flood = Buffer.alloc(piece.length * Math.floor(4e6 / piece.length), piece, "latin1");
  const [start, end] = within ? [`<${within}>`, `</${within}>`] : ["", ""];
  return Buffer.concat([
    Buffer.from(before + signed.slice(0, place) + start),
    flood,
    Buffer.from(end + signed.slice(place)),
  ]);
}

const CASES = {
  "instructions before the root": () => flooded("", "<?a?>"),
  "instructions in SignedInfo": () => flooded("<ds:SignedInfo>", "<?a?>x"),
  "instructions in SignatureValue": () => flooded("<ds:SignatureValue>", "<?a?>"),
  "elements in Signature": () => flooded("</ds:SignatureValue>", "<a/>"),
  "Objects in Signature": () => flooded("</ds:SignatureValue>", "<ds:Object/>"),
  "signatures inside it": () => flooded("</ds:SignatureValue>", "<ds:Signature/>", { within: "ds:Object" }),
  "references in SignatureValue": () => flooded("<ds:SignatureValue>", "&lt;"),
  "tabs in a namespace": () => flooded('xmlns:ds="', "\t"),
  "euro signs": () => flooded("<r>", "\x80", { before: '<?xml version="1.0" encoding="windows-1252"?>' }),
};

const outcomes = {};
for (const [name, make] of Object.entries(CASES)) {
  outcomes[name] = await verify(make(), { keys: [{ secret }] }).then(
    () => "valid",
    ({ code }) => code,
  );
}
console.log(JSON.stringify(outcomes));
