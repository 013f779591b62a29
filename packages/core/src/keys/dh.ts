import type { KeyObject } from "node:crypto";
import { Asn1 } from "../asn1/read.ts";
import { oid, sequence } from "../asn1/write.ts";
import { importDhKey } from "../platform/keys.ts";
import { KEY_OIDS } from "./algorithms.ts";
import { modularPower, toBigInt } from "./numbers.ts";

/** The subgroup order q of Diffie-Hellman keys, for which the only form that Node can use has no field. */
export const subgroupOrders = new WeakMap<KeyObject, Uint8Array>();

/** Node reads an X9.42 Diffie-Hellman key but cannot agree with it, so it is recast in PKCS #3 form. Others pass. */
export function usableKey(key: KeyObject): KeyObject {
  if (key.asymmetricKeyType !== undefined) return key;
  const isPrivate = key.type === "private";
  const info = new Asn1(key.export({ type: isPrivate ? "pkcs8" : "spki", format: "der" }));
  const algorithm = info.child(isPrivate ? 1 : 0);
  if (algorithm.child(0).oid() !== KEY_OIDS.dhX942) return key;

  const group = algorithm.child(1);
  const plain = sequence(oid(KEY_OIDS.dh), sequence(group.child(0).encoded, group.child(1).encoded));
  const der = sequence(...info.children.map((field) => (field === algorithm ? plain : field.encoded)));
  const recast = importDhKey(key.type, der);
  subgroupOrders.set(recast, group.child(2).unsigned());
  return recast;
}

/** Whether `y` is a proper member of the group: RFC 2631 §2.1.5. Without q, only its range can be checked. */
export function isGroupMember(y: Uint8Array, p: Uint8Array, q?: Uint8Array): boolean {
  const [value, modulus] = [toBigInt(y), toBigInt(p)];
  if (value < 2n || value > modulus - 2n) return false;
  return !q || modularPower(value, toBigInt(q), modulus) === 1n;
}
