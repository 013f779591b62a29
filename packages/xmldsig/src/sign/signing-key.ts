import type { KeyObject, X509Certificate } from "node:crypto";
import {
  assertKeyMatchesCertificate,
  derSignatureToRaw,
  type KeyInput,
  LacreError,
  loadCertificate,
  loadCertificates,
  loadPrivateKey,
  loadPublicKey,
  type OptIn,
  publicKeyParts,
  requireKeySize,
} from "@lacre/core";
import { boundAlgorithmOf, equalBytes, hash, isOpaque } from "@lacre/core/internal";
import { algorithmByName, allowed } from "@lacre/xml/security";
import { createSignature, isSignatureValid } from "../algorithms/primitives.ts";
import {
  type CustomSignatureAlgorithm,
  fits,
  keyTypeOf,
  type SignatureAlgorithm,
  type SignatureMethod,
  signatureMethods,
} from "../algorithms/signature-methods.ts";
import { loadSecret, type Secret } from "../options.ts";
import { isOnlySigning } from "./turns.ts";

export interface SignerRequest {
  /** The signature algorithm's URI. */
  readonly algorithm: string;
  /** The hash's name in node:crypto, and the hash of the data, for services that sign a digest. EdDSA has neither. */
  readonly hash?: string;
  readonly digest?: Uint8Array;
}

/** Signs with a key that is kept elsewhere. It gets the data itself, not hashed. ECDSA may come back as DER or as r‖s. */
export type Signer = (data: Uint8Array, request: SignerRequest) => Uint8Array | Promise<Uint8Array>;

/** Give one of `privateKey`, `secret` and `signer`. */
export interface SigningKeyOptions {
  privateKey?: KeyInput;
  /** Opens an encrypted `privateKey`. */
  password?: string;
  secret?: Secret;
  signer?: Signer;
  /** The signer's certificate. If it is a bundle, the others in it are its chain. */
  certificate?: KeyInput;
  /** Further certificates for KeyInfo. */
  chain?: readonly KeyInput[];
  /** For a `signer` that has no certificate. */
  publicKey?: KeyInput;
  /** By default the usual one for the key: rsa-sha256, ECDSA with a hash of the curve's size, EdDSA or hmac-sha256. */
  algorithm?: SignatureAlgorithm;
  allow?: readonly OptIn[];
  customSignatureAlgorithms?: readonly CustomSignatureAlgorithm[];
}

/** By key type, or by the identifier or name of a curve that calls for a longer hash: P-384 and P-521. */
const USUAL_ALGORITHMS = new Map<string, SignatureAlgorithm>([
  ["rsa", "rsa-sha256"],
  ["rsa-pss", "rsa-pss-sha256"],
  ["ec", "ecdsa-sha256"],
  ["1.3.132.0.34", "ecdsa-sha384"],
  ["1.3.132.0.35", "ecdsa-sha512"],
  ["secp384r1", "ecdsa-sha384"],
  ["secp521r1", "ecdsa-sha512"],
  ["ed25519", "ed25519"],
  ["ed448", "ed448"],
  ["dsa", "dsa-sha256"],
  ["secret", "hmac-sha256"],
]);

/** Whatever signs, with what may be published about it. */
export class SigningKey {
  readonly publicKey: KeyObject | undefined;
  /** The signer's own first. */
  readonly certificates: X509Certificate[] = [];
  readonly #signWith: KeyObject | Signer;
  readonly #options: SigningKeyOptions;

