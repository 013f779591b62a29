import { LacreError } from "@lacre/core";
import { toText } from "@lacre/core/internal";
import { algorithmByName, allowed, XENC } from "@lacre/xml/security";
import { ciphersWith } from "../algorithms/ciphers.ts";
import { invalidOption } from "../errors.ts";
import type { CipherData, EncryptedData, EncryptedKey } from "../model/types.ts";
import { checkedRandom, type RandomSource } from "../secrets.ts";
import type { CommonEncryptOptions } from "./options.ts";
import { contentKeyFor } from "./recipients.ts";

/** Encryption, XML Encryption 1.1 §4.3. The plaintexts share one content key, and each has its own IV. */
export async function seal(plaintexts: readonly Uint8Array[], options: CommonEncryptOptions): Promise<EncryptedData[]> {
  const { algorithm = "aes256-gcm", allow, customDigests, carriedKeyName, id } = options;
  if (id !== undefined && plaintexts.length > 1) throw invalidOption("id needs a single target: an ID must be unique.");
  const cipher = allowed(algorithmByName(ciphersWith(options.customCiphers), algorithm, "encryption"), allow);
  const random = checkedRandom(options.random);
  const { key, keyInfo } = await contentKeyFor(options.recipients, cipher, { allow, customDigests, random });
  if (carriedKeyName !== undefined) {
    if (!keyInfo.encryptedKeys) throw invalidOption('carriedKeyName needs an EncryptedKey, and "direct" makes none.');
    keyInfo.names = [carriedKeyName];
    keyInfo.encryptedKeys = keyInfo.encryptedKeys.map((encryptedKey) => ({ ...encryptedKey, carriedKeyName }));
  }
  const sealed: EncryptedData[] = [];
  for (const plaintext of plaintexts) {
    const cipherData = await store(cipher.encrypt(key, plaintext, random), options);
    sealed.push({ id, method: { algorithm: cipher.uri }, keyInfo, cipherData });
  }
  return sealed;
}

async function store(value: Uint8Array, { storeCiphertext }: CommonEncryptOptions): Promise<CipherData> {
  if (storeCiphertext === undefined) return { value };
  let uri: unknown;
  try {
    uri = await storeCiphertext(value);
  } catch (cause) {
    throw new LacreError("unresolved-reference", "storeCiphertext failed to store the ciphertext.", { cause });
  }
  if (typeof uri === "string" && uri !== "") return { uri };
  throw invalidOption("storeCiphertext must return the URI of what it stored.");
}

/** Takes the encrypted keys out of KeyInfo, and links them both ways: by RetrievalMethod and by ReferenceList. */
export function separateKeys(
  sealed: readonly EncryptedData[],
  random: RandomSource,
): [EncryptedData[], EncryptedKey[]] {
  const newId = (): string => `_${toText(random(16), "hex")}`;
  const { names, encryptedKeys } = sealed[0]?.keyInfo ?? {};
  if (!encryptedKeys) throw invalidOption('keyPlacement "beside" needs an EncryptedKey, and "direct" makes none.');
  const named = sealed.map((data) => ({ ...data, id: data.id ?? newId() }));
  const dataReferences = named.map(({ id }) => `#${id}`);
  const keys = encryptedKeys.map((key) => ({ ...key, id: key.id ?? newId(), dataReferences }));
  const retrievalMethods = keys.map(({ id }) => ({ uri: `#${id}`, type: `${XENC}EncryptedKey` }));
  return [named.map((data) => ({ ...data, keyInfo: { names, retrievalMethods } })), keys];
}
