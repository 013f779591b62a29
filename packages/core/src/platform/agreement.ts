import { createDiffieHellman, createECDH, diffieHellman, type KeyObject } from "node:crypto";
import { Asn1 } from "../asn1/read.ts";
import { integer, octetString, sequence } from "../asn1/write.ts";
import { spkiOf } from "../keys/public-key.ts";
import { publicOf } from "./keys.ts";
import { importPrivate } from "./private-keys.ts";
import type { Party } from "./types.ts";
import { isDeno } from "./which.ts";

/** Undefined for a weak key. OpenSSL refuses the X25519 and X448 points of small order, which give all zeros. */
export const agreeSecret = async (privateKey: KeyObject, publicKey: KeyObject): Promise<Uint8Array | undefined> =>
  agreeOnce(privateKey, publicKey);

/** The same, for an X25519 or X448 private key that is used once and thrown away. */
export function agreeOnce(privateKey: KeyObject, publicKey: KeyObject): Uint8Array | undefined {
  try {
    return diffieHellman({ privateKey, publicKey });
  } catch {
    return undefined;
  }
}

/** A one-time party on the curve of `peer`. Undefined unless `scalar` is below the curve's order. */
export function partyOnCurve(peer: KeyObject, scalar: Uint8Array): Party | undefined {
  if (isDeno()) return partyFromKey(peer, scalar);
  const party = createECDH(peer.asymmetricKeyDetails?.namedCurve ?? "");
  try {
    party.setPrivateKey(scalar);
  } catch {
    return undefined;
  }
  return { publicValue: party.getPublicKey(), secretWith: (point) => party.computeSecret(point) };
}

/** Slower, but Deno's createECDH lacks P-521. */
function partyFromKey(peer: KeyObject, scalar: Uint8Array): Party | undefined {
  const algorithm = new Asn1(spkiOf(peer)).child(0).encoded;
  const sec1 = sequence(integer(Uint8Array.of(1)), octetString(scalar));
  try {
    const privateKey = importPrivate("pkcs8", sequence(integer(Uint8Array.of(0)), algorithm, octetString(sec1)));
    const publicValue = new Asn1(spkiOf(publicOf(privateKey))).child(1).bits();
    return { publicValue, secretWith: () => diffieHellman({ privateKey, publicKey: peer }) };
  } catch {
    return undefined;
  }
}

export function partyInGroup(p: Uint8Array, g: Uint8Array, exponent: Uint8Array): Party {
  const party = createDiffieHellman(p, g);
  party.setPrivateKey(exponent);
  return { publicValue: party.generateKeys(), secretWith: (y) => party.computeSecret(y) };
}
