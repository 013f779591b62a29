import type { KeyObject } from "node:crypto";
import { LacreError, loadPublicKey, quote, requireKeySize } from "@lacre/core";
import { attributeOf, type Element, hasName } from "@lacre/xml";
import { algorithmByUri, allowed, XENC, XENC11 } from "@lacre/xml/security";
import { AGREEMENTS, agree, inOurGroup, takesKey } from "../algorithms/agreements.ts";
import { type Cipher, ciphersWith, KEY_WRAPS, requireOnPlatform } from "../algorithms/ciphers.ts";
import { agreementDeriver, deriverOf, type KeyUse } from "../algorithms/derivations.ts";
import { paddingOf, rsaDecryptAsync, TRANSPORTS } from "../algorithms/rsa.ts";
import { describe, failure, malformed } from "../errors.ts";
import { DERIVED_KEY, DS_MORE_2021, ENCRYPTED_KEY } from "../model/names.ts";
import { readEncryptedKey } from "../model/read.ts";
import {
  derivationOf,
  keyInfoOf,
  methodOf,
  onlyChild,
  readAgreement,
  readChild,
  readName,
  requireMethod,
} from "../model/read-parts.ts";
import type { EncryptionMethod, KeyDerivationMethod } from "../model/types.ts";
import { Fit, fitOf } from "./hints.ts";
import { type HeldKey, isPair } from "./keys.ts";
import type { Locator } from "./locate.ts";
import type { DecryptOptions } from "./options.ts";
import { paddingsOf } from "./paddings.ts";
import { attempt, merge, type Plan, type Route, refused, route, type Wanted } from "./routes.ts";

export interface CarrierContext {
  readonly keys: readonly HeldKey[];
  readonly options: DecryptOptions;
  readonly locator: Locator;
  planKeyOf(user: Element, wanted: Wanted): Promise<Plan>;
  planMasterKey(name: string | undefined): Promise<Plan>;
  /** Counts private-key operations and PBKDF2 rounds against the call's limits. */
  spend(operations: number, rounds?: number): void;
}

/** Each further block of PBKDF2's output costs all its rounds again. */
const LONGEST_MASTER_KEY = 64;

/** The routes through one EncryptedKey, DerivedKey or AgreementMethod. */
export async function planCarrier(carrier: Element, wanted: Wanted, context: CarrierContext): Promise<Plan> {
  const planOther = hasName(carrier, DERIVED_KEY) ? planDerivedKey : planAgreement;
  const planner = hasName(carrier, ENCRYPTED_KEY) ? planEncryptedKey : planOther;
  const plan = await planner(carrier, wanted, context);
  const { recipient } = context.options;
  if (recipient === undefined || attributeOf(carrier, "Recipient") !== recipient) return plan;
  return { ...plan, routes: plan.routes.map((way) => ({ ...way, fit: () => way.fit() + Fit.ours + 1 })) };
}

/** The row for a symmetric EncryptionMethod, if it is allowed. */
export function cipherOf(
  method: EncryptionMethod,
  rows: readonly Cipher[],
  { allow }: Pick<DecryptOptions, "allow">,
): Cipher {
  const cipher = requireOnPlatform(allowed(algorithmByUri(rows, method.algorithm, "encryption"), allow));
  if (method.keyBits === undefined || method.keyBits === cipher.keySize * 8) return cipher;
  throw malformed(`KeySize says ${method.keyBits} bits, but ${quote(cipher.uri)} takes ${cipher.keySize * 8}.`);
}

async function planEncryptedKey(carrier: Element, wanted: Wanted, context: CarrierContext): Promise<Plan> {
  const algorithm = methodOf(carrier)?.algorithm;
  const ciphertext = await context.locator.ciphertext(carrier);
  const isTransport = TRANSPORTS.some(({ uri }) => uri === algorithm);
  const own = await (isTransport ? planTransport : planWrap)(carrier, ciphertext, wanted, context).catch(refused);
  const unwrappers = context.keys.filter(({ unwrapper }) => unwrapper);
  if (unwrappers.length === 0) return own;

  // An unwrapper may know algorithms that we do not, but gets none that the caller has not allowed.
  const wrap = symmetricRows(context).find(({ uri }) => uri === algorithm);
  if (wrap) allowed(wrap, context.options.allow);
  if (isTransport) paddingOf(requireMethod(carrier), context.options);
  context.spend(1);
  return merge([own, { routes: unwrappers.map((key) => unwrapperRoute(key, carrier, ciphertext, wanted)) }]);
}

const symmetricRows = ({ options }: CarrierContext): Cipher[] => [...KEY_WRAPS, ...ciphersWith(options.customCiphers)];

/** XML Encryption 1.1 §5.5. */
async function planTransport(
  carrier: Element,
  ciphertext: Uint8Array,
  wanted: Wanted,
  context: CarrierContext,
): Promise<Plan> {
  const paddings = paddingsOf(requireMethod(carrier), context.options);
  const keyInfo = keyInfoOf(carrier);
  const pairs = context.keys.filter(isPair).filter(({ privateKey }) => privateKey.asymmetricKeyType === "rsa");
  if (pairs.length > 0) context.spend(1);
  const plans = pairs.map((key) =>
    attempt(() => {
      requireKeySize(key.publicKey, context.options.allow);
      return paddings.map((padding) => {
        const run = (): Promise<Uint8Array> => rsaDecryptAsync(key.privateKey, padding, ciphertext, wanted.keySize);
        return route(wanted, run, { fit: () => fitOf(keyInfo, key), mayBeMadeUp: padding === "pkcs1" });
      });
    }),
  );
  return merge(plans);
}

