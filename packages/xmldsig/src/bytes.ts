import { LacreError, type OptIn } from "@lacre/core";
import { is, type OptionShape, readOptions } from "@lacre/core/internal";
import { algorithmByName, allowed, type KeyClaims } from "@lacre/xml/security";
import {
  type CustomSignatureAlgorithm,
  type SignatureAlgorithm,
  signatureMethods,
} from "./algorithms/signature-methods.ts";
import { SIGNATURE_OPTIONS } from "./check-options.ts";
import { FOREIGN_KEY_OPTIONS, SIGNING_KEY_OPTIONS } from "./sign/check-options.ts";
import { SigningKey, type SigningKeyOptions } from "./sign/signing-key.ts";
import { findSignatory, loadPinnedKeys, type Signatory, type VerificationKey } from "./verify/find-signatory.ts";

export interface SignedBytes {
  /** As it would stand in SignatureValue, before base64. ECDSA and DSA are r‖s. */
  readonly signature: Uint8Array;
  /** The algorithm's URI. */
  readonly algorithm: string;
}

export interface VerifyBytesOptions {
  algorithm: SignatureAlgorithm;
  keys: readonly VerificationKey[];
  allow?: readonly OptIn[];
  customSignatureAlgorithms?: readonly CustomSignatureAlgorithm[];
}

const VERIFY_BYTES: OptionShape<VerifyBytesOptions> = {
  algorithm: is.text,
  keys: is.listOf(is.any),
  allow: SIGNATURE_OPTIONS.allow,
  customSignatureAlgorithms: SIGNATURE_OPTIONS.customSignatureAlgorithms,
};

const signingKey = (options: SigningKeyOptions, owner: string): SigningKey =>
  new SigningKey(readOptions(options, SIGNING_KEY_OPTIONS, owner, FOREIGN_KEY_OPTIONS));

/** The URI of the algorithm that signing with these options uses. It throws what signing would throw for the key. */
export function signatureAlgorithmFor(options: SigningKeyOptions): string {
  return signingKey(options, "signatureAlgorithmFor").chooseMethod().uri;
}

/** Signs plain bytes with one of XML Signature's algorithms, as SAML's HTTP-Redirect binding does. */
export async function signBytes(data: Uint8Array, options: SigningKeyOptions): Promise<SignedBytes> {
  const key = signingKey(options, "signBytes");
  const method = key.chooseMethod();
  return { signature: await key.sign(method, requireBytes(data)), algorithm: method.uri };
}

/** Throws unless one of `keys` made `signature` over `data`. */
export async function verifyBytes(
  data: Uint8Array,
  signature: Uint8Array,
  options: VerifyBytesOptions,
): Promise<Signatory> {
  const { keys, algorithm, allow, customSignatureAlgorithms } = readOptions(options, VERIFY_BYTES, "verifyBytes");
  const pinned = loadPinnedKeys(keys);
  const method = allowed(algorithmByName(signatureMethods(customSignatureAlgorithms), algorithm, "signature"), allow);
  const readClaims = async (): Promise<KeyClaims> => ({ names: [], certificates: [], publicKeys: [] });
  return findSignatory(
    { method, data: requireBytes(data), value: requireBytes(signature), readClaims },
    { pinned, allow },
  );
}

function requireBytes(value: Uint8Array): Uint8Array {
  if (value instanceof Uint8Array) return value;
  throw new LacreError("invalid-option", "The data and the signature must be bytes.");
}
