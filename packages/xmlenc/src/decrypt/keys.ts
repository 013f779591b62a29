import type { KeyObject, X509Certificate } from "node:crypto";
import {
  assertKeyMatchesCertificate,
  type KeyInput,
  LacreError,
  type LoadedKey,
  loadCertificate,
  loadKeys,
  loadPrivateKey,
  loadPublicKey,
  type SecretKey,
} from "@lacre/core";
import { is, type OptionShape, readOptions, toText } from "@lacre/core/internal";
import { invalidOption } from "../errors.ts";
import type { EncryptedKey } from "../model/types.ts";
import { hasAnyOf, passwordBytes, secretBytes } from "../secrets.ts";

/** Opens encrypted keys somewhere else, such as in an HSM or a key service. */
export interface KeyUnwrapper {
  /** Keys that give this KeyName are offered to it first. */
  readonly name?: string;
  /** Gives the key inside, or undefined if it is for someone else. Whatever it throws becomes `decryption-failed`. */
  unwrapKey(
    encryptedKey: EncryptedKey & { cipherData: { value: Uint8Array } },
  ): Promise<Uint8Array | undefined> | Uint8Array | undefined;
}

/** One of `privateKey`, `secret`, `password` and `publicKey`, with what helps to choose it. */
export interface DescribedKey {
  /** Compared with KeyName and MasterKeyName. */
  name?: string;
  privateKey?: KeyInput;
  secret?: SecretKey;
  /** For PBKDF2. Beside `privateKey`, it opens that key instead. */
  password?: string | Uint8Array;
  /** The originator's key, for an agreement that only names it. */
  publicKey?: KeyInput;
  certificate?: KeyInput;
}

export type DecryptionKey = KeyInput | DescribedKey | KeyUnwrapper;

export interface HeldKey extends Partial<LoadedKey> {
  name?: string;
  secret?: Uint8Array;
  password?: Uint8Array;
  unwrapper?: KeyUnwrapper;
}

export type HeldPair = HeldKey & { privateKey: KeyObject; publicKey: KeyObject };
export const isPair = (key: HeldKey): key is HeldPair => key.privateKey !== undefined;

/** Keys that have been parsed and checked. Logging them shows no secret. */
export interface DecryptionKeys {
  /** The certificates that came with private keys: what senders should encrypt to. */
  readonly certificates: readonly X509Certificate[];
}

const loaded = new WeakMap<object, readonly HeldKey[]>();

/**
 * Parses and checks keys once, so that a bad one is found at start-up and no call parses it again.
 *
 * @example
 * const keys = loadDecryptionKeys([await readFile("current.pem"), await readFile("previous.pem")]);
 * const xml = await decrypt(encrypted, { keys });
 */
export function loadDecryptionKeys(keys: readonly DecryptionKey[] | DecryptionKeys): DecryptionKeys {
  const held = heldKeys(keys);
  const handle = Object.freeze({ certificates: held.filter(isPair).flatMap(({ certificate }) => certificate ?? []) });
  loaded.set(handle, held);
  return handle;
}

export function heldKeys(keys: readonly DecryptionKey[] | DecryptionKeys): readonly HeldKey[] {
  const known = loaded.get(keys);
  if (known) return known;
  if (!Array.isArray(keys) || keys.length === 0) throw invalidOption("keys must be a list of one key or more.");
  const held = keys.flatMap(load);
  if (held.some((key) => key.privateKey ?? key.secret ?? key.password ?? key.unwrapper)) return held;
  const problem = "Expected a private key to decrypt with, but found only certificates or public keys.";
  throw new LacreError("invalid-key", `${problem} Pass the private key that goes with them.`);
}

const DESCRIBED_KEY: OptionShape<DescribedKey> = {
  name: is.text,
  privateKey: is.any,
  secret: is.any,
  password: is.any,
  publicKey: is.any,
  certificate: is.any,
};

function load(input: DecryptionKey): HeldKey[] {
  if (hasAnyOf<KeyUnwrapper>(input, ["unwrapKey"])) return [{ name: input.name, unwrapper: input }];
  if (!hasAnyOf<DescribedKey>(input, ["privateKey", "secret", "password", "publicKey", "certificate", "name"])) {
    return loadKeys(input);
  }
  const described = readOptions(input, DESCRIBED_KEY, "a key", { passphrase: "password" });
  const { name, privateKey, secret, password, publicKey } = described;
  const certificate = described.certificate === undefined ? undefined : loadCertificate(described.certificate);
  if (privateKey !== undefined) return [{ name, ...loadPair(privateKey, certificate, password) }];
  if (secret !== undefined) return [{ name, secret: secretBytes(secret) }];
  if (password !== undefined) return [{ name, password: passwordBytes(password) }];
  const originator = publicKey ?? certificate;
  if (originator === undefined) throw invalidOption("A key needs a privateKey, a secret, a password or a publicKey.");
  return [{ name, publicKey: loadPublicKey(originator), certificate }];
}

function loadPair(
  input: KeyInput,
  certificate: X509Certificate | undefined,
  password: DescribedKey["password"],
): HeldKey {
  const privateKey = loadPrivateKey(input, {
    password: password instanceof Uint8Array ? toText(password) : password,
  });
  if (certificate) assertKeyMatchesCertificate(privateKey, certificate);
  return { privateKey, publicKey: loadPublicKey(privateKey), certificate };
}
