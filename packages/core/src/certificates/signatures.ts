import type { KeyObject, X509Certificate } from "node:crypto";
import { type Asn1, assertWellFormed } from "../asn1/read.ts";
import { explicit, Tag } from "../asn1/tags.ts";
import { perObject } from "../cache.ts";
import { LacreError } from "../errors.ts";
import { orRefuse } from "../guard.ts";
import { HASHES, KEY_OIDS } from "../keys/algorithms.ts";
import { certifiedKey } from "../keys/public-key.ts";
import { signatureVerdict, takesKey } from "../keys/signatures.ts";
import { type OptIn, requireOptIn } from "../opt-ins.ts";
import { equalBytes } from "../platform/bytes.ts";
import type { SignatureScheme, Verdict } from "../platform/types.ts";

export interface SignatureAlgorithm {
  keyType: string;
  /** Null for EdDSA, which has its own. */
  hash: string | null;
  /** Set for RSASSA-PSS. */
  saltLength?: number;
}

/** RFC 3279, RFC 4055, RFC 5758 and RFC 8410. */
export const SIGNATURE_ALGORITHMS: ReadonlyMap<string, SignatureAlgorithm> = new Map([
  ["1.2.840.113549.1.1.4", { keyType: "rsa", hash: "md5" }],
  ["1.2.840.113549.1.1.5", { keyType: "rsa", hash: "sha1" }],
  ["1.3.14.3.2.29", { keyType: "rsa", hash: "sha1" }],
  ["1.2.840.113549.1.1.11", { keyType: "rsa", hash: "sha256" }],
  ["1.2.840.113549.1.1.12", { keyType: "rsa", hash: "sha384" }],
  ["1.2.840.113549.1.1.13", { keyType: "rsa", hash: "sha512" }],
  ["1.2.840.113549.1.1.14", { keyType: "rsa", hash: "sha224" }],
  ["1.2.840.10045.4.1", { keyType: "ec", hash: "sha1" }],
  ["1.2.840.10045.4.3.1", { keyType: "ec", hash: "sha224" }],
  ["1.2.840.10045.4.3.2", { keyType: "ec", hash: "sha256" }],
  ["1.2.840.10045.4.3.3", { keyType: "ec", hash: "sha384" }],
  ["1.2.840.10045.4.3.4", { keyType: "ec", hash: "sha512" }],
  ["1.2.840.10040.4.3", { keyType: "dsa", hash: "sha1" }],
  ["2.16.840.1.101.3.4.3.1", { keyType: "dsa", hash: "sha224" }],
  ["2.16.840.1.101.3.4.3.2", { keyType: "dsa", hash: "sha256" }],
  [KEY_OIDS.ed25519, { keyType: "ed25519", hash: null }],
  [KEY_OIDS.ed448, { keyType: "ed448", hash: null }],
]);

const MGF1 = "1.2.840.113549.1.1.8";

const verdicts = perObject((signed: Asn1) =>
  perObject((issuer: X509Certificate): Promise<Verdict> => judge(signed, certifiedKey(issuer))),
);

/** Whether a certificate or a revocation list bears the signature of `issuer`'s key, however weak. */
export const verdictOn = (signed: Asn1, issuer: X509Certificate): Promise<Verdict> => verdicts(signed)(issuer);

/** `what` is the signed thing, as in `the certificate of "CN=…"`. */
export function requireSignatureOptIns(signed: Asn1, allow: readonly OptIn[] | undefined, what: string): void {
  const { keyType, hash } = algorithmOf(signed);
  if (hash === "sha1" || hash === "md5") requireOptIn(allow, hash, `The ${hash} signature on ${what}`);
  if (keyType === "dsa") requireOptIn(allow, "dsa", `The DSA signature on ${what}`);
}

async function judge(signed: Asn1, key: KeyObject): Promise<Verdict> {
  const found = signatureOf(signed, key);
  return found ? signatureVerdict(found.scheme, found.data, found.signature, key) : "invalid";
}

/** What there is to check. Undefined if `key` cannot have made the signature. */
export function signatureOf(
  signed: Asn1,
  key: KeyObject,
): { scheme: SignatureScheme; data: Uint8Array; signature: Uint8Array } | undefined {
  const { keyType, hash, saltLength } = algorithmOf(signed);
  const family = saltLength === undefined ? keyType.replace(/^ec$/, "ecdsa") : "rsa-pss";
  const scheme = { family, hash: hash ?? undefined, saltLength, isDer: true } as SignatureScheme;
  const [body, algorithm, signature] = signed.children;
  // RFC 5280 §4.1.1.2: the signed part repeats the algorithm, as its first SEQUENCE.
  const repeated = body?.find(Tag.sequence);
  if (!body || !algorithm || !repeated || !equalBytes(repeated.encoded, algorithm.encoded)) return undefined;
  if (signature?.tag !== Tag.bitString || signature.content[0] !== 0) return undefined;
  return takesKey(scheme, key) ? { scheme, data: body.encoded, signature: signature.bits() } : undefined;
}

const algorithmOf = perObject(
  (signed: Asn1): SignatureAlgorithm =>
    orRefuse("unsupported-algorithm", "A certificate or CRL has signature parameters that are not supported.", () => {
      const id = signed.child(1).child(0).oid();
      const algorithm = id === KEY_OIDS.rsaPss ? readPss(signed.child(1).child(1)) : SIGNATURE_ALGORITHMS.get(id);
      if (algorithm) return algorithm;
      throw new LacreError(
        "unsupported-algorithm",
        `A certificate or CRL is signed with ${id}, which is not supported.`,
      );
    }),
);

/** RFC 4055 §3.1. Node masks with the hash that it digests with, so the two must agree. */
function readPss(parameters: Asn1): SignatureAlgorithm {
  const field = (number: number): Asn1 | undefined => parameters.find(explicit(number))?.child(0);
  const hashOf = (algorithm?: Asn1): string | undefined => (algorithm ? HASHES.get(algorithm.child(0).oid()) : "sha1");
  const [hash, mask] = [hashOf(field(0)), field(1)];
  assertWellFormed(hash && hash === hashOf(mask?.child(1)) && (!mask || mask.child(0).oid() === MGF1));
  return { keyType: "rsa", hash, saltLength: field(2)?.number() ?? 20 };
}
