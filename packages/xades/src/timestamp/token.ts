import type { X509Certificate } from "node:crypto";
import { LacreError, loadCertificate, type OptIn, requireKeySize, requireOptIn } from "@lacre/core";
import {
  Asn1,
  assertWellFormed,
  encodeDer,
  equalBytes,
  explicit,
  HASHES,
  hash,
  KEY_OIDS,
  orRefuse,
  readPublicKey,
  SIGNATURE_ALGORITHMS,
  type SignatureScheme,
  signatureVerdict,
  Tag,
} from "@lacre/core/internal";

interface Digest {
  readonly algorithm: string;
  readonly value: Uint8Array;
}

/** An RFC 3161 time-stamp token, not yet checked. */
export interface Token {
  readonly time: Date;
  readonly policy: string;
  readonly imprint: Digest;
  readonly nonce: Uint8Array | undefined;
  /** In DER. */
  readonly certificates: readonly Uint8Array[];
  readonly content: Uint8Array;
  readonly contentDigest: Digest;
  readonly certificateDigest: Digest;
  readonly signedAttributes: Uint8Array;
  readonly scheme: SignatureScheme;
  readonly signature: Uint8Array;
}

const OIDS = {
  signedData: "1.2.840.113549.1.7.2",
  tstInfo: "1.2.840.113549.1.9.16.1.4",
  contentType: "1.2.840.113549.1.9.3",
  messageDigest: "1.2.840.113549.1.9.4",
  signingCertificate: "1.2.840.113549.1.9.16.2.12",
  signingCertificateV2: "1.2.840.113549.1.9.16.2.47",
};

/** A SignedData (RFC 5652 §5) with one signer, around a TSTInfo (RFC 3161 §2.4.2). */
export function readToken(der: Uint8Array): Token {
  return orRefuse("bad-timestamp", "The time-stamp is damaged, or is not an RFC 3161 token.", () => {
    const contentInfo = new Asn1(der);
    const signedData = contentInfo.child(1).child(0);
    const [signer, another] = signedData.child(signedData.children.length - 1).children;
    assertWellFormed(contentInfo.end === der.length && contentInfo.child(0).oid() === OIDS.signedData);
    assertWellFormed(signer && !another && signer.child(3).tag === explicit(0));
    const attributes = signer.child(3);
    const types = [signedData.child(2).child(0), attribute(attributes, OIDS.contentType)];
    assertWellFormed(types.every((type) => type?.oid() === OIDS.tstInfo));

    const content = signedData.child(2).child(1).child(0).octets();
    const info = new Asn1(content);
    const contentDigest = readDigest(signer.child(2), attribute(attributes, OIDS.messageDigest));
    const certificates = signedData.find(explicit(0))?.children.filter(({ tag }) => tag === Tag.sequence) ?? [];
    const nonce = info.children.slice(5).find(({ tag }) => tag === Tag.integer);
    return {
      time: new Date(info.child(4).time()),
      policy: info.child(1).oid(),
      imprint: readDigest(info.child(2).child(0), info.child(2).child(1)),
      nonce: nonce?.encoded,
      certificates: certificates.map(({ encoded }) => encoded),
      content,
      contentDigest,
      certificateDigest: readCertificateDigest(attributes),
      // RFC 5652 §5.4: they are signed as a SET, not under their own tag.
      signedAttributes: encodeDer(Tag.set, attributes.content),
      scheme: readScheme(signer.child(4), contentDigest.algorithm),
      signature: signer.child(5).octets(),
    };
  });
}

export const isDigestOf = ({ algorithm, value }: Digest, data: Uint8Array): boolean =>
  equalBytes(hash(algorithm, data), value);

/** The certificate that the token names and is signed with, from among its own and `others`. It may be anyone's. */
export async function checkTokenSignature(
  token: Token,
  others: readonly Uint8Array[],
  allow: readonly OptIn[] | undefined,
): Promise<X509Certificate> {
  const { scheme, contentDigest } = token;
  const der = [...token.certificates, ...others].find((each) => isDigestOf(token.certificateDigest, each));
  if (!der) {
    const advice = "Give it among the intermediates of timestampTrust.";
    throw new LacreError("no-matching-key", `The time-stamp lacks the certificate that signed it. ${advice}`);
  }
  const certificate = loadCertificate(der);
  const key = readPublicKey(certificate);
  const verdict = await signatureVerdict(scheme, token.signedAttributes, token.signature, key);
  if (verdict !== "valid" || !isDigestOf(contentDigest, token.content)) {
    throw new LacreError("bad-timestamp", "The time-stamp's signature is wrong: it was changed after it was issued.");
  }
  for (const used of [token.imprint.algorithm, contentDigest.algorithm, scheme.hash, scheme.family]) {
    if (used === "sha1" || used === "md5" || used === "dsa") requireOptIn(allow, used, `A time-stamp with ${used}`);
  }
  requireKeySize(key, allow);
  return certificate;
}

function attribute(attributes: Asn1, type: string): Asn1 | undefined {
  const named = attributes.children.filter((each) => each.child(0).oid() === type);
  const [value, another] = named.flatMap((each) => each.child(1).children);
  assertWellFormed(!another);
  return value;
}

function readDigest(algorithm: Asn1 | string, value: Asn1 | undefined): Digest {
  assertWellFormed(value?.tag === Tag.octetString);
  if (typeof algorithm === "string") return { algorithm, value: value.content };
  const id = algorithm.child(0).oid();
  return { algorithm: HASHES.get(id) ?? unsupported(id), value: value.content };
}

/** The first ESSCertID is the signer's. RFC 2634 §5.4 fixes its hash, and RFC 5035 §4 gives the later form a default. */
function readCertificateDigest(attributes: Asn1): Digest {
  const later = attribute(attributes, OIDS.signingCertificateV2);
  const id = (later ?? attribute(attributes, OIDS.signingCertificate))?.child(0).child(0);
  assertWellFormed(id);
  const first = id.child(0);
  return first.tag === Tag.sequence ? readDigest(first, id.child(1)) : readDigest(later ? "sha256" : "sha1", first);
}

/** CMS may name just the type of key, and leave the hash to the signer's digest algorithm. */
function readScheme(algorithm: Asn1, digest: string): SignatureScheme {
  const id = algorithm.child(0).oid();
  if (id === KEY_OIDS.rsa) return { family: "rsa", hash: digest };
  if (id === KEY_OIDS.ec) return { family: "ecdsa", hash: digest, isDer: true };
  if (id === KEY_OIDS.rsaPss) {
    return {
      family: "rsa-pss",
      hash: digest,
      saltLength: algorithm.child(1).find(explicit(2))?.child(0).number() ?? 20,
    };
  }
  const { keyType, hash } = SIGNATURE_ALGORITHMS.get(id) ?? unsupported(id);
  return { family: keyType === "ec" ? "ecdsa" : (keyType as "rsa"), hash: hash ?? undefined, isDer: true };
}

function unsupported(id: string): never {
  throw new LacreError("unsupported-algorithm", `The time-stamp uses the algorithm ${id}, which is not supported.`);
}
