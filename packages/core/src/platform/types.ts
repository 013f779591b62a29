/** Node's names. "latin1" is one character for each byte, which the web's decoder of that name is not. */
export type Encoding = "utf8" | "latin1" | "utf16le" | "hex" | "base64" | "base64url";

/** A hash that is fed in pieces. Text is taken as UTF-8. */
export interface Hasher {
  update(data: Uint8Array | string): Hasher;
  digest(): Uint8Array;
}

/** A public-key signature algorithm with its parameters. */
export interface SignatureScheme {
  readonly family: "rsa" | "rsa-pss" | "ecdsa" | "dsa" | "ed25519" | "ed448";
  /** Such as "sha256". EdDSA has its own. */
  readonly hash?: string | undefined;
  /** For PSS, in bytes. By default the size of the hash. */
  readonly saltLength?: number | undefined;
  /** ECDSA's and DSA's r and s are in DER, as in certificates and CMS, not side by side as in XML. */
  readonly isDer?: boolean | undefined;
}

/** Not a boolean, so that a promise that nobody awaited cannot pass for a good signature. */
export type Verdict = "valid" | "invalid";

export type Compression = "deflate-raw" | "gzip";

/** PBKDF2's parameters. `length` is in bytes. */
export interface Stretching {
  readonly hash: string;
  readonly salt: Uint8Array;
  readonly rounds: number;
  readonly length: number;
}

export type Direction = "encrypt" | "decrypt";

/** The forms of an unencrypted private key. */
export type PrivateKeyForm = "pkcs8" | "pkcs1" | "sec1" | "dsa";

/** WebCrypto's `CryptoKey`, written out so that both the DOM's type and Node's fit. */
export interface WebCryptoKey {
  readonly type: string;
  readonly extractable: boolean;
  readonly algorithm: { readonly name: string };
  readonly usages: readonly string[];
}

/** The hashes that WebCrypto has, by Node's names. */
export const WEB_HASHES: ReadonlyMap<string | undefined, string> = new Map([
  ["sha1", "SHA-1"],
  ["sha256", "SHA-256"],
  ["sha384", "SHA-384"],
  ["sha512", "SHA-512"],
]);

/** One side of a key agreement, with a private key that is used once. */
export interface Party {
  readonly publicValue: Uint8Array;
  secretWith(theirs: Uint8Array): Uint8Array;
}
