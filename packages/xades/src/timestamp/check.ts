import type { X509Certificate } from "node:crypto";
import {
  checkExpiry,
  checkLimit,
  keyUsage,
  LacreError,
  loadCertificate,
  loadCertificates,
  resolveLimits,
  type TrustOptions,
  verifyCertificateChain,
} from "@lacre/core";
import { orRefuse, profileOf, toBytes, verifyChainInHindsight } from "@lacre/core/internal";
import { canonicalize, type Element, findChild, findElements, type ParseOptions } from "@lacre/xml";
import { encodedBytes } from "@lacre/xml/internal";
import { algorithmByUri, CANONICALIZATIONS, DS, readInclusivePrefixes } from "@lacre/xml/security";
import { all, bytesIn, one, optional, qualifyingPropertiesOf, XADES } from "../elements.ts";
import { checkTokenSignature, isDigestOf, readToken } from "./token.ts";

/** A token that is over this signature's value, and that its certificate's key signed. */
export interface VerifiedTimestamp {
  /** Unless `trusted`, anyone may have made it up. */
  readonly time: Date;
  /** Whether the certificate is a time-stamping one that chains to `timestampTrust`. */
  readonly trusted: boolean;
  /** Why it is not trusted, although `timestampTrust` was given. */
  readonly distrust?: LacreError;
  /** The authority's. */
  readonly certificate: X509Certificate;
  /** The identifier of the authority's policy. */
  readonly policy: string;
}

interface Options extends ParseOptions {
  timestampTrust?: TrustOptions;
}

const TIME_STAMPING = "1.3.6.1.5.5.7.3.8";
const MOST_CERTIFICATES = 64;
/** A search for a stranger's chain can take a hundred checks of signatures by keys that the stranger chose. */
const MOST_DISTRUSTED = 4;

/** Every token in the signature's SignatureTimeStamp properties. EN 319 132-1 §5.3. */
export async function checkTimestamps(signature: Element, options: Options): Promise<VerifiedTimestamp[]> {
  const { allow, limits, timestampTrust: trust } = options;
  const unsigned = optional(qualifyingPropertiesOf(signature), "UnsignedProperties");
  const stamps = all(optional(unsigned, "UnsignedSignatureProperties"), "SignatureTimeStamp");
  const holders = stamps.flatMap((stamp) => all(stamp, "EncapsulatedTimeStamp"));
  if (!unsigned || holders.length === 0) return [];
  checkLimit(resolveLimits(limits), "references", holders.length, "The number of time-stamps");
  const carried = certificatesIn(unsigned);
  const configured = [trust?.roots ?? [], trust?.intermediates ?? []].flat().flatMap((each) => loadCertificates(each));
  const known = [...carried, ...configured].map(({ raw }) => raw);

  const timestamps: VerifiedTimestamp[] = [];
  for (const holder of holders) {
    const token = readToken(bytesIn(holder) ?? new Uint8Array());
    if (!isDigestOf(token.imprint, stampedBytes(signature, holder.parentNode as Element, options))) {
      throw new LacreError(
        "bad-timestamp",
        "The time-stamp's imprint is wrong: it is not over this signature's value.",
      );
    }
    const { time, policy } = token;
    const certificate = await checkTokenSignature(token, known, allow);
    const intermediates = [...(trust?.intermediates ?? []), ...token.certificates, ...carried];
    const distrust =
      trust &&
      (tooManyStrangers(timestamps) ?? (await findDistrust(certificate, time, { ...trust, intermediates, allow })));
    timestamps.push({ time, trusted: Boolean(trust) && !distrust, distrust, certificate, policy });
  }
  return timestamps;
}

/** The earliest moment at which the signature is known to have existed. */
export function provenTime(timestamps: readonly VerifiedTimestamp[]): Date | undefined {
  const times = timestamps.filter(({ trusted }) => trusted).map(({ time }) => time.getTime());
  return times.length > 0 ? new Date(Math.min(...times)) : undefined;
}

/** Those that the higher levels carry. They only help in a search, so one that cannot be read is passed over. */
function certificatesIn(unsigned: Element): X509Certificate[] {
  const holders = findElements(unsigned, [XADES, "EncapsulatedX509Certificate"]).slice(0, MOST_CERTIFICATES);
  return holders.flatMap((holder) => {
    try {
      return loadCertificate(encodedBytes(holder));
    } catch {
      return [];
    }
  });
}

/** The SignatureValue element, tags included. With no method named, XML Signature 1.1 §4.4.3.2 gives C14N 1.0. */
function stampedBytes(signature: Element, stamp: Element, { allow, limits }: ParseOptions): Uint8Array {
  const method = findChild(stamp, [DS, "CanonicalizationMethod"]);
  const uri = method ? (method.getAttribute("Algorithm") ?? "") : CANONICALIZATIONS[0].uri;
  const algorithm = algorithmByUri(CANONICALIZATIONS, uri, "canonicalization").uri;
  const inclusivePrefixes = method && readInclusivePrefixes(method);
  return toBytes(canonicalize(one(signature, "SignatureValue", DS), { allow, limits, algorithm, inclusivePrefixes }));
}

function tooManyStrangers(earlier: readonly VerifiedTimestamp[]): LacreError | undefined {
  if (earlier.filter(({ distrust }) => distrust).length < MOST_DISTRUSTED) return undefined;
  return new LacreError("limit-exceeded", `After ${MOST_DISTRUSTED} untrusted time-stamps, no more chains are sought.`);
}

type Trust = Parameters<typeof verifyCertificateChain>[1];

/** Time-stamps are unsigned, so anyone can add one. One from a stranger proves nothing, and is no fault. */
async function findDistrust(certificate: X509Certificate, time: Date, trust: Trust): Promise<LacreError | undefined> {
  try {
    requireAuthority(certificate, time);
    await verifyCertificateChain(certificate, trust).catch((error) => {
      // A time-stamp is kept for longer than its authority's certificate lasts. But whoever stole the key would
      // choose the token's time, so any revocation counts (RFC 3161 §4).
      if (trust.at || error?.code !== "certificate-expired") throw error;
      return verifyChainInHindsight(certificate, { ...trust, at: time });
    });
    return undefined;
  } catch (error) {
    if (error instanceof LacreError && error.code !== "invalid-option") return error;
    throw error;
  }
}

/** RFC 3161 §2.3. */
function requireAuthority(certificate: X509Certificate, time: Date): void {
  const refuse = (problem: string): never => {
    throw new LacreError("untrusted-certificate", `The certificate that signed the time-stamp ${problem}.`);
  };
  const { extensions } = profileOf(certificate);
  const purposes = orRefuse("invalid-certificate", "The authority's extended key usage is malformed.", () =>
    extensions.get("extendedKeyUsage")?.children.map((purpose) => purpose.oid()),
  );
  if (purposes?.join() !== TIME_STAMPING || !extensions.isCritical("extendedKeyUsage")) {
    refuse("must have timeStamping as its one extended key usage, marked critical");
  }
  const usage = keyUsage(certificate);
  if (usage && !usage.includes("digitalSignature") && !usage.includes("nonRepudiation")) refuse("may not sign");
  const { status } = checkExpiry(certificate, { at: time });
  if (status === "expired" || status === "not-yet-valid") refuse(`was not valid at ${time.toISOString()}`);
}
