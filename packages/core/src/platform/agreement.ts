import { createDiffieHellman, createECDH, diffieHellman, type KeyObject } from "node:crypto";
import type { Party } from "./types.ts";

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
  const party = createECDH(peer.asymmetricKeyDetails?.namedCurve ?? "");
  try {
    party.setPrivateKey(scalar);
  } catch {
    return undefined;
  }
  return { publicValue: party.getPublicKey(), secretWith: (point) => party.computeSecret(point) };
}

export function partyInGroup(p: Uint8Array, g: Uint8Array, exponent: Uint8Array): Party {
  const party = createDiffieHellman(p, g);
  party.setPrivateKey(exponent);
  return { publicValue: party.generateKeys(), secretWith: (y) => party.computeSecret(y) };
}
