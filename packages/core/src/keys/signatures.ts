import type { KeyObject } from "node:crypto";
import { Asn1, assertWellFormed } from "../asn1/read.ts";
import { Tag } from "../asn1/tags.ts";
import { integer, sequence } from "../asn1/write.ts";
import { LacreError } from "../errors.ts";
import { orRefuse, requireBytes } from "../guard.ts";
import { allocBytes, concatBytes, equalBytes } from "../platform/bytes.ts";
import { signNatively, verifyNatively } from "../platform/signatures.ts";
import type { SignatureScheme, Verdict } from "../platform/types.ts";
import { publicHalf } from "./public-key.ts";
import { readPublicKey } from "./read-keys.ts";
import { scalarSizeOf } from "./size.ts";

/** With `inPool`, Node signs on its thread pool, so that several signatures can be made at once. */
export async function signData(
  scheme: SignatureScheme,
  data: Uint8Array,
  key: KeyObject,
  inPool = false,
): Promise<Uint8Array> {
  const signature = await signNatively(scheme, data, key, inPool).catch((cause) => {
    if (cause instanceof LacreError) throw cause;
    const name = scheme.hash ? `${scheme.family}-${scheme.hash}` : scheme.family;
    throw new LacreError("invalid-key", `The key cannot make a ${name} signature.`, { cause });
  });
  return hasTwoForms(scheme) && scheme.isDer ? toDer(signature) : signature;
}

/** Throws `unsupported-algorithm` if this platform cannot tell. */
export async function signatureVerdict(
  scheme: SignatureScheme,
  data: Uint8Array,
  signature: Uint8Array,
  key: KeyObject,
): Promise<Verdict> {
  if (!takesKey(scheme, key)) return "invalid";
  if (scheme.family === "ed25519" && signature.length !== 64) return "invalid";
  const native = hasTwoForms(scheme) ? asRaw(scheme, signature, scalarSizeOf(publicHalf(key))) : signature;
  return native ? await verifyNatively(scheme, data, native, key) : "invalid";
}

export function takesKey({ family }: SignatureScheme, { asymmetricKeyType: type }: KeyObject): boolean {
  return type === (family === "ecdsa" ? "ec" : family) || (family === "rsa-pss" && type === "rsa");
}

/**
 * Turns an ECDSA or DSA signature from DER, as most key services give it, into XML Signature's form: r then s, each
 * padded to the size that `key` calls for.
 */
export function derSignatureToRaw(der: Uint8Array, key: KeyObject): Uint8Array {
  const publicKey = readPublicKey(key);
  const type = publicKey.asymmetricKeyType;
  if (type !== "ec" && type !== "dsa") {
    throw new LacreError("invalid-key", "Only signatures by EC and DSA keys have a DER form to convert.");
  }
  return orRefuse("invalid-encoding", "The signature is not DER, or was made by a key of another size.", () =>
    toRaw(requireBytes(der, "The signature"), scalarSizeOf(publicKey)),
  );
}

const hasTwoForms = ({ family }: SignatureScheme): boolean => family === "ecdsa" || family === "dsa";

/** Undefined unless it is written in the one way that its form allows. Platforms differ on what they make of any other. */
function asRaw({ isDer }: SignatureScheme, signature: Uint8Array, size: number): Uint8Array | undefined {
  if (!isDer) return signature.length === 2 * size ? signature : undefined;
  try {
    const raw = toRaw(signature, size);
    return equalBytes(toDer(raw), signature) ? raw : undefined;
  } catch {
    return undefined;
  }
}

const toDer = (raw: Uint8Array): Uint8Array =>
  sequence(integer(raw.subarray(0, raw.length / 2)), integer(raw.subarray(raw.length / 2)));

function toRaw(der: Uint8Array, size: number): Uint8Array {
  const signature = new Asn1(der);
  assertWellFormed(signature.tag === Tag.sequence && signature.end === der.length && signature.children.length === 2);
  const numbers = signature.children.map((number) => number.unsigned());
  assertWellFormed(numbers.every(({ length }) => length > 0 && length <= size));
  return concatBytes(numbers.flatMap((number) => [allocBytes(size - number.length), number]));
}
