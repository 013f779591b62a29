import type { KeyObject } from "node:crypto";
import { integer, octetString, oid, sequence } from "../asn1/write.ts";
import { importPrivate } from "../platform/private-keys.ts";
import { KEY_OIDS, type RawKeyType } from "./algorithms.ts";
import { checkRawKey } from "./parts.ts";

/** Reads an X25519, X448, Ed25519 or Ed448 private key from its bare bytes (RFC 7748, RFC 8032). */
export function loadRawPrivateKey(type: RawKeyType, raw: Uint8Array): KeyObject {
  const bytes = checkRawKey(type, raw);
  const key = sequence(integer(Uint8Array.of(0)), sequence(oid(KEY_OIDS[type])), octetString(octetString(bytes)));
  return importPrivate("pkcs8", key);
}