  constructor(options: SigningKeyOptions) {
    const { privateKey, password, secret, signer, certificate, chain = [], publicKey } = options;
    const given = [privateKey, secret, signer].filter((option) => option !== undefined);
    if (given.length !== 1) {
      throw new LacreError("invalid-option", "Give exactly one of `privateKey`, `secret` and a `signer` function.");
    }
    this.#options = options;
    this.#signWith =
      signer ?? (privateKey === undefined ? loadSecret(secret as Secret) : loadPrivateKey(privateKey, { password }));
    if (certificate !== undefined) {
      const own = loadCertificate(certificate);
      this.certificates.push(own);
      for (const input of [certificate, ...chain]) {
        for (const each of loadCertificates(input)) {
          if (!this.certificates.some((known) => known === each || equalBytes(known.raw, each.raw)))
            this.certificates.push(each);
        }
      }
      if (typeof this.#signWith !== "function") assertKeyMatchesCertificate(this.#signWith, own);
    }
    const held = privateKey === undefined ? undefined : (this.#signWith as KeyObject);
    const source = held && !isOpaque(held) ? held : (this.certificates[0] ?? publicKey ?? held);
    this.publicKey = source === undefined ? undefined : loadPublicKey(source);
    if (this.publicKey) requireKeySize(this.publicKey, options.allow);
  }

  /** The algorithm that the options name, or the usual one for the key. */
  chooseMethod(): SignatureMethod {
    const key = this.#knownKey;
    const {
      algorithm = key && (boundAlgorithmOf(key) ?? usualAlgorithm(this.publicKey ?? key)),
      allow,
      customSignatureAlgorithms,
    } = this.#options;
    if (algorithm)
      return allowed(algorithmByName(signatureMethods(customSignatureAlgorithms), algorithm, "signature"), allow);
    if (key) throw new LacreError("invalid-key", `A key of type ${keyTypeOf(key)} cannot sign.`);
    throw new LacreError(
      "invalid-option",
      "With a `signer`, give its `certificate`, its `publicKey` or the `algorithm`.",
    );
  }

  async sign(method: SignatureMethod, data: Uint8Array): Promise<Uint8Array> {
    const key = this.#knownKey;
    if (key && !fits(method, key)) {
      throw new LacreError(
        "invalid-key",
        `A key of type ${keyTypeOf(key)} cannot make a ${method.name ?? method.uri} signature.`,
      );
    }
    const signWith = this.#signWith;
    if (typeof signWith === "function") return askSigner(signWith, method, data, key);
    const signature = requireSignature(await createSignature(method, data, signWith, !isOnlySigning()));
    // A browser does not show a CryptoKey's public half, so only its signature tells whether the certificate is its own.
    const claimed = isOpaque(signWith) && this.publicKey && !isOpaque(this.publicKey) && this.publicKey;
    if (!claimed || (await isSignatureValid(method, data, signature, claimed))) return signature;
    throw new LacreError("key-mismatch", "The CryptoKey does not match the certificate or public key given with it.");
  }

  requireCertificates(): X509Certificate[] {
    if (this.certificates.length > 0) return this.certificates;
    throw new LacreError("invalid-option", "KeyInfo is to hold a certificate. Pass `certificate`.");
  }

  requirePublicKey(): KeyObject {
    if (this.publicKey) return this.publicKey;
    throw new LacreError("invalid-option", "KeyInfo is to hold a public key. Pass `publicKey` or `certificate`.");
  }

  get #knownKey(): KeyObject | undefined {
    return typeof this.#signWith === "function" ? this.publicKey : this.#signWith;
  }
}

function usualAlgorithm(key: KeyObject): SignatureAlgorithm | undefined {
  const parts = key.asymmetricKeyType === "ec" && !isOpaque(key) ? publicKeyParts(key) : undefined;
  const curve = isOpaque(key) ? key.asymmetricKeyDetails?.namedCurve : parts?.type === "ec" && parts.curveOid;
  return (curve && USUAL_ALGORITHMS.get(curve)) || USUAL_ALGORITHMS.get(keyTypeOf(key));
}

/** The answer is checked where it can be, so that a wrong key or padding fails here and not at the receiver. */
async function askSigner(
  signer: Signer,
  method: SignatureMethod,
  data: Uint8Array,
  publicKey: KeyObject | undefined,
): Promise<Uint8Array> {
  const mayBeDer = method.family === "ecdsa" || method.family === "dsa";
  if (mayBeDer && !publicKey) {
    throw new LacreError(
      "invalid-option",
      `A ${method.name} signer needs its \`certificate\` or \`publicKey\`, to size r and s.`,
    );
  }
  let answer: unknown;
  try {
    answer = await signer(data, {
      algorithm: method.uri,
      hash: method.hash,
      digest: method.hash && hash(method.hash, data),
    });
  } catch (cause) {
    throw new LacreError("signer-failed", "The signer failed. Its own error is this one's `cause`.", { cause });
  }
  const signature = requireSignature(answer);
  if (!publicKey || (await isSignatureValid(method, data, signature, publicKey))) return signature;
  const converted = mayBeDer && fromDer(signature, publicKey);
  if (converted && (await isSignatureValid(method, data, converted, publicKey))) return converted;
  const advice = "Check its key and padding, and that it hashes the data exactly once.";
  throw new LacreError(
    "signer-failed",
    `The signer's answer is not a valid ${method.name ?? method.uri} signature. ${advice}`,
  );
}

function requireSignature(answer: unknown): Uint8Array {
  const signature = answer instanceof ArrayBuffer ? new Uint8Array(answer) : answer;
  if (signature instanceof Uint8Array && signature.length > 0) return signature;
  throw new LacreError("signer-failed", "The signer must return the signature as bytes.");
}

function fromDer(signature: Uint8Array, publicKey: KeyObject): Uint8Array | undefined {
  try {
    return derSignatureToRaw(signature, publicKey);
  } catch (error) {
    if (error instanceof LacreError) return undefined;
    throw error;
  }
}
