import type { KeyObject, X509Certificate } from "node:crypto";
import { Asn1 } from "../asn1/read.ts";
import { explicit, Tag } from "../asn1/tags.ts";
import { bitString, encode, integer, octetString, oid, sequence, time } from "../asn1/write.ts";
import { LacreError } from "../errors.ts";
import { requireDate } from "../guard.ts";
import type { KeyInput } from "../keys/input.ts";
import { loadPrivateKey } from "../keys/load.ts";
import { publicHalf, spkiOf } from "../keys/public-key.ts";
import { signData } from "../keys/signatures.ts";
import { checkOptions, is, type OptionShape } from "../options.ts";
import { allocBytes, toBytes } from "../platform/bytes.ts";
import { hash as digest } from "../platform/hashes.ts";
import { generateRsaKey } from "../platform/private-keys.ts";
import { randomBytes } from "../platform/secrets.ts";
import type { SignatureScheme } from "../platform/types.ts";
import { EXTENSION_OIDS, type ExtensionName } from "./extensions.ts";
import { DAY } from "./inspect.ts";
import { importCertificate } from "./load.ts";
import { ATTRIBUTE_OIDS } from "./names.ts";
import { SIGNATURE_ALGORITHMS } from "./signatures.ts";

export interface SelfSignedOptions {
  commonName: string;
  /** The subject's serialNumber attribute, such as a tax number. The certificate's own serial number is random. */
  serialNumber?: string | undefined;
  organization?: string | undefined;
  /** Two letters, such as "BO". */
  country?: string | undefined;
  /** How long it lasts from `notBefore`. 365 by default. */
  days?: number | undefined;
  /** Now by default. */
  notBefore?: Date | undefined;
  /** An RSA, EC or EdDSA key. By default, a new RSA key of 2048 bits. */
  privateKey?: KeyInput | undefined;
}

const OPTIONS: OptionShape<SelfSignedOptions> = {
  commonName: is.any,
  serialNumber: is.any,
  organization: is.any,
  country: is.any,
  days: is.any,
  notBefore: is.any,
  privateKey: is.any,
};

const PRINTABLE = /^[A-Za-z0-9 '()+,./:=?-]+$/;
const CRITICAL = encode(Tag.boolean, Uint8Array.of(0xff));

/** Spare bits, then digitalSignature and nonRepudiation, with keyEncipherment for RSA and keyAgreement for EC. */
const KEY_USAGE_BITS = new Map<string | undefined, readonly number[]>([
  ["rsa", [5, 0b1110_0000]],
  ["ec", [3, 0b1100_1000]],
  ["ed25519", [6, 0b1100_0000]],
  ["ed448", [6, 0b1100_0000]],
]);

/**
 * Makes a certificate for development and tests. It is not a CA, and is trusted only by those who pin it.
 *
 * @example
 * const { privateKey, certificate } = await createSelfSignedCertificate({ commonName: "sp.example.org" });
 */
export async function createSelfSignedCertificate(
  options: SelfSignedOptions,
): Promise<{ privateKey: KeyObject; certificate: X509Certificate }> {
  checkOptions(options ?? {}, OPTIONS, "createSelfSignedCertificate");
  const name = encodeName(options);
  const validity = encodeValidity(options);
  const privateKey = loadPrivateKey(options.privateKey ?? (await generateRsaKey()));
  const keyType = privateKey.asymmetricKeyType;
  const usage = KEY_USAGE_BITS.get(keyType);
  const [id, { hash } = { hash: null }] =
    [...SIGNATURE_ALGORITHMS].find(([, row]) => row.keyType === keyType && (row.hash ?? "sha256") === "sha256") ?? [];
  if (!usage || !id)
    throw new LacreError("invalid-key", `A certificate needs an RSA, EC or EdDSA key, not ${keyType}.`);

  const algorithm = keyType === "rsa" ? sequence(oid(id), encode(Tag.null)) : sequence(oid(id));
  const publicKeyInfo = spkiOf(publicHalf(privateKey));
  const version3 = encode(explicit(0), integer(Uint8Array.of(2)));
  const extensions = encodeExtensions(publicKeyInfo, usage);
  const body = sequence(version3, integer(randomBytes(16)), algorithm, name, validity, name, publicKeyInfo, extensions);
  const family = (keyType === "ec" ? "ecdsa" : keyType) as SignatureScheme["family"];
  const signature = await signData({ family, hash: hash ?? undefined, isDer: true }, body, privateKey);
  return { privateKey, certificate: importCertificate(sequence(body, algorithm, bitString(signature))) };
}

function encodeName(options: SelfSignedOptions): Uint8Array {
  const { commonName, country, organization, serialNumber } = options ?? {};
  if (country !== undefined && !/^[A-Za-z]{2}$/.test(country)) {
    throw new LacreError("invalid-option", 'country must be two letters, such as "BO".');
  }
  const component = (type: keyof typeof ATTRIBUTE_OIDS, option: string, value: string | undefined): Uint8Array => {
    if (value === undefined && type !== "CN") return allocBytes(0);
    if (typeof value !== "string" || value === "" || !value.isWellFormed()) {
      throw new LacreError("invalid-option", `${option} must be text, and not empty.`);
    }
    const isPrintable = (type === "C" || type === "serialNumber") && PRINTABLE.test(value);
    const text = encode(isPrintable ? Tag.printableString : Tag.utf8String, toBytes(value));
    return encode(Tag.set, sequence(oid(ATTRIBUTE_OIDS[type]), text));
  };
  return sequence(
    component("C", "country", country),
    component("O", "organization", organization),
    component("CN", "commonName", commonName),
    component("serialNumber", "serialNumber", serialNumber),
  );
}

function encodeValidity({ days = 365, notBefore = new Date() }: SelfSignedOptions): Uint8Array {
  const start = requireDate(notBefore, "notBefore");
  const end = new Date(typeof days === "number" && days > 0 ? start.getTime() + days * DAY : Number.NaN);
  if (!(start.getUTCFullYear() >= 0 && end.getUTCFullYear() <= 9999)) {
    throw new LacreError("invalid-option", "days must be a positive number, and the dates within the years 0 to 9999.");
  }
  return sequence(time(start), time(end));
}

function encodeExtensions(publicKeyInfo: Uint8Array, usage: readonly number[]): Uint8Array {
  const extension = (name: ExtensionName, value: Uint8Array, ...flag: Uint8Array[]): Uint8Array =>
    sequence(oid(EXTENSION_OIDS[name]), ...flag, octetString(value));
  // RFC 5280 §4.2.1.2, method 1.
  const keyId = digest("sha1", new Asn1(publicKeyInfo).child(1).bits());
  const extensions = sequence(
    extension("basicConstraints", sequence(), CRITICAL),
    extension("keyUsage", encode(Tag.bitString, Uint8Array.from(usage)), CRITICAL),
    extension("subjectKeyIdentifier", octetString(keyId)),
  );
  return encode(explicit(3), extensions);
}
