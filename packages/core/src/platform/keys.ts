import {
  createPrivateKey,
  createPublicKey,
  createSecretKey,
  generateKeyPairSync,
  KeyObject,
  type webcrypto,
  X509Certificate,
} from "node:crypto";
import { Asn1 } from "../asn1/read.ts";
import { keyKindOf } from "../keys/kind.ts";
import { toPem } from "../keys/pem.ts";
import { lacks } from "./lacks.ts";
import type { WebCryptoKey } from "./types.ts";
import { isNode } from "./which.ts";

/** Whether a key is a CryptoKey that shows neither its numbers nor its public half. */
export const isOpaque = (_key: KeyObject): boolean => false;

export const importSecret = (bytes: Uint8Array): KeyObject => createSecretKey(bytes);

export const importPublic = (type: "spki" | "pkcs1", der: Uint8Array): KeyObject =>
  importing(
    () => createPublicKey({ key: der as Buffer, format: "der", type }),
    () => (type === "spki" ? new Asn1(der).child(0) : undefined),
  );

export const importDhKey = (type: KeyObject["type"], der: Uint8Array): KeyObject =>
  type === "private" ? createPrivateKey(toPem("PRIVATE KEY", der)) : importPublic("spki", der);

/** As PEM, because Node searches DER for PEM first, and would take a certificate quoted inside this one. */
export const importX509 = (der: Uint8Array): X509Certificate => new X509Certificate(toPem("CERTIFICATE", der));

export const keyOfCertificate = (certificate: X509Certificate, publicKeyInfo: Asn1): KeyObject =>
  isNode() ? certificate.publicKey : importPublic("spki", publicKeyInfo.encoded);

export const publicOf = (privateKey: KeyObject): KeyObject => createPublicKey(privateKey);

export function adoptCryptoKey(key: WebCryptoKey): KeyObject {
  try {
    const adopted = KeyObject.from(key as webcrypto.CryptoKey);
    // workerd takes a key that cannot be exported, and fails at every use.
    if (key.type === "private") publicOf(adopted);
    return adopted;
  } catch (cause) {
    throw lacks("Using this CryptoKey other than through a `signer` function", cause);
  }
}

/** For two public keys of one type. workerd's `equals` is false for equal keys. */
export const equalKeys = (a: KeyObject, b: KeyObject): boolean =>
  isNode() ? a.equals(b) : a.export({ type: "spki", format: "pem" }) === b.export({ type: "spki", format: "pem" });

/** Some key on the curve of `spki`, with the curve written out (SEC 1 §C.2). Node shows a curve's order nowhere else. */
export function withExplicitCurve(spki: Uint8Array): Uint8Array {
  const namedCurve = importPublic("spki", spki).asymmetricKeyDetails?.namedCurve ?? "";
  const { publicKey } = generateKeyPairSync("ec", { namedCurve, paramEncoding: "explicit" });
  const der = publicKey.export({ type: "spki", format: "der" });
  if (new Asn1(der).child(0).child(1).content.length < 32) throw lacks(`The curve ${namedCurve}`);
  return der;
}

/** Runs `create`. If it fails for a kind of key that not every platform has, the key is not blamed. */
export function importing(create: () => KeyObject, algorithm: () => Asn1 | undefined): KeyObject {
  try {
    const key = create();
    // Deno reads one, and writes it out wrongly.
    if (!isNode() && String(key.asymmetricKeyType) === "dh") throw lacks("A key of type dh");
    return key;
  } catch (error) {
    const identifier = isNode() ? undefined : algorithm();
    const kind = identifier && keyKindOf(identifier);
    throw kind && !kind.isCommon ? lacks(kind.description) : error;
  }
}
