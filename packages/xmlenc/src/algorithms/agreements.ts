import type { KeyObject } from "node:crypto";
import {
  LacreError,
  loadPublicKey,
  loadRawPrivateKey,
  type PublicKeyParts,
  publicKeyFromParts,
  publicKeyParts,
} from "@lacre/core";
import {
  agreeOnce,
  agreeSecret,
  copyBytes,
  equalBytes,
  isOpaque,
  partyInGroup,
  partyOnCurve,
} from "@lacre/core/internal";
import { type AlgorithmRow, XENC, XENC11 } from "@lacre/xml/security";
import { DS_MORE_2021 } from "../model/names.ts";
import type { RandomSource } from "../secrets.ts";

/** XML Encryption 1.1 §5.6, and RFC 9231 §2.7.2. The first row that takes a type of key is that type's default. */
export const AGREEMENTS = [
  { name: "x25519", uri: `${DS_MORE_2021}x25519`, keyTypes: ["x25519"], derivation: "hkdf" },
  { name: "x448", uri: `${DS_MORE_2021}x448`, keyTypes: ["x448"], derivation: "hkdf" },
  { name: "ecdh-es", uri: `${XENC11}ECDH-ES`, keyTypes: ["ec", "x25519", "x448"], derivation: "concatkdf" },
  { name: "dh-es", uri: `${XENC11}dh-es`, keyTypes: ["dh"], derivation: "concatkdf", optIns: ["dh"] },
  { name: "dh", uri: `${XENC}dh`, keyTypes: ["dh"], derivation: undefined, optIns: ["dh"] },
] as const satisfies readonly (AlgorithmRow & { keyTypes: readonly string[]; derivation: string | undefined })[];

export type AgreementName = (typeof AGREEMENTS)[number]["name"];

export const takesKey = ({ keyTypes }: { keyTypes: readonly string[] }, key: KeyObject): boolean =>
  keyTypes.includes(String(key.asymmetricKeyType));

/**
 * `theirs` as a member of our own group, or undefined if it is of another. Their parameters are never used: with a
 * group of the sender's choosing, or a value outside our subgroup, each message would give away bits of our key.
 */
export function inOurGroup(ours: KeyObject, theirs: KeyObject): KeyObject | undefined {
  if (ours.asymmetricKeyType !== theirs.asymmetricKeyType) return undefined;
  if (isOpaque(ours))
    return ours.asymmetricKeyDetails?.namedCurve === theirs.asymmetricKeyDetails?.namedCurve ? theirs : undefined;
  const [own, other] = [publicKeyParts(ours), publicKeyParts(theirs)];
  if (own.type === "ec" && other.type === "ec") return own.curveOid === other.curveOid ? theirs : undefined;
  if (own.type !== "dh" || other.type !== "dh") return theirs;
  const isSameGroup = equalBytes(own.p, other.p) && equalBytes(own.g, other.g);
  return isSameGroup ? publicKeyFromParts({ ...own, y: other.y }) : undefined;
}

/** The X25519 and X448 points of small order, which give all zeros, are refused. RFC 7748 §6. */
export async function agree(privateKey: KeyObject, publicKey: KeyObject): Promise<Uint8Array> {
  return usable(await agreeSecret(privateKey, publicKey));
}

/** A secret shared with the holder of `recipient`, and the one-time public key that gives it to them. */
export interface Ephemeral {
  readonly secret: Uint8Array;
  readonly publicKey: KeyObject;
}

/** The one-time key is made from `random`, since the platforms' own generators take no other source. */
export function agreeEphemeral(recipient: KeyObject, random: RandomSource): Ephemeral {
  const parts = publicKeyParts(recipient);
  try {
    if (parts.type === "dh") return ephemeralInGroup(parts, random);
    if (parts.type === "ec") return ephemeralOnCurve(parts, recipient, random);
    if (!("raw" in parts)) throw unusable();
    const privateKey = loadRawPrivateKey(parts.type, random(parts.raw.length));
    return { secret: usable(agreeOnce(privateKey, recipient)), publicKey: loadPublicKey(privateKey) };
  } catch (error) {
    throw error instanceof LacreError ? error : unusable();
  }
}

/** Twice the strength of the largest group in use. */
const DH_EXPONENT_BYTES = 64;

function ephemeralInGroup(parts: PublicKeyParts & { type: "dh" }, random: RandomSource): Ephemeral {
  // Building the key again checks that it lies in its subgroup.
  publicKeyFromParts(parts);
  const party = partyInGroup(parts.p, parts.g, random(Math.min(DH_EXPONENT_BYTES, parts.p.length - 1)));
  return { publicKey: publicKeyFromParts({ ...parts, y: party.publicValue }), secret: party.secretWith(parts.y) };
}

const MOST_DRAWS = 64;
const P521 = "1.3.132.0.35";

function ephemeralOnCurve(parts: PublicKeyParts & { type: "ec" }, peer: KeyObject, random: RandomSource): Ephemeral {
  const isCompressed = parts.point[0] === 2 || parts.point[0] === 3;
  const size = (parts.point.length - 1) / (isCompressed ? 1 : 2);
  for (let draw = 0; draw < MOST_DRAWS; draw++) {
    const scalar = copyBytes(random(size));
    // P-521's order has one bit in its top byte.
    if (parts.curveOid === P521) scalar[0] = (scalar[0] ?? 0) & 1;
    const party = partyOnCurve(peer, scalar);
    if (!party) continue;
    const publicKey = publicKeyFromParts({ ...parts, point: party.publicValue });
    return { secret: party.secretWith(parts.point), publicKey };
  }
  throw unusable();
}

function usable(secret: Uint8Array | undefined): Uint8Array {
  if (!secret) throw unusable();
  return secret;
}

const unusable = (): LacreError =>
  new LacreError("invalid-key", "No secret can be agreed with this public key: it is weak, or on an unusual curve.");