/** §5.7. A cipher for data may encrypt a key too. */
async function planWrap(
  carrier: Element,
  ciphertext: Uint8Array,
  wanted: Wanted,
  context: CarrierContext,
): Promise<Plan> {
  const wrap = cipherOf(requireMethod(carrier), symmetricRows(context), context.options);
  return following(await context.planKeyOf(carrier, wrap), wanted, (kek) => wrap.decrypt(kek, ciphertext));
}

function unwrapperRoute(key: HeldKey, carrier: Element, value: Uint8Array, wanted: Wanted): Route {
  const encryptedKey = { ...readEncryptedKey(carrier), cipherData: { value } };
  const run = async (): Promise<Uint8Array> => {
    let unwrapped: unknown;
    try {
      unwrapped = await key.unwrapper?.unwrapKey(encryptedKey);
    } catch (error) {
      throw failure(describe(error));
    }
    if (unwrapped instanceof Uint8Array) return unwrapped;
    throw failure("The KeyUnwrapper gave no key.");
  };
  return route(wanted, run, { fit: () => fitOf(keyInfoOf(carrier), key) });
}

/** §3.5.2. */
async function planDerivedKey(carrier: Element, wanted: Wanted, context: CarrierContext): Promise<Plan> {
  const method = derivationOf(carrier);
  const deriver = deriverOf(method, useOf(wanted, method?.keyLength), context.options);
  const master = await context.planMasterKey(readChild(carrier, [XENC11, "MasterKeyName"], readName));
  // Limits bound what the sender asks of each of our keys, so holding more keys does not lower them.
  context.spend(0, (deriver.rounds ?? 0) * Math.ceil(master.routes.length / context.keys.length));
  return following(master, wanted, deriver.derive);
}

/** §5.6. */
async function planAgreement(carrier: Element, wanted: Wanted, context: CarrierContext): Promise<Plan> {
  const { keys, options } = context;
  const method = readAgreement(carrier);
  const agreement = allowed(algorithmByUri(AGREEMENTS, method.algorithm, "key agreement"), options.allow);
  const use = agreedUse(wanted, method.derivation);
  const deriver = agreementDeriver(method, use, options);
  const pairs = keys.filter(isPair).filter(({ publicKey }) => takesKey(agreement, publicKey));
  if (pairs.length === 0) return { routes: [] };

  context.spend(1);
  const originators = await originatorKeys(onlyChild(carrier, [XENC, "OriginatorKeyInfo"]), context);
  const recipientInfo = onlyChild(carrier, [XENC, "RecipientKeyInfo"]);
  context.spend(originators.length - 1, (deriver.rounds ?? 0) * originators.length);
  const plans = pairs.map((key) =>
    attempt(() => {
      const peers = originators.flatMap((originator) => inOurGroup(key.publicKey, originator) ?? []);
      if (peers.length > 0) requireKeySize(key.publicKey, options.allow);
      const fit = (): number => fitOf(recipientInfo, key);
      return peers.map((peer) => route(use, async () => deriver.derive(await agree(key.privateKey, peer)), { fit }));
    }),
  );
  return merge(plans);
}

/** The keys that an OriginatorKeyInfo holds, or else those of the caller's that it may be naming. */
async function originatorKeys(info: Element | undefined, { keys, locator }: CarrierContext): Promise<KeyObject[]> {
  const { names, publicKeys, certificates } = await locator.originator(info);
  if (publicKeys.length > 0) return publicKeys;
  if (certificates.length > 0) return certificates.map((certificate) => loadPublicKey(certificate));
  const named = keys.filter(({ name }) => name !== undefined && names.includes(name));
  const candidates = named.length > 0 ? named : keys.filter(({ privateKey }) => !privateKey);
  const found = candidates.flatMap(({ publicKey }) => publicKey ?? []);
  if (found.length > 0) return found;
  const problem = "The key agreement does not include the originator's public key.";
  throw new LacreError("no-matching-key", `${problem} Add it to keys as { name, publicKey }.`);
}

/** In Go's signedxml, HKDF's KeyLength sets the size of the wrapping key, whichever AES key wrap is named. */
function agreedUse(wanted: Wanted, { algorithm, keyLength }: Partial<KeyDerivationMethod> = {}): KeyUse {
  const isOverridden = algorithm === `${DS_MORE_2021}hkdf` && wanted.uri.startsWith(`${XENC}kw-aes`);
  return useOf(isOverridden && keyLength ? { uri: wanted.uri } : wanted, keyLength);
}

function useOf({ uri, keySize }: Wanted, keyLength: number | undefined): KeyUse {
  const size = keySize ?? (keyLength !== undefined && keyLength <= LONGEST_MASTER_KEY ? keyLength : undefined);
  if (size !== undefined) return { uri, keySize: size };
  throw malformed(`The key derivation needs a KeyLength of at most ${LONGEST_MASTER_KEY} bytes.`);
}

/** Each route of `plan`, with one more step. */
function following(plan: Plan, wanted: Wanted, step: (key: Uint8Array) => Uint8Array | Promise<Uint8Array>): Plan {
  return { ...plan, routes: plan.routes.map((way) => route(wanted, async () => step(await way.run()), way)) };
}
