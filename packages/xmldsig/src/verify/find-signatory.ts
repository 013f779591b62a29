import type { KeyObject, X509Certificate } from "node:crypto";
import { type KeyInput, keyUsage, LacreError, type OptIn, requireKeySize, type TrustOptions } from "@lacre/core";
import { isOpaque, isSameKey, readKeys, readPublicKey, verifyChainOnDemand } from "@lacre/core/internal";
import type { KeyClaims } from "@lacre/xml/security";
import { isSignatureValid } from "../algorithms/primitives.ts";
import { fits, keyTypeOf, type SignatureMethod } from "../algorithms/signature-methods.ts";
import { SignatureError } from "../errors.ts";
import { loadSecret, type Secret } from "../options.ts";

/** A pinned key. A certificate here only carries its key: its dates and issuer are not looked at. */
export type VerificationKey = KeyInput | { readonly secret: Secret };

/** Who made a signature. */
export interface Signatory {
  /** The public key, or the HMAC secret, that the signature holds under. */
  readonly key: KeyObject;
  /** The pinned certificate that has this key, or the one from KeyInfo that chains to a root. */
  readonly certificate?: X509Certificate;
  /** With `trust`: the path from that certificate up to the root. */
  readonly chain?: readonly X509Certificate[];
}

export interface TrustPolicy {
  readonly pinned: readonly Signatory[];
  readonly trust?: TrustOptions;
  readonly allow?: readonly OptIn[];
  readonly debug?: boolean;
  /** How much may be hashed in trying the certificates that a document supplies. */
  readonly mostBytes?: number;
}

export interface SignedData {
  readonly method: SignatureMethod;
  readonly data: Uint8Array;
  readonly value: Uint8Array;
  /** Not called while a pinned key will do, since reading a certificate costs more than checking a signature. */
  readClaims(): Promise<KeyClaims>;
}

export function loadPinnedKeys(keys: readonly VerificationKey[] = [], trust?: TrustOptions): Signatory[] {
  if (trust && ![trust.roots ?? [], trust.intermediates ?? []].every(Array.isArray)) {
    throw new LacreError("invalid-option", "The `roots` and `intermediates` of `trust` must be lists.");
  }
  if (keys.length === 0 && !trust?.roots?.length) {
    const advice = "Pass `keys`, or `trust` with at least one root. A key that the document supplies proves nothing.";
    throw new LacreError("invalid-option", `Nothing is trusted, so nothing can be verified. ${advice}`);
  }
  const pinned: Signatory[] = [];
  for (const input of keys) {
    if (typeof input === "object" && input !== null && "secret" in input)
      pinned.push({ key: loadSecret(input.secret) });
    else for (const { publicKey, certificate } of readKeys(input)) pinned.push({ key: publicKey, certificate });
  }
  return pinned;
}

/** The trusted key that made the signature. */
export async function findSignatory(signed: SignedData, policy: TrustPolicy): Promise<Signatory> {
  const signatory = (await firstThatSigned(policy.pinned, signed)) ?? (await certifiedSignatory(signed, policy));
  if (!signatory) throw await explainFailure(signed, policy);
  requireKeySize(signatory.key, policy.allow);
  return signatory;
}

async function firstThatSigned<Candidate extends Signatory>(
  candidates: readonly Candidate[],
  { method, data, value }: SignedData,
): Promise<Candidate | undefined> {
  let unsupported: LacreError | undefined;
  for (const candidate of candidates) {
    try {
      if (await isSignatureValid(method, data, value, candidate.key)) return candidate;
    } catch (error) {
      // A key that this platform cannot use must not hide another that made the signature.
      if (!(error instanceof LacreError) || error.code !== "unsupported-algorithm") throw error;
      unsupported ??= error;
    }
  }
  if (unsupported) throw unsupported;
  return undefined;
}

async function certifiedSignatory(signed: SignedData, policy: TrustPolicy): Promise<Signatory | undefined> {
  const { trust, allow, mostBytes = Infinity } = policy;
  if (!trust) return undefined;
  const { certificates } = await signed.readClaims();
  const candidates = certificates
    .map((certificate) => ({ key: readPublicKey(certificate), certificate }))
    .filter(({ key }) => fits(signed.method, key));
  // No platform checks a signature against a ready digest, so all the tries together get the room of one SignedInfo.
  const affordable = Math.floor(mostBytes / signed.data.length);
  const leaf = await firstThatSigned(candidates.slice(0, affordable), signed);
  if (!leaf && candidates.length > affordable) {
    const problem = `KeyInfo has too many certificates to try on a SignedInfo of ${signed.data.length} bytes.`;
    throw new LacreError("limit-exceeded", `${problem} If this input is expected, raise limits.references.`);
  }
  if (!leaf) return undefined;
  const intermediates = [...(trust.intermediates ?? []), ...certificates];
  const chain = await verifyChainOnDemand(leaf.certificate, { ...trust, intermediates, allow });
  const usage = keyUsage(leaf.certificate);
  if (usage && !usage.includes("digitalSignature") && !usage.includes("nonRepudiation")) {
    throw new LacreError("untrusted-certificate", "The signer's certificate does not permit its key to sign.");
  }
  return { ...leaf, chain };
}

/** Tells a signature by some other key from a damaged one. KeyInfo chooses the message here, and nothing else. */
async function explainFailure(signed: SignedData, { pinned, trust, debug }: TrustPolicy): Promise<SignatureError> {
  const details = { canonical: debug ? signed.data : undefined };
  const claims = await signed.readClaims().catch((error: unknown) => {
    if (!(error instanceof LacreError)) throw error;
  });
  const certified = claims?.certificates.map((certificate) => readPublicKey(certificate)) ?? [];
  const tried = [...pinned.map(({ key }) => key), ...(trust ? certified : [])].filter((key) =>
    fits(signed.method, key),
  );
  const claimed = [...certified, ...(claims?.publicKeys ?? [])];
  const algorithm = signed.method.name ?? signed.method.uri;
  if (tried.length === 0) {
    const types = [...new Set(pinned.map(({ key }) => keyTypeOf(key)))].join(", ");
    const reason = trust ? "KeyInfo has no certificate for it" : `the keys given are of type ${types}`;
    return new SignatureError(
      "no-matching-key",
      `No trusted key can check a ${algorithm} signature: ${reason}.`,
      details,
    );
  }
  if (claimed.length > 0 && !claimed.some((key) => tried.some((own) => isOpaque(own) || isSameKey(own, key)))) {
    const advice =
      "If the sender has changed its certificate, get the new one from the sender, not from this document.";
    return new SignatureError(
      "no-matching-key",
      `KeyInfo names a key that is not among the trusted ones. ${advice}`,
      details,
    );
  }
  const causes = "What it covers was changed or reformatted after signing, or another key made it.";
  return new SignatureError("bad-signature", `The ${algorithm} signature value is wrong. ${causes}`, details);
}
