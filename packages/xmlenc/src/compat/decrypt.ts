/** xml-encryption's decryption is synchronous and has one RSA key, so it takes a shorter path than `decrypt`. */
import { isUtf8 } from "node:buffer";
import { checkLimit, type KeyInput, LacreError, loadPrivateKey, loadPublicKey, type OptIn, quote } from "@lacre/core";
import { attributeOf, type Element, findElements, hasName, type Node, type XmlInput } from "@lacre/xml";
import { type AlgorithmRow, algorithmByUri } from "@lacre/xml/security";
import { CIPHERS } from "../algorithms/ciphers.ts";
import { rsaDecrypt, TRANSPORTS } from "../algorithms/rsa.ts";
import { fitOf } from "../decrypt/hints.ts";
import { keyRetrievals, Locator } from "../decrypt/locate.ts";
import { paddingsOf } from "../decrypt/paddings.ts";
import { inOrder, once, refused, requireKeyLength } from "../decrypt/routes.ts";
import { decryptionFailed, invalidOption, malformed } from "../errors.ts";
import { ENCRYPTED_DATA, ENCRYPTED_KEY } from "../model/names.ts";
import { cipherDataOf, keyInfoOf, keyNamesIn, requireMethod } from "../model/read-parts.ts";
import { toNode } from "../tree/nodes.ts";

export interface DecryptOptions {
  /** The RSA private key. */
  key: KeyInput;
  /** Unless it is false, AES-CBC, Triple-DES and RSA-1_5 are refused. */
  disallowDecryptionWithInsecureAlgorithm?: boolean;
  /** Unless it is false, using one of those logs a warning. */
  warnInsecureAlgorithm?: boolean;
}

interface Candidate {
  unwrap(keySize?: number): Uint8Array;
  fit(): number;
}

const INSECURE: readonly OptIn[] = ["cbc", "tripledes", "rsa-1_5"];

export function decryptText(xml: XmlInput, options: DecryptOptions): string {
  const node = checkedInput(xml, options);
  const [data] = findElements(node, ENCRYPTED_DATA);
  if (!data) throw new LacreError("no-encrypted-data", "The XML has no EncryptedData element.");
  const cipher = admit(algorithmByUri(CIPHERS, requireMethod(data).algorithm, "encryption"), options);
  const ciphertext = cipherValueOf(data);
  return firstThatWorks(candidatesIn(node, data, options), ({ unwrap }) => {
    const plaintext = cipher.decrypt(requireKeyLength(unwrap(cipher.keySize), cipher.keySize), ciphertext);
    if (!isUtf8(plaintext)) throw decryptionFailed();
    return Buffer.from(plaintext).toString();
  });
}

export function decryptKey(xml: XmlInput, options: DecryptOptions): Buffer {
  const node = checkedInput(xml, options);
  const [data] = findElements(node, ENCRYPTED_DATA);
  return firstThatWorks(candidatesIn(node, data, options), ({ unwrap }) => Buffer.from(unwrap()));
}

function checkedInput(xml: XmlInput, options: DecryptOptions): Node {
  if (!options) throw invalidOption("must provide options");
  if (!xml) throw invalidOption("must provide XML to decrypt");
  if (!options.key) throw invalidOption("key option is mandatory: give an RSA private key");
  return toNode(xml, {});
}

function firstThatWorks<Result>(candidates: readonly Candidate[], use: (candidate: Candidate) => Result): Result {
  for (const candidate of candidates) {
    try {
      return use(candidate);
    } catch {
      // Why it failed depends on the private key.
    }
  }
  throw decryptionFailed();
}

function candidatesIn(node: Node, data: Element | undefined, options: DecryptOptions): Candidate[] {
  const privateKey = loadPrivateKey(options.key);
  if (privateKey.asymmetricKeyType !== "rsa") throw new LacreError("invalid-key", "key must be an RSA private key.");
  const routes: Candidate[] = [];
  let refusal: LacreError | undefined;
  for (const encryptedKey of encryptedKeysIn(node, data)) {
    try {
      const method = requireMethod(encryptedKey);
      admit(algorithmByUri(TRANSPORTS, method.algorithm, "key encryption"), options);
      const paddings = paddingsOf(method, { allow: INSECURE });
      const ciphertext = cipherValueOf(encryptedKey);
      const fit = once(() => fitOf(keyInfoOf(encryptedKey), { publicKey: loadPublicKey(privateKey) }));
      for (const padding of paddings) {
        routes.push({ unwrap: (keySize) => rsaDecrypt(privateKey, padding, ciphertext, keySize), fit });
      }
    } catch (error) {
      refusal ??= refused(error).refusal;
    }
  }
  return inOrder({ routes, refusal });
}

/** Those that the EncryptedData holds or is linked to, or failing that any in the input. */
function encryptedKeysIn(node: Node, data: Element | undefined): Element[] {
  const locator = new Locator(node, {});
  const keyInfo = data && keyInfoOf(data);
  const retrieved = keyRetrievals(keyInfo).map((method) => locator.byId(attributeOf(method, "URI", "")));
  const inside = keyInfo ? findElements(keyInfo, ENCRYPTED_KEY) : [];
  const linked = [
    ...inside,
    ...retrieved,
    ...locator.tokenKeys(keyInfo),
    ...locator.linkedKeys(keyNamesIn(keyInfo), data),
  ];
  const found = new Set(linked.length > 0 ? linked : findElements(node, ENCRYPTED_KEY));
  checkLimit(locator.limits, "encryptedKeys", found.size, "The number of encrypted keys");
  const keys = [...found].filter((key) => hasName(key, ENCRYPTED_KEY));
  if (keys.length === 0) throw malformed("The XML has no EncryptedKey.");
  return keys;
}

function cipherValueOf(holder: Element): Uint8Array {
  const data = cipherDataOf(holder);
  if ("value" in data) return data.value;
  throw new LacreError(
    "unresolved-reference",
    `For the CipherReference to ${quote(data.uri)}, use @lacre/xmlenc's decrypt.`,
  );
}

function admit<Row extends AlgorithmRow>(row: Row, options: DecryptOptions): Row {
  if (!row.optIns) return row;
  if (options.disallowDecryptionWithInsecureAlgorithm !== false) {
    // Programs written for xml-encryption look for the first sentence.
    const problem = `encryption algorithm ${row.uri} is not secure, fail to decrypt`;
    throw new LacreError(
      "opt-in-required",
      `${problem}. To accept it, set disallowDecryptionWithInsecureAlgorithm: false.`,
    );
  }
  const { warnInsecureAlgorithm = true } = options;
  if (warnInsecureAlgorithm) console.warn(`${row.uri} is not secure. Ask the sender for AES-GCM with RSA-OAEP.`);
  return row;
}
