import type { KeyObject, X509Certificate } from "node:crypto";
import { perContent, perObject } from "../cache.ts";
import { certificatesIn, importCertificate, leafOf } from "../certificates/load.ts";
import { orRefuse } from "../guard.ts";
import { isCertificate, isKeyObject } from "../platform/key-tests.ts";
import { importPublic } from "../platform/keys.ts";
import { type Block, isPrivateKey, readBlocks, unexpected, type Wanted } from "./blocks.ts";
import { withoutCryptoKey } from "./crypto-key.ts";
import { usableKey } from "./dh.ts";
import type { KeyInput } from "./input.ts";
import { openToVerify } from "./open-to-verify.ts";
import { certifiedKey, importSpki, isSameKey, publicHalf } from "./public-key.ts";

/** One asymmetric key, with as much of it as the input held. */
export interface LoadedKey {
  publicKey: KeyObject;
  privateKey?: KeyObject;
  certificate?: X509Certificate;
}

/** Gives a block's private key, or just its public half. */
type Opener = (block: Block) => KeyObject;

const ANY_KEY: Wanted = { name: "a key or a certificate", code: "invalid-key" };
const DAMAGED = "The public key is damaged, or of a type that is not supported.";

/** `loadPublicKey`. A bundle that leaves `open` out carries no password ciphers. */
export function readPublicKey(given: KeyInput, open: Opener = openToVerify): KeyObject {
  const input = withoutCryptoKey(given);
  if (isKeyObject(input)) return publicHalf(input);
  if (isCertificate(input)) return certifiedKey(input);
  const blocks = readBlocks(input, ANY_KEY);
  const certificate = leafOf(certificatesIn(blocks));
  if (certificate) return certifiedKey(certificate);
  const [key] = blocks.flatMap((block) => keysIn(block, open));
  if (!key) throw unexpected(ANY_KEY, blocks);
  return key.publicKey;
}

/** `loadKeys`, likewise. */
export function readKeys(given: KeyInput, open: Opener = openToVerify): LoadedKey[] {
  const input = withoutCryptoKey(given);
  if (isCertificate(input)) return [{ publicKey: certifiedKey(input), certificate: input }];
  if (isKeyObject(input)) {
    const publicKey = publicHalf(input);
    return [input.type === "private" ? { publicKey, privateKey: usablePrivateKey(input) } : { publicKey }];
  }
  const blocks = readBlocks(input, ANY_KEY);
  const keys: LoadedKey[] = [];
  for (const key of blocks.flatMap((block) => keysIn(block, open))) {
    const earlier = keys.find(({ publicKey }) => isSameKey(publicKey, key.publicKey));
    if (earlier) Object.assign(earlier, { ...key, ...earlier });
    else keys.push(key);
  }
  if (keys.length === 0) throw unexpected(ANY_KEY, blocks);
  return keys;
}

export const usablePrivateKey = perObject((key: KeyObject) => orRefuse("invalid-key", DAMAGED, () => usableKey(key)));
const importRecentSpki = perContent(256, importSpki);

function keysIn(block: Block, open: Opener): LoadedKey[] {
  const { kind, der } = block;
  if (kind === "certificate") return readKeys(importCertificate(der));
  if (isPrivateKey(block)) return readKeys(open(block));
  if (kind !== "spki" && kind !== "pkcs1-public") return [];
  const publicKey = orRefuse("invalid-key", DAMAGED, () =>
    kind === "spki" ? importRecentSpki(der) : importPublic("pkcs1", der),
  );
  return [{ publicKey }];
}
