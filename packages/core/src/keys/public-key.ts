import type { KeyObject, X509Certificate } from "node:crypto";
import { Asn1, assertWellFormed } from "../asn1/read.ts";
import { perObject } from "../cache.ts";
import { fieldsOf } from "../certificates/fields.ts";
import { LacreError } from "../errors.ts";
import { orRefuse } from "../guard.ts";
import { equalKeys, importPublic, keyOfCertificate, publicOf } from "../platform/keys.ts";
import { KEY_OIDS } from "./algorithms.ts";
import { subgroupOrders, usableKey } from "./dh.ts";

/** The public half of an asymmetric key. */
export const publicHalf = perObject((key: KeyObject): KeyObject => {
  if (key.type === "secret") {
    throw new LacreError("invalid-key", "Expected an asymmetric key, but found a secret one. Pass it as { secret }.");
  }
  const usable = orRefuse("invalid-key", "The key is of a type that is not supported.", () => usableKey(key));
  if (usable.type === "public") return usable;
  const publicKey = publicOf(usable);
  const q = subgroupOrders.get(usable);
  if (q) subgroupOrders.set(publicKey, q);
  return publicKey;
});

export const certifiedKey = perObject(
  (certificate: X509Certificate): KeyObject =>
    orRefuse("invalid-certificate", "The certificate's public key is damaged or of an unsupported type.", () => {
      const { publicKeyInfo } = fieldsOf(certificate);
      refusePointAtInfinity(publicKeyInfo);
      return usableKey(keyOfCertificate(certificate, publicKeyInfo));
    }),
);

export const spkiOf = perObject(
  (publicKey: KeyObject): Uint8Array => publicKey.export({ type: "spki", format: "der" }),
);

export function importSpki(der: Uint8Array): KeyObject {
  refusePointAtInfinity(new Asn1(der));
  return usableKey(importPublic("spki", der));
}

/** OpenSSL imports this point, though it is no key, and Node can abort the process on using it. */
function refusePointAtInfinity(info: Asn1): void {
  assertWellFormed(info.child(0).child(0).oid() !== KEY_OIDS.ec || info.child(1).bits().length > 1);
}

export function isSameKey(a: KeyObject, b: KeyObject): boolean {
  // Comparing keys of two types leaves an error queued in OpenSSL, which some later call would throw.
  return a === b || (a.asymmetricKeyType === b.asymmetricKeyType && equalKeys(a, b));
}
