import {
  type KeyInput,
  LacreError,
  type LoadedKey,
  loadCertificate,
  loadKeys,
  loadPublicKey,
  requireKeySize,
} from "@lacre/core";
import { copyBytes } from "@lacre/core/internal";
import { algorithmByName, allowed } from "@lacre/xml/security";
import { type Cipher, KEY_WRAPS } from "../algorithms/ciphers.ts";
import { hashByName, MASKS } from "../algorithms/hashes.ts";
import { paddingOf, rsaEncrypt, TRANSPORTS } from "../algorithms/rsa.ts";
import { readRecipient } from "../check-options.ts";
import { invalidOption, requireBytes } from "../errors.ts";
import type { EncryptedKey, EncryptionMethod, KeyInfo } from "../model/types.ts";
import { hasAnyOf, secretBytes } from "../secrets.ts";
import { type Context, chosenDerivation, identify, type LoadedRecipient, sharedKey } from "./key-sources.ts";
import type { DescribedRecipient, KeyWrapper, Recipient } from "./options.ts";

/** The content key, and what gives it to each recipient. XML Encryption 1.1 §4.3, step 2. */
export async function contentKeyFor(
  recipients: readonly Recipient[],
  cipher: Cipher,
  context: Context,
): Promise<{ key: Uint8Array; keyInfo: KeyInfo }> {
  if (!Array.isArray(recipients) || recipients.length === 0) {
    throw invalidOption("recipients must be a list of one certificate, key or secret, or more.");
  }
  const loaded = recipients.map((recipient: Recipient) =>
    isWrapper(recipient) ? recipient : load(recipient, context),
  );
  const direct = loaded.find(
    (recipient): recipient is LoadedRecipient => !isWrapper(recipient) && recipient.algorithm === "direct",
  );
  if (direct && loaded.length > 1)
    throw invalidOption('The algorithm "direct" serves one recipient only. Use a key wrap.');
  if (direct && !isRsa(direct.key)) return sharedKey(direct, cipher, context);

  const key = context.random(cipher.keySize);
  const encryptedKeys: EncryptedKey[] = [];
  for (const recipient of loaded) {
    if (isWrapper(recipient)) encryptedKeys.push(await wrapElsewhere(key, recipient, context));
    else encryptedKeys.push({ ...(await encryptKey(key, recipient, context)), recipient: recipient.recipient });
  }
  return { key, keyInfo: { encryptedKeys } };
}

const isWrapper = (recipient: unknown): recipient is KeyWrapper => hasAnyOf<KeyWrapper>(recipient, ["wrapKey"]);
const isRsa = (key: LoadedKey | undefined): key is LoadedKey => key?.publicKey.asymmetricKeyType === "rsa";

function load(input: KeyInput | DescribedRecipient, { allow }: Context): LoadedRecipient {
  const isDescribed = hasAnyOf<DescribedRecipient>(input, [
    "certificate",
    "publicKey",
    "secret",
    "password",
    "name",
    "algorithm",
  ]);
  const recipient: DescribedRecipient = isDescribed ? readRecipient(input) : { publicKey: input };
  const { certificate, publicKey, secret, password } = recipient;
  if ([certificate ?? publicKey, secret, password].filter((given) => given !== undefined).length !== 1) {
    throw invalidOption("A recipient needs one of these: a certificate or publicKey, a secret, a password.");
  }
  const source = certificate === undefined ? publicKey : loadCertificate(certificate);
  if (source === undefined) return recipient;
  const key = leafKey(source);
  requireKeySize(key.publicKey, allow);
  return { ...recipient, key };
}

/** Of a chain, only the leaf is the recipient: its CAs must not be able to decrypt. */
function leafKey(input: KeyInput): LoadedKey {
  const [first, second] = loadKeys(input);
  if (first && !second) return first;
  const publicKey = loadPublicKey(input);
  return loadKeys(input).some((key) => key.certificate)
    ? { publicKey, certificate: loadCertificate(input) }
    : { publicKey };
}

