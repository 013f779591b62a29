import type { KeyObject, X509Certificate } from "node:crypto";
import { describe, fieldsOf, type KeyUsage, profileOf } from "../certificates/fields.ts";
import { leafOf } from "../certificates/load.ts";
import { LacreError, quote } from "../errors.ts";
import { certifiedKey, isSameKey, publicHalf } from "../keys/public-key.ts";
import { type Limits, resolveLimits } from "../limits.ts";
import { checkOptions, is, type OptionShape } from "../options.ts";
import { readBags } from "./read.ts";

export interface Pkcs12Options {
  /** Takes the key whose certificate permits this. With neither this nor `name`, the first key is taken. */
  usage?: "signing" | "decryption" | undefined;
  /** Takes the key with this friendly name (Java's alias), or whose certificate has this common name. */
  name?: string | undefined;
  limits?: Partial<Limits> | undefined;
}

export interface Pkcs12Contents {
  /** If the file holds only certificates, reading this throws `invalid-key`. */
  privateKey: KeyObject;
  /** The certificate that matches `privateKey`, or the leaf if there is no key. */
  certificate: X509Certificate;
  /** The file's other certificates: its issuers in order, nearest first, and then any that are unrelated. */
  chain: X509Certificate[];
}

interface Entry {
  privateKey: KeyObject;
  certificate: X509Certificate;
  friendlyName: string | undefined;
}

/** Each key that has a certificate, and every certificate. */
export interface Pkcs12File {
  entries: Entry[];
  certificates: X509Certificate[];
}

const OPTIONS: OptionShape<Pkcs12Options> = { usage: is.oneOf("signing", "decryption"), name: is.text, limits: is.any };

const KEY_USAGES: Record<"signing" | "decryption", readonly KeyUsage[]> = {
  signing: ["digitalSignature", "nonRepudiation"],
  decryption: ["keyEncipherment", "dataEncipherment", "keyAgreement"],
};

/**
 * Opens a .p12 or .pfx file (RFC 7292), as bytes or base64, whether it is protected with AES, Triple-DES or RC2.
 *
 * @example
 * const { privateKey, certificate } = await loadPkcs12(await readFile("firma.p12"), password, { usage: "signing" });
 */
export async function loadPkcs12(
  bytes: Uint8Array | string,
  password?: string,
  options: Pkcs12Options = {},
): Promise<Pkcs12Contents> {
  checkOptions(options, OPTIONS, "loadPkcs12");
  const file = await openPkcs12(bytes, password, options.limits);
  if (file.entries.length > 0 || options.usage || options.name) return chooseEntry(file, options);
  const certificate = leafOf(file.certificates) as X509Certificate;
  // A getter, so that a program that came for the key is still told plainly that there is none.
  const contents = { certificate, chain: issuersFirst(certificate, file.certificates) };
  return Object.defineProperty(contents, "privateKey", { get: refuseForWantOfKey }) as Pkcs12Contents;
}

export async function openPkcs12(
  bytes: Uint8Array | string,
  password: string | undefined,
  limits?: Partial<Limits>,
): Promise<Pkcs12File> {
  const { keys, certificates } = await readBags(bytes, password, resolveLimits(limits));
  if (certificates.length === 0) {
    if (keys.length === 0) refuseForWantOfKey();
    throw new LacreError("invalid-certificate", "The PKCS#12 file has no certificate. Export it with one.");
  }
  // A renewed certificate often keeps its key, and a file may hold the old one too.
  const newestFirst = certificates.toSorted((a, b) => fieldsOf(b).notAfter - fieldsOf(a).notAfter);
  const entries = keys.flatMap((key) => {
    const certificate = newestFirst.find((each) => isSameKey(certifiedKey(each), publicHalf(key.privateKey)));
    return certificate ? [{ ...key, certificate }] : [];
  });
  if (entries.length > 0 || keys.length === 0) return { entries, certificates };
  throw new LacreError("key-mismatch", "No certificate in the PKCS#12 file matches its private key. Export it again.");
}

/** For a caller that was handed a file to use: a lone key is taken as meant, whatever its certificate permits. */
export function keyFor(file: Pkcs12File, { usage, name }: Pkcs12Options, how?: string): Pkcs12Contents {
  return chooseEntry(file, { usage: file.entries.length > 1 ? usage : undefined, name }, how);
}

/** The one key that is meant. If that cannot be told, the error lists the keys, and `how` to name one. */
function chooseEntry(
  { entries, certificates }: Pkcs12File,
  { usage, name }: Pkcs12Options,
  how = "the option name",
): Pkcs12Contents {
  if (entries.length === 0) refuseForWantOfKey();
  let fitting = name ? entries.filter((entry) => isCalled(entry, name)) : entries;
  if (usage) fitting = fitting.filter(({ certificate }) => permits(certificate, usage) !== false);
  if (usage || name) {
    fitting = preferring(fitting, ({ certificate }) => fieldsOf(certificate).notAfter >= Date.now());
    fitting = preferring(fitting, ({ certificate }) => usage !== undefined && permits(certificate, usage) === true);
  }
  const [chosen] = fitting;
  if (chosen && (!(usage || name) || fitting.every(({ certificate }) => certificate === chosen.certificate))) {
    const { privateKey, certificate } = chosen;
    return { privateKey, certificate, chain: issuersFirst(certificate, certificates) };
  }
  const wanted = `${name ? ` called ${quote(name)}` : ""}${usage ? ` for ${usage}` : ""}`;
  const problem = chosen ? `has several keys${wanted}. Choose one with ${how}` : `has no key${wanted}`;
  throw new LacreError(
    "invalid-key",
    `The PKCS#12 file ${problem}. It holds ${entries.map(describeEntry).join("; ")}.`,
  );
}

/** Undefined if the certificate does not say, which permits everything. */
function permits(certificate: X509Certificate, usage: keyof typeof KEY_USAGES): boolean | undefined {
  return profileOf(certificate).keyUsage?.some((each) => KEY_USAGES[usage].includes(each));
}

/** Java folds an alias to lower case. */
function isCalled({ friendlyName, certificate }: Entry, name: string): boolean {
  const commonNames = fieldsOf(certificate).subject.attributes.flatMap(([type, value]) => (type === "CN" ? value : []));
  return [friendlyName, ...commonNames].some((each) => each?.toLowerCase() === name.toLowerCase());
}

function preferring(entries: Entry[], isBetter: (entry: Entry) => boolean): Entry[] {
  return entries.some(isBetter) ? entries.filter(isBetter) : entries;
}

function describeEntry({ friendlyName, certificate }: Entry): string {
  const usages = profileOf(certificate).keyUsage?.join(", ") ?? "any use";
  return `${friendlyName ? `${quote(friendlyName)}, ` : ""}the key of ${describe(certificate)} (${usages})`;
}

function refuseForWantOfKey(): never {
  throw new LacreError("invalid-key", "The PKCS#12 file has no private key. Export it with one.");
}

function issuersFirst(leaf: X509Certificate, certificates: X509Certificate[]): X509Certificate[] {
  const ordered = new Set([leaf]);
  for (const certificate of ordered) {
    const { id } = fieldsOf(certificate).issuer;
    const issuer = certificates.find((candidate) => !ordered.has(candidate) && fieldsOf(candidate).subject.id === id);
    if (issuer) ordered.add(issuer);
  }
  return [...new Set([...ordered, ...certificates])].slice(1);
}
