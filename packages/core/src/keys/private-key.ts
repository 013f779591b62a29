import { createPrivateKey, type KeyObject } from "node:crypto";
import { Asn1, assertWellFormed } from "../asn1/read.ts";
import { LacreError } from "../errors.ts";
import { orRefuse } from "../guard.ts";
import { resolveLimits } from "../limits.ts";
import { decryptWithNode, passwordForms, roundCounter } from "../passwords/decrypt.ts";
import { readScheme, traditionalPemScheme } from "../passwords/schemes.ts";
import { type Block, type BlockKind, readDer, toPem } from "./blocks.ts";
import { usableKey } from "./dh.ts";
import type { LoadKeyOptions } from "./input.ts";

const DAMAGED = "The private key is damaged, or of a type that is not supported.";

const PLAIN_LABELS = new Map<BlockKind, string>([
  ["pkcs8", "PRIVATE KEY"],
  ["pkcs1", "RSA PRIVATE KEY"],
  ["sec1", "EC PRIVATE KEY"],
  ["dsa", "DSA PRIVATE KEY"],
]);

export const isPrivateKey = ({ kind }: Block): boolean => PLAIN_LABELS.has(kind) || kind.startsWith("encrypted");

export function importPrivateKey(block: Block, options?: LoadKeyOptions): KeyObject {
  return orRefuse("invalid-key", DAMAGED, () => {
    const { kind, der } = PLAIN_LABELS.has(block.kind) ? block : decryptKey(block, options);
    const key = usableKey(createPrivateKey(toPem(PLAIN_LABELS.get(kind) ?? "", der)));
    if (key.asymmetricKeyType === "ec") checkScalar(key);
    return key;
  });
}

/** OpenSSL imports any scalar. Exporting throws for one that is too long, where other calls would abort the process. */
function checkScalar(key: KeyObject): void {
  const scalar = new Asn1(key.export({ type: "sec1", format: "der" })).child(1).content;
  assertWellFormed(scalar.some((byte) => byte !== 0));
}

function decryptKey({ der, encryption }: Block, options?: LoadKeyOptions): Block {
  const scheme = encryption
    ? traditionalPemScheme(encryption.cipher, encryption.iv)
    : readScheme(new Asn1(der).child(0));
  const ciphertext = encryption ? der : new Asn1(der).child(1).octets();
  roundCounter(resolveLimits(options?.limits))(scheme.rounds);
  for (const password of passwordForms(options?.password)) {
    const plaintext = decryptWithNode(scheme, ciphertext, password);
    // One wrong password in 256 leaves valid padding, so the structure decides.
    const [block] = (plaintext && readDer(plaintext)) ?? [];
    if (block && PLAIN_LABELS.has(block.kind)) return block;
  }
  throw options?.password
    ? new LacreError("wrong-password", "The password does not open this private key.")
    : new LacreError("password-required", "The private key is encrypted. Give its password.");
}
