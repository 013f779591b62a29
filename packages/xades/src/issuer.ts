import type { X509Certificate } from "node:crypto";
import { Asn1, equalBytes, explicit, fieldsOf, isUtf8, Tag, toBytes, toText } from "@lacre/core/internal";

/** A certificate's issuer and serial number, as it encodes them. RFC 5280 §4.1. */
export function issuerAndSerial(certificate: X509Certificate): { issuer: Asn1; serial: Asn1 } {
  const body = fieldsOf(certificate).signed.child(0);
  const first = body.child(0).tag === explicit(0) ? 1 : 0;
  return { serial: body.child(first), issuer: body.child(first + 2) };
}

/** In decimal. Some CAs leave out the sign byte, and Java then reads a negative number, where others do not. */
export function serialNumbers({ content }: Asn1): [signed: string, unsigned: string] {
  const unsigned = BigInt(`0x0${toText(content, "hex")}`);
  return [String(BigInt.asIntN(content.length * 8, unsigned)), String(unsigned)];
}

/** RFC 4514 §3: the only names of types that every reader knows. */
const KEYWORDS: Readonly<Record<string, string>> = {
  "2.5.4.3": "CN",
  "2.5.4.6": "C",
  "2.5.4.7": "L",
  "2.5.4.8": "ST",
  "2.5.4.9": "STREET",
  "2.5.4.10": "O",
  "2.5.4.11": "OU",
  "0.9.2342.19200300.100.1.1": "UID",
  "0.9.2342.19200300.100.1.25": "DC",
};

/** RFC 4514, written so that Java's X500Principal, on which most validators rest, finds it equal to the original. */
export function writeName(name: Asn1): string {
  return name.children
    .map((component) => component.children.map(writeAttribute).join("+"))
    .reverse()
    .join(",");
}

function writeAttribute(attribute: Asn1): string {
  const [id, value] = [attribute.child(0).oid(), attribute.child(1)];
  const keyword = KEYWORDS[id];
  const text = keyword && faithfulText(value, keyword);
  const written = text ? text.replace(/[,+"\\<>;]|^[ #]| $/g, "\\$&") : `#${toText(value.encoded, "hex")}`;
  return `${keyword ?? id}=${written}`;
}

/** Java reads text as an IA5String in DC and otherwise as a Printable or UTF8String. Other types survive only in hex. */
function faithfulText(value: Asn1, keyword: string): string | undefined {
  const types: number[] = keyword === "DC" ? [Tag.ia5String] : [Tag.printableString, Tag.utf8String];
  if (!types.includes(value.tag)) return undefined;
  const text = toText(value.content, value.tag === Tag.utf8String ? "utf8" : "latin1");
  return equalBytes(toBytes(text), value.content) && !/[\p{Cc}\uFFFE\uFFFF]/u.test(text) ? text : undefined;
}

/**
 * Whether `written` has the values of `name`. Signers differ on order, on what each type is called and on escaping, so
 * none of those counts. It is the certificate's digest that binds the signature to it.
 */
export function isSameName(written: string, name: Asn1): boolean {
  // Java writes U+FFFD for each accented letter of a TeletexString.
  const lost = written.includes("\uFFFD") ? /[^ -~]/g : /\p{Cc}/gu;
  return valuesIn(written, lost) === valuesIn(writeName(name), lost);
}

function valuesIn(name: string, lost: RegExp): string {
  const plain = name
    .replace(/=\s*#((?:[0-9a-f]{2})+)(?=\s*(?:[,;+]|$))/gi, (whole, hex) => `=${textOfDer(hex) ?? whole.slice(1)}`)
    .replace(/((?:\\[0-9a-f]{2})+)|\\(.)/gis, (_, hex, char) =>
      hex ? toText(toBytes(hex.replaceAll("\\", ""), "hex"), "latin1") : char,
    )
    .replace(/[\xC2-\xF4][\x80-\xBF]+/g, fromUtf8)
    .replaceAll('"', "");
  const values = plain.split(/(?:^|[,;+/\n]) *[\w.-]+ *=/);
  const folded = values.map((value) => value.normalize("NFKC").toLowerCase().replace(/\s/g, "").replace(lost, ""));
  return folded.filter(Boolean).sort().join("\n");
}

/** Escapes stand for UTF-8's bytes, and signers built on node-forge write those bytes as characters. */
function fromUtf8(characters: string): string {
  const bytes = toBytes(characters, "latin1");
  return isUtf8(bytes) ? toText(bytes) : characters;
}

function textOfDer(hex: string): string | undefined {
  try {
    return new Asn1(toBytes(hex, "hex")).text()?.replaceAll("\\", "\\\\");
  } catch {
    return undefined;
  }
}
