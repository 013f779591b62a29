import { constants, type KeyObject, privateDecrypt, publicEncrypt, subtle, type webcrypto } from "node:crypto";
import { viewBytes } from "./bytes.ts";
import { nextTurn } from "./runtime.ts";
import { WEB_HASHES } from "./types.ts";

/** RSA without padding. Undefined for a key that is out of range. */
export const rsaEncryptBlock = (key: KeyObject, block: Uint8Array): Uint8Array | undefined =>
  orUndefined(() => publicEncrypt({ key, padding: constants.RSA_NO_PADDING }, block));

/** Undefined if `input` is larger than the modulus. */
export const rsaDecryptBlock = (key: KeyObject, input: Uint8Array): Uint8Array | undefined =>
  orUndefined(() => privateDecrypt({ key, padding: constants.RSA_NO_PADDING }, input));

/** Undefined if the padding is wrong. */
export function oaepDecryptNow(
  key: KeyObject,
  hash: string,
  label: Uint8Array,
  input: Uint8Array,
): Uint8Array | undefined {
  const padding = constants.RSA_PKCS1_OAEP_PADDING;
  return orUndefined(() => privateDecrypt({ key, padding, oaepHash: hash, oaepLabel: label }, input));
}

const webKeys = new WeakMap<KeyObject, Map<string, Promise<webcrypto.CryptoKey>>>();
let underWay = 0;

/**
 * `oaepDecryptNow`, on the thread pool when decryptions overlap and WebCrypto has the hash. A lone one is quicker on this
 * thread. So is a key's first, which may be its only one, since importing a key there costs more than using it.
 */
export async function oaepDecrypt(...inputs: Parameters<typeof oaepDecryptNow>): Promise<Uint8Array | undefined> {
  const [key, name, label, input] = inputs;
  const imported = webKeys.get(key);
  if (!imported) webKeys.set(key, new Map());
  const hash = WEB_HASHES.get(name);
  underWay++;
  try {
    // Lets calls that were started together, or by requests that arrived together, get this far.
    await nextTurn();
    if (underWay === 1 || !imported || !hash) return oaepDecryptNow(...inputs);
    const webKey = imported.get(hash) ?? importWebKey(key, hash);
    imported.set(hash, webKey);
    const algorithm = { name: "RSA-OAEP", label: new Uint8Array(label) };
    return await subtle.decrypt(algorithm, await webKey, new Uint8Array(input)).then(
      (plaintext) => viewBytes(new Uint8Array(plaintext)),
      () => undefined,
    );
  } finally {
    underWay--;
  }
}

function importWebKey(key: KeyObject, hash: string): Promise<webcrypto.CryptoKey> {
  const der = key.export({ type: "pkcs8", format: "der" });
  return subtle.importKey("pkcs8", der, { name: "RSA-OAEP", hash }, false, ["decrypt"]);
}

function orUndefined(action: () => Uint8Array): Uint8Array | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
