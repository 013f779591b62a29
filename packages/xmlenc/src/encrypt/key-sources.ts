import { LacreError, type LoadedKey, quote } from "@lacre/core";
import { toText } from "@lacre/core/internal";
import { algorithmByName, allowed, derEncodedKeyElement, keyValueElement, x509DataElement } from "@lacre/xml/security";
import { AGREEMENTS, agreeEphemeral, takesKey } from "../algorithms/agreements.ts";
import {
  agreementDeriver,
  DERIVATIONS,
  type DerivationName,
  deriverOf,
  type KeyUse,
  OTHER_INFO,
} from "../algorithms/derivations.ts";
import { type AlgorithmPolicy, HMACS, hashByName } from "../algorithms/hashes.ts";
import { invalidOption, requireBytes } from "../errors.ts";
import type { AgreementMethod, KeyDerivationMethod, KeyInfo } from "../model/types.ts";
import { passwordBytes, type RandomSource, secretBytes } from "../secrets.ts";
import type { DerivationOptions, DescribedRecipient } from "./options.ts";

export interface Context extends AlgorithmPolicy {
  readonly random: RandomSource;
}

/** A recipient whose public key, if it has one, is parsed. */
export interface LoadedRecipient extends Omit<DescribedRecipient, "certificate" | "publicKey"> {
  readonly key?: LoadedKey;
}

/** A symmetric key, and the KeyInfo that leads the recipient to it. */
export interface SharedKey {
  readonly key: Uint8Array;
  readonly keyInfo: KeyInfo;
}

const SALT_BYTES = 16;
const PBKDF2_ROUNDS = 600_000;

/** The key that we and this recipient can both get: by agreement, by derivation, or because it is the secret itself. */
export async function sharedKey(recipient: LoadedRecipient, use: KeyUse, context: Context): Promise<SharedKey> {
  const { key, secret, password, name } = recipient;
  if (key) return agreedKey(recipient, key, use, context);
  const master = secret === undefined ? passwordBytes(password ?? "") : secretBytes(secret);
  const derivation = chosenDerivation(recipient, secret === undefined ? "pbkdf2" : undefined);
  if (!derivation) {
    if (master.length === use.keySize) return { key: master, keyInfo: identify(recipient) };
    const problem = `The secret has ${master.length} bytes, and ${quote(use.uri)} takes ${use.keySize}.`;
    throw new LacreError("invalid-length", `${problem} Choose an algorithm of its size, or derivation: "hkdf".`);
  }
  const method = derivationMethod(derivation, recipient, use, context);
  if (secret === undefined && method.iterations === undefined) {
    throw invalidOption(
      'A password is quick to guess under any derivation but "pbkdf2". Use that, or a random secret.',
    );
  }
  const derived = await deriverOf(method, use, context).derive(master);
  return { key: derived, keyInfo: { derivedKeys: [{ derivation: method, masterKeyName: name }] } };
}

/** Says which key is the recipient's. A KeyValue would not do: xmlsec1 takes that for the key to decrypt with. */
export function identify({ name, key, includeKey = key?.certificate !== undefined }: LoadedRecipient): KeyInfo {
  const names = name === undefined ? [] : [name];
  if (!key || !includeKey) return { names };
  const { certificate, publicKey } = key;
  return { names, other: [certificate ? x509DataElement([certificate], "ds:") : derEncodedKeyElement(publicKey)] };
}

async function agreedKey(
  recipient: LoadedRecipient,
  { publicKey }: LoadedKey,
  use: KeyUse,
  context: Context,
): Promise<SharedKey> {
  const agreement =
    recipient.agreement === undefined
      ? AGREEMENTS.find((row) => takesKey(row, publicKey))
      : algorithmByName(AGREEMENTS, recipient.agreement, "key agreement");
  if (!agreement || !takesKey(agreement, publicKey)) {
    const problem = `A key of type ${publicKey.asymmetricKeyType} cannot be used for ${agreement?.name ?? "encryption"}.`;
    throw new LacreError("invalid-key", `${problem} Encryption takes RSA, EC, X25519, X448 and DH keys.`);
  }
  const derivation = chosenDerivation(recipient, agreement.derivation);
  const parameters = derivation
    ? { derivation: derivationMethod(derivation, recipient, use, context) }
    : { nonce: context.random(SALT_BYTES), digest: hashByName(recipient.digest ?? "sha256", context).uri };
  const method: AgreementMethod = { algorithm: allowed(agreement, context.allow).uri, ...parameters };
  const deriver = agreementDeriver(method, use, context);
  const ephemeral = await agreeEphemeral(publicKey, context.random);
  const parties = {
    originator: { other: [keyValueElement(ephemeral.publicKey, "ds:")] },
    recipient: identify(recipient),
  };
  return { key: await deriver.derive(ephemeral.secret), keyInfo: { agreements: [{ ...method, ...parties }] } };
}

const PARAMETERS: Record<DerivationName, readonly string[]> = {
  hkdf: ["salt", "info"],
  pbkdf2: ["salt", "iterations"],
  concatkdf: OTHER_INFO.map(([field]) => field),
};

type ChosenDerivation = DerivationOptions & { algorithm: string };

/** `usual` is the default for the kind of key. A parameter of another derivation is refused: it would bind nothing. */
export function chosenDerivation(
  { derivation }: LoadedRecipient,
  usual?: DerivationName,
): ChosenDerivation | undefined {
  const { algorithm: named, ...given }: DerivationOptions =
    typeof derivation === "object" ? { ...derivation } : { algorithm: derivation };
  const fields = Object.entries(given).flatMap(([field, value]) => (value === undefined ? [] : field));
  const [fitting] = Object.entries(PARAMETERS).find(([, known]) => fields.every((each) => known.includes(each))) ?? [];
  const algorithm = named ?? usual ?? (fields.length > 0 ? (fitting ?? "hkdf") : undefined);
  if (algorithm === undefined) return undefined;
  const { name } = algorithmByName(DERIVATIONS, algorithm, "key derivation");
  const stray = fields.find((field) => !PARAMETERS[name].includes(field));
  if (stray === undefined) return { ...given, algorithm };
  throw invalidOption(`The derivation "${name}" takes no ${quote(stray)}. Remove it, or set derivation.algorithm.`);
}

function derivationMethod(
  given: ChosenDerivation,
  { digest = "sha256" }: LoadedRecipient,
  { keySize }: KeyUse,
  context: Context,
): KeyDerivationMethod {
  const { name, uri: algorithm } = algorithmByName(DERIVATIONS, given.algorithm, "key derivation");
  const hash = hashByName(digest, context);
  if (name === "concatkdf") {
    // The first three fields are required, even if empty.
    const fields = { algorithmId: new Uint8Array(), partyVInfo: new Uint8Array(), ...given };
    fields.partyUInfo ??= context.random(SALT_BYTES);
    const attributes = OTHER_INFO.map(([field]) => [
      field,
      fields[field] && bitString(requireBytes(fields[field], field)),
    ]);
    return { algorithm, digest: hash.uri, ...Object.fromEntries(attributes) };
  }
  const prf = algorithmByName(HMACS, hash.name ?? hash.uri, "PRF").uri;
  const common = { algorithm, prf, salt: given.salt ?? context.random(SALT_BYTES), keyLength: keySize };
  return name === "hkdf"
    ? { ...common, info: given.info }
    : { ...common, iterations: given.iterations ?? PBKDF2_ROUNDS };
}

const bitString = (bytes: Uint8Array): string => (bytes.length > 0 ? `00${toText(bytes, "hex")}` : "");
