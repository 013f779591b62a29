import type { X509Certificate } from "node:crypto";
import { LacreError, loadCertificates, type OptIn, quote } from "@lacre/core";
import {
  Asn1,
  equalBytes,
  explicit,
  formatName,
  hash,
  isSameKey,
  orRefuse,
  readKeys,
  readName,
  readPublicKey,
  serialId,
  toText,
} from "@lacre/core/internal";
import { type Element, findElements } from "@lacre/xml";
import { simpleText } from "@lacre/xml/internal";
import { algorithmByUri, allowed, DIGESTS, DS, type KeyClaims, readBase64 } from "@lacre/xml/security";
import type { VerificationKey, Verified } from "@lacre/xmldsig";
import { all, bytesIn, malformed, one, optional, readDigest } from "../elements.ts";
import { isSameName, issuerAndSerial, serialNumbers, writeName } from "../issuer.ts";

/** The certificates that the signer's may be. KeyInfo's count only where the caller trusts a bare key. */
export async function candidatesFor(
  { key, certificate, chain }: Verified,
  pinned: readonly VerificationKey[],
  readClaims: () => Promise<KeyClaims>,
): Promise<{ trusted: X509Certificate[]; offered: X509Certificate[] }> {
  if (certificate && chain) return { trusted: [certificate], offered: [] };
  const hasKey = (each: X509Certificate): boolean => isSameKey(readPublicKey(each), key);
  const pins = pinned.flatMap((input) => {
    if (typeof input === "object" && "secret" in input) return [];
    const pin = readKeys(input).find(({ publicKey }) => isSameKey(publicKey, key));
    return pin ? [pin.certificate ? loadCertificates(input).filter(hasKey) : []] : [];
  });
  const trusted = pins.flat();
  const isBare = pins.some((certificates) => certificates.length === 0);
  const claims = isBare ? await readClaims().catch(() => undefined) : undefined;
  const offered = claims?.certificates.filter(hasKey) ?? [];
  if (trusted.length + offered.length > 0) return { trusted, offered };
  const advice = "Trust the signer's certificate, and not only a key.";
  throw new LacreError("no-matching-key", `There is no certificate to compare the XAdES properties with. ${advice}`);
}

/** The one of `candidates` that the signer named, in a property or else in a signed KeyInfo. EN 319 102-1 §5.2.3.4. */
export function checkCertificate(
  properties: Element | undefined,
  signedKeyInfo: Element | undefined,
  candidates: readonly X509Certificate[],
  allow: readonly OptIn[] | undefined,
): X509Certificate {
  const property = optional(properties, "SigningCertificate", "SigningCertificateV2");
  if (!property) {
    const signed = signedKeyInfo ? findElements(signedKeyInfo, [DS, "X509Certificate"]).map(readBase64) : [];
    if (signed.length === 0) throw malformed("it has no SigningCertificate, and no signed KeyInfo with a certificate");
    const named = candidates.find(({ raw }) => signed.some((each) => equalBytes(each, raw)));
    if (named) return named;
    throw mismatch("The signed KeyInfo does not hold the certificate whose key verified the signature.");
  }
  // EN 319 132-1 §5.2.2: in the later form, the first Cert is the signer's.
  const certs = all(property, "Cert").slice(0, property.localName === "SigningCertificateV2" ? 1 : undefined);
  for (const cert of certs) {
    const { method, value } = readDigest(one(cert, "CertDigest"));
    const row = algorithmByUri(DIGESTS, method, "digest");
    // SHA-1 is common here beside SHA-2 signatures, and a second certificate with the same key and hash is out of reach.
    const { name } = row.name === "sha1" ? row : allowed(row, allow);
    const named = candidates.find(({ raw }) => toText(hash(name, raw), "base64") === value);
    if (!named) continue;
    checkIssuerSerial(cert, named);
    return named;
  }
  throw mismatch("The signed certificate digest is not that of the certificate whose key verified the signature.");
}

interface Stated {
  issuer: string;
  isSameIssuer: boolean;
  serial: string;
  isSameSerial: boolean;
}

function checkIssuerSerial(cert: Element, certificate: X509Certificate): void {
  const holder = optional(cert, "IssuerSerial", "IssuerSerialV2");
  if (!holder) return;
  const { issuer, serial } = issuerAndSerial(certificate);
  const stated = (holder.localName === "IssuerSerial" ? compareText : compareDer)(holder, issuer, serial);
  if (!stated.isSameSerial) {
    const own = serialNumbers(serial)[0];
    throw mismatch(`The signed serial number is ${quote(stated.serial)}, and the certificate's is ${own}.`);
  }
  if (!stated.isSameIssuer) {
    const own = quote(writeName(issuer));
    throw mismatch(`The signed issuer name is ${quote(stated.issuer)}, and the certificate's is ${own}.`);
  }
}

function compareText(holder: Element, ownIssuer: Asn1, ownSerial: Asn1): Stated {
  const issuer = simpleText(one(holder, "X509IssuerName", DS)).trimStart();
  const serial = simpleText(one(holder, "X509SerialNumber", DS)).trim();
  const isSameSerial = serialNumbers(ownSerial).includes(serial.replace(/^\+?0*(?=\d)/, ""));
  return { issuer, serial, isSameIssuer: isSameName(issuer, ownIssuer), isSameSerial };
}

/** RFC 5035 §4. */
function compareDer(holder: Element, ownIssuer: Asn1, ownSerial: Asn1): Stated {
  return orRefuse(
    "certificate-mismatch",
    "The signed issuer and serial number, IssuerSerialV2, cannot be read.",
    () => {
      const der = new Asn1(bytesIn(holder) ?? new Uint8Array());
      const directoryName = der.child(0).find(explicit(4)) as Asn1;
      const [issuer, serial] = [readName(directoryName.child(0)), der.child(1)];
      return {
        issuer: formatName(issuer),
        serial: serialNumbers(serial)[0],
        isSameIssuer: issuer.id === readName(ownIssuer).id,
        isSameSerial: serialId(serial) === serialId(ownSerial),
      };
    },
  );
}

const mismatch = (message: string): LacreError => new LacreError("certificate-mismatch", message);
