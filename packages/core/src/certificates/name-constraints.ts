import type { X509Certificate } from "node:crypto";
import { type Asn1, assertWellFormed } from "../asn1/read.ts";
import { explicit, implicit } from "../asn1/tags.ts";
import { toText } from "../platform/bytes.ts";
import { fieldsOf, profileOf } from "./fields.ts";
import { readName } from "./names.ts";

/** A GeneralName (RFC 5280 §4.2.1.6): its tag, and its value in a form that can be compared. */
interface GeneralName {
  tag: number;
  value: string;
}

const [EMAIL, DNS, DIRECTORY, URI, IP] = [implicit(1), implicit(2), explicit(4), implicit(6), implicit(7)];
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
  return names.every(({ tag, value }) => {
    const ofThisForm = (base: GeneralName): boolean => base.tag === tag;
    const [allowed, denied] = [permitted.filter(ofThisForm), excluded.filter(ofThisForm)];
    const isWithin = IS_WITHIN.get(tag);
    if (!isWithin) return allowed.length + denied.length === 0;
    const contains = (base: GeneralName): boolean => isWithin(value, base.value);
    return (allowed.length === 0 || allowed.some(contains)) && !denied.some(contains);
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
  const { tag, content } = name;
  if (tag === DIRECTORY) return { tag, value: readName(name.child(0)).id };
  return { tag, value: toText(content, tag === IP ? "hex" : "latin1").toLowerCase() };
}

function namesOf(certificate: X509Certificate, isLeaf: boolean): GeneralName[] {
  const { subject } = fieldsOf(certificate);
  const names = (profileOf(certificate).extensions.get("subjectAltName")?.children ?? []).map(readGeneralName);
  // As in OpenSSL, a common name that looks like a host stands in for a missing DNS name.
  const needsHost = isLeaf && !names.some(({ tag }) => tag === DNS);
  if (subject.id !== "") names.push({ tag: DIRECTORY, value: subject.id });
  for (const [type, text] of subject.attributes) {
    const value = text.toLowerCase();
    if (type === "emailAddress") names.push({ tag: EMAIL, value });
    if (type === "CN" && needsHost && looksLikeHost(value)) names.push({ tag: DNS, value });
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
