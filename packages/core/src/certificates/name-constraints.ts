import type { X509Certificate } from "node:crypto";
import { type Asn1, assertWellFormed } from "../asn1/read.ts";
import { explicit } from "../asn1/tags.ts";
import { toText } from "../platform/bytes.ts";
import { fieldsOf, profileOf } from "./fields.ts";
import { readName } from "./names.ts";

/** A GeneralName (RFC 5280 §4.2.1.6): the number of its form, and its value as it can be compared. */
interface GeneralName {
  form: number;
  value: string;
}

const [EMAIL, DNS, DIRECTORY, URI, IP] = [1, 2, 4, 6, 7];
/** RFC 9598 §6: an address in this kind of otherName falls under the constraints on e-mail. */
const UTF8_MAILBOX = "1.3.6.1.5.5.7.8.9";
const HOST_LABEL = /^[\w-]+$/;
const MOST_COMPARISONS = 250_000;

/** Whether a name lies within a subtree, for each form that is understood. */
const IS_WITHIN = new Map<number, (name: string, base: string) => boolean>([
  [DIRECTORY, (name, base) => name.startsWith(base)],
  [DNS, (name, base) => base === "" || isOnHost(name, base) || name.endsWith(`.${base}`)],
  [EMAIL, (name, base) => (base.includes("@") ? name === base : isOnHost(name.slice(name.lastIndexOf("@") + 1), base))],
  [URI, (name, base) => isOnHost(hostOf(name), base)],
  [IP, isInNetwork],
]);

/**
 * Whether every name of `certificate` keeps to a CA's name constraints, RFC 5280 §4.2.1.10. A name of a constrained
 * form that is not understood does not. Throws on constraints that are malformed or too many.
 */
export function keepsToConstraints(certificate: X509Certificate, constraints: Asn1, isLeaf: boolean): boolean {
  const [permitted, excluded] = [
    readSubtrees(constraints.find(explicit(0))),
    readSubtrees(constraints.find(explicit(1))),
  ];
  const names = namesOf(certificate, isLeaf);
  assertWellFormed(names.length * (permitted.length + excluded.length) <= MOST_COMPARISONS);
  return names.every(({ form, value }) => {
    const ofThisForm = (base: GeneralName): boolean => base.form === form;
    const [allowed, denied] = [permitted.filter(ofThisForm), excluded.filter(ofThisForm)];
    const isWithin = IS_WITHIN.get(form);
    if (!isWithin) return allowed.length + denied.length === 0;
    const contains = (base: GeneralName): boolean => isWithin(value, base.value);
    // A wildcard, or a dot at the end, must not be a way to name an excluded host.
    const overlaps = (base: GeneralName): boolean =>
      isWithin(value.replace(/\.$/, ""), base.value) || (form === DNS && value === base.value.replace(/^[^.]+/, "*"));
    return (allowed.length === 0 || allowed.some(contains)) && !denied.some((base) => contains(base) || overlaps(base));
  });
}

function readSubtrees(list: Asn1 | undefined): GeneralName[] {
  return (list?.children ?? []).map((subtree) => {
    // The minimum and maximum fields are forbidden.
    assertWellFormed(subtree.children.length === 1);
    return readGeneralName(subtree.child(0));
  });
}

function readGeneralName(name: Asn1): GeneralName {
  // Not by the whole tag: a string may come in pieces, which other readers join.
  const form = name.tag & 0x1f;
  if (form === DIRECTORY) return { form, value: readName(name.child(0)).id };
  return {
    form,
    value: IS_WITHIN.has(form) ? toText(name.octets(), form === IP ? "hex" : "latin1").toLowerCase() : "",
  };
}

function readAltName(name: Asn1): GeneralName[] {
  if (name.tag !== explicit(0) || name.child(0).oid() !== UTF8_MAILBOX) return [readGeneralName(name)];
  return [readGeneralName(name), { form: EMAIL, value: name.child(1).child(0).text()?.toLowerCase() ?? "" }];
}

function namesOf(certificate: X509Certificate, isLeaf: boolean): GeneralName[] {
  const { subject } = fieldsOf(certificate);
  const names = (profileOf(certificate).extensions.get("subjectAltName")?.children ?? []).flatMap(readAltName);
  // As in OpenSSL, a common name that looks like a host stands in for a missing DNS name.
  const needsHost = isLeaf && !names.some(({ form }) => form === DNS);
  if (subject.id !== "") names.push({ form: DIRECTORY, value: subject.id });
  for (const [type, text] of subject.attributes) {
    const value = text.toLowerCase();
    if (type === "emailAddress") names.push({ form: EMAIL, value });
    if (type === "CN" && needsHost && looksLikeHost(value)) names.push({ form: DNS, value });
  }
  return names;
}

function looksLikeHost(name: string): boolean {
  return name.includes(".") && name.split(".").every((label) => HOST_LABEL.test(label));
}

/** A URI whose host is not a plain domain name cannot be judged, so its certificate is refused. */
function hostOf(uri: string): string {
  const host = /^[a-z][a-z\d+.-]*:\/\/([\w.-]*[a-z])(?::\d*)?(?:[/?#]|$)/.exec(uri)?.[1];
  assertWellFormed(host);
  return host;
}

/** A base with a leading dot means any host below it. */
function isOnHost(host: string, base: string): boolean {
  return base.startsWith(".") ? host.endsWith(base) : host === base;
}

/** Both in hex. The network is an address followed by its mask. */
function isInNetwork(address: string, network: string): boolean {
  if (network.length !== address.length * 2) return false;
  const mask = BigInt(`0x0${network.slice(address.length)}`);
  return ((BigInt(`0x0${address}`) ^ BigInt(`0x0${network.slice(0, address.length)}`)) & mask) === 0n;
}
