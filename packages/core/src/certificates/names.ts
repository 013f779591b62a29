import type { Asn1 } from "../asn1/read.ts";
import { toText } from "../platform/bytes.ts";

/** A distinguished name, RFC 5280 §4.1.2.4. */
export interface Name {
  /** Short name (or dotted identifier) and value, in the certificate's order. */
  attributes: readonly (readonly [type: string, value: string])[];
  /** Equal for names that match. It has a line for each component, so a subtree's is a prefix of its members'. */
  id: string;
}

/** By the short names that OpenSSL prints. */
export const ATTRIBUTE_OIDS = {
  CN: "2.5.4.3",
  SN: "2.5.4.4",
  serialNumber: "2.5.4.5",
  C: "2.5.4.6",
  L: "2.5.4.7",
  ST: "2.5.4.8",
  street: "2.5.4.9",
  O: "2.5.4.10",
  OU: "2.5.4.11",
  title: "2.5.4.12",
  description: "2.5.4.13",
  businessCategory: "2.5.4.15",
  postalCode: "2.5.4.17",
  name: "2.5.4.41",
  GN: "2.5.4.42",
  initials: "2.5.4.43",
  generationQualifier: "2.5.4.44",
  dnQualifier: "2.5.4.46",
  pseudonym: "2.5.4.65",
  organizationIdentifier: "2.5.4.97",
  UID: "0.9.2342.19200300.100.1.1",
  DC: "0.9.2342.19200300.100.1.25",
  emailAddress: "1.2.840.113549.1.9.1",
} as const;

const SHORT_NAMES = new Map<string, string>(Object.entries(ATTRIBUTE_OIDS).map(([name, id]) => [id, name]));

export function readName(name: Asn1): Name {
  const components = name.children.map((component) => component.children.map(readAttribute));
  const lines = components.map((attributes) => `${attributes.map(({ id }) => id).sort()}\n`);
  return { attributes: components.flat().map(({ type, value }) => [type, value]), id: lines.join("") };
}

export function formatName({ attributes }: Name): string {
  return attributes.map(([type, value]) => `${type}=${value}`).join(", ");
}

function readAttribute(attribute: Asn1): { type: string; value: string; id: string } {
  const oid = attribute.child(0).oid();
  const text = attribute.child(1).text();
  const value = text ?? `#${toText(attribute.child(1).encoded, "hex")}`;
  // As in OpenSSL, names match whatever their string types, ASCII case and runs of spaces.
  const folded = value
    .replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
    .replace(/[ \t-\r]+/g, " ")
    .replace(/^ | $/g, "");
  return { type: SHORT_NAMES.get(oid) ?? oid, value, id: JSON.stringify([oid, text === undefined, folded]) };
}