async function encryptKey(key: Uint8Array, recipient: LoadedRecipient, context: Context): Promise<EncryptedKey> {
  if (isRsa(recipient.key)) {
    const method = transportMethod(recipient, context);
    const padding = paddingOf(method, context);
    const value = await rsaEncrypt(recipient.key.publicKey, padding, key, context.random);
    // Trying an rsa-1_5 key does not show whether it is one's own, so it always says whose it is.
    const keyInfo = identify(padding === "pkcs1" ? { includeKey: true, ...recipient } : recipient);
    return { method, keyInfo, cipherData: { value } };
  }
  if (TRANSPORTS.some(({ name, uri }) => recipient.algorithm === name || recipient.algorithm === uri)) {
    throw new LacreError(
      "invalid-key",
      "This algorithm needs an RSA key. For any other, name a key wrap or leave it out.",
    );
  }
  const wrap = allowed(
    algorithmByName(KEY_WRAPS, recipient.algorithm ?? defaultWrap(key, recipient), "key wrap"),
    context.allow,
  );
  const shared = await sharedKey(recipient, wrap, context);
  const value = wrap.encrypt(shared.key, key, context.random);
  return { method: { algorithm: wrap.uri }, keyInfo: shared.keyInfo, cipherData: { value } };
}

/** The size of the secret if that is the wrapping key, and otherwise that of the content key. */
function defaultWrap(key: Uint8Array, recipient: LoadedRecipient): string {
  const { secret } = recipient;
  const size = secret !== undefined && !chosenDerivation(recipient) ? secretBytes(secret).length : key.length;
  return KEY_WRAPS.find(({ keySize }) => keySize === size)?.name ?? "kw-aes256";
}

/** With nothing chosen it is rsa-oaep-mgf1p with SHA-1, the one form that every receiver reads. */
function transportMethod({ algorithm, digest, mgf, label }: LoadedRecipient, context: Context): EncryptionMethod {
  const fallback = (digest ?? mgf) === undefined ? "rsa-oaep-mgf1p" : "rsa-oaep";
  const { name, uri } = algorithmByName(TRANSPORTS, algorithm ?? fallback, "RSA key transport");
  if (name === "rsa-1_5") {
    if ((digest ?? mgf ?? label) === undefined) return { algorithm: uri };
    throw invalidOption("rsa-1_5 takes no digest, mgf or label.");
  }
  const hash = hashByName(digest ?? (name === "rsa-oaep" ? "sha256" : "sha1"), context);
  const method = {
    algorithm: uri,
    digest: hash.uri,
    label: label === undefined ? label : requireBytes(label, "label"),
  };
  const sameMask = name === "rsa-oaep" ? (MASKS.find((mask) => mask.name === hash.name)?.name ?? "sha256") : "sha1";
  const mask = algorithmByName(MASKS, mgf ?? sameMask, "mask generation");
  if (name === "rsa-oaep") return { ...method, mgf: mask.uri };
  if (mask.name === "sha1") return method;
  throw invalidOption('rsa-oaep-mgf1p always masks with SHA-1. For another mgf, use the algorithm "rsa-oaep".');
}

async function wrapElsewhere(key: Uint8Array, wrapper: KeyWrapper, { allow }: Context): Promise<EncryptedKey> {
  let wrapped: EncryptedKey;
  try {
    // A copy, since a wrapper may wipe what it is given.
    wrapped = await wrapper.wrapKey(copyBytes(key));
  } catch (cause) {
    throw new LacreError("key-wrapper-failed", "The KeyWrapper could not encrypt the content key. See the cause.", {
      cause,
    });
  }
  if (!wrapped?.cipherData) {
    throw new LacreError("key-wrapper-failed", "wrapKey must return { method: { algorithm }, cipherData: { value } }.");
  }
  const known = [...TRANSPORTS, ...KEY_WRAPS].find(({ uri }) => uri === wrapped.method?.algorithm);
  if (known) allowed(known, allow);
  return wrapped;
}
