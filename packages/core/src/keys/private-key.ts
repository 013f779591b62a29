import type { KeyObject } from "node:crypto";
import { Asn1 } from "../asn1/read.ts";
import { LacreError } from "../errors.ts";
import { orRefuse } from "../guard.ts";
import { resolveLimits } from "../limits.ts";
import { decryptNow, passwordForms, roundCounter } from "../passwords/decrypt.ts";
import { readScheme, traditionalPemScheme } from "../passwords/schemes.ts";
import { importPrivate } from "../platform/private-keys.ts";
import type { PrivateKeyForm } from "../platform/types.ts";
import { type Block, isPlainPrivateKey, readDer } from "./blocks.ts";
import { usableKey } from "./dh.ts";
import type { LoadKeyOptions } from "./input.ts";

const DAMAGED = "The private key is damaged, or of a type that is not supported.";

export function importPrivateKey(block: Block, options?: LoadKeyOptions): KeyObject {
  return orRefuse("invalid-key", DAMAGED, () => {
    const { kind, der } = isPlainPrivateKey(block) ? block : decryptKey(block, options);
    return usableKey(importPrivate(kind, der));
  });
}

function decryptKey({ der, encryption }: Block, options?: LoadKeyOptions): Block & { kind: PrivateKeyForm } {
  const scheme = encryption
    ? traditionalPemScheme(encryption.cipher, encryption.iv)
    : readScheme(new Asn1(der).child(0));
  const ciphertext = encryption ? der : new Asn1(der).child(1).octets();
  roundCounter(resolveLimits(options?.limits))(scheme.rounds);
  for (const password of passwordForms(options?.password)) {
    const plaintext = decryptNow(scheme, ciphertext, password);
    // One wrong password in 256 leaves valid padding, so the structure decides.
    const [block] = (plaintext && readDer(plaintext)) ?? [];
    if (block && isPlainPrivateKey(block)) return block;
  }
  throw options?.password
    ? new LacreError("wrong-password", "The password does not open this private key.")
    : new LacreError("password-required", "The private key is encrypted. Give its password.");
}
