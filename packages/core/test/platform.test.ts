import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import * as node from "../src/platform/bytes.ts";
import * as web from "../src/platform/bytes.web.ts";
import { fingerprintOf } from "../src/platform/fingerprint.web.ts";
import { randomBytes, randomUUID } from "../src/platform/secrets.web.ts";

const ENCODINGS = ["utf8", "latin1", "utf16le", "hex", "base64", "base64url"];
const plain = (bytes) => [...bytes];
const anyText = fc.string({ unit: fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit)) });
const agree = (arbitraries, action) =>
  fc.assert(
    fc.property(...arbitraries, (...inputs) => void expect(action(web, ...inputs)).toEqual(action(node, ...inputs))),
  );

it("each web module has every name that its Node twin has", async () => {
  const files = readdirSync(new URL("../src/platform", import.meta.url));
  const twins = files.filter((file) => files.includes(file.replace(".ts", ".web.ts"))).map((file) => file.slice(0, -3));
  expect(twins.length).toBeGreaterThan(10);
  for (const name of twins) {
    const [onNode, onWeb] = [
      await import(`../src/platform/${name}.ts`),
      await import(`../src/platform/${name}.web.ts`),
    ];
    const missing = Object.keys(onNode).filter((each) => !(each in onWeb));
    // These two are shared only among Node's own modules.
    expect(
      missing.filter((each) => !["importing", "isTooShortForDeno"].includes(each)),
      name,
    ).toEqual([]);
  }
});

it.each(ENCODINGS)("the web writes and reads %s as Buffer does", (encoding) => {
  agree([fc.uint8Array({ maxLength: 40 }), fc.nat(3)], ({ toText, toBytes }, bytes, start) => {
    const text = toText(bytes, encoding, start);
    return [text, plain(toBytes(text, encoding))];
  });
});

it("the web skips in base64, and stops in hex, where Buffer does", () => {
  const text = fc.string({ unit: fc.constantFrom(..."Aaf09z+/-_ \n!") });
  agree([text, fc.constantFrom("hex", "base64")], ({ toBytes }, each, encoding) => plain(toBytes(each, encoding)));
});

it("the web treats lone surrogates, byte order marks and bad UTF-8 as Buffer does", () => {
  agree([anyText], ({ toBytes, toText, utf8Length }, text) => [toText(toBytes(`\ufeff${text}`)), utf8Length(text)]);
  agree([fc.uint8Array({ maxLength: 4 })], ({ isUtf8 }, bytes) => isUtf8(bytes));
  agree([anyText, fc.nat(12)], ({ allocBytes, writeUtf8 }, text, room) => {
    const target = allocBytes(room + 1);
    return [writeUtf8(text, target, 1), plain(target)];
  });
});

it("the web joins and searches bytes as Buffer does", () => {
  const bits = fc.uint8Array({ max: 1, maxLength: 6 });
  agree([bits, bits, fc.integer({ min: 1, max: 14 })], ({ concatBytes, equalBytes, indexOfBytes }, a, b, length) => [
    plain(concatBytes([a, b], length)),
    equalBytes(a, b),
    indexOfBytes(a, b),
  ]);
});

it("the web's fingerprint is SHA-256, at every length around a block's end", () => {
  for (const length of [...Array(200).keys(), 70_000]) {
    const bytes = randomBytes(length);
    expect(plain(fingerprintOf(bytes))).toEqual(plain(createHash("sha256").update(bytes).digest()));
  }
});

it("the web's UUIDs are of version 4", () => {
  const ids = new Set(Array.from({ length: 50 }, randomUUID));
  expect(ids.size).toBe(50);
  for (const id of ids) expect(id).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
});
