import { type BinaryLike, createPrivateKey, createPublicKey, type KeyLike, KeyObject } from "node:crypto";
import { decodeBytes, LacreError, loadPrivateKey, loadPublicKey, type OptIn } from "@lacre/core";
import { hash, orRefuse, toText } from "@lacre/core/internal";
import { allowed } from "@lacre/xml/security";
import type * as xmlCrypto from "xml-crypto";
import type { DigestMethod } from "../algorithms/digests.ts";
import { fits, type SignatureMethod } from "../algorithms/signature-methods.ts";
import { createSignatureSync, isSignatureValidSync } from "../algorithms/synchronous.ts";
import { loadSecret, type Secret } from "../options.ts";

export function hashClass(method: DigestMethod, allow: readonly OptIn[]): new () => xmlCrypto.HashAlgorithm {
  return class {
    getAlgorithmName = (): string => method.uri;
    getHash = (xml: string): string => toText(hash(allowed(method, allow).name as string, xml), "base64");
  };
}

export function signatureClass(
  method: SignatureMethod,
  allow: readonly OptIn[],
): new () => xmlCrypto.SignatureAlgorithm {
  const isHmac = method.family === "hmac";
  return class {
    getAlgorithmName = (): string => method.uri;

    getSignature = withOptionalCallback((data: BinaryLike, input: KeyLike): string => {
      const key = isHmac ? loadSecret(input as Secret) : loadPrivateKey(described(input, createPrivateKey));
      if (!fits(method, key)) throw new LacreError("invalid-key", `The key cannot make a ${method.name} signature.`);
      return Buffer.from(createSignatureSync(allowed(method, allow), Buffer.from(data as string), key)).toString(
        "base64",
      );
    });

    verifySignature = withOptionalCallback((data: string, input: KeyLike, value: string): boolean => {
      const key = isHmac ? loadSecret(input as Secret) : loadPublicKey(described(input, createPublicKey));
      return isSignatureValidSync(
        allowed(method, allow),
        Buffer.from(data),
        decodeBytes(value, "base64", "SignatureValue"),
        key,
      );
    });
  };
}

/** xml-crypto gives its key straight to node:crypto, which also takes forms such as `{ key, passphrase }`. */
function described(input: KeyLike, create: (description: { key: string }) => KeyObject): KeyLike {
  if (typeof input !== "object" || !("key" in input)) return input;
  if (input.key instanceof KeyObject) return input.key;
  const problem = "The key cannot be read. Check its passphrase, format and type.";
  return orRefuse("invalid-key", problem, () => create(input as unknown as { key: string }));
}

/** xml-crypto passes a callback as one more argument when its own caller gave one. */
function withOptionalCallback<Inputs extends unknown[], Result>(
  run: (...inputs: Inputs) => Result,
): (...inputs: unknown[]) => Result {
  return (...inputs) => {
    const callback = inputs[run.length] as xmlCrypto.ErrorFirstCallback<Result> | undefined;
    if (!callback) return run(...(inputs as Inputs));
    let result: Result | undefined;
    let failure: Error | null = null;
    try {
      result = run(...(inputs as Inputs));
    } catch (error) {
      failure = error as Error;
    }
    callback(failure, result);
    return result as Result;
  };
}
