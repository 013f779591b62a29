/** The algorithm identifiers of SubjectPublicKeyInfo: RFC 3279, RFC 4055, RFC 5480, RFC 8410 and PKCS #3. */
export const KEY_OIDS = {
  rsa: "1.2.840.113549.1.1.1",
  rsaPss: "1.2.840.113549.1.1.10",
  dsa: "1.2.840.10040.4.1",
  dh: "1.2.840.113549.1.3.1",
  dhX942: "1.2.840.10046.2.1",
  ec: "1.2.840.10045.2.1",
  x25519: "1.3.101.110",
  x448: "1.3.101.111",
  ed25519: "1.3.101.112",
  ed448: "1.3.101.113",
} as const;

/** Key sizes in bytes, for the types whose keys are plain byte strings. */
export const RAW_KEY_BYTES = { x25519: 32, x448: 56, ed25519: 32, ed448: 57 } as const;

export type RawKeyType = keyof typeof RAW_KEY_BYTES;

/** node:crypto's name for each hash, by its identifier. */
export const HASHES: ReadonlyMap<string, string> = new Map([
  ["1.2.840.113549.2.5", "md5"],
  ["1.3.14.3.2.26", "sha1"],
  ["2.16.840.1.101.3.4.2.1", "sha256"],
  ["2.16.840.1.101.3.4.2.2", "sha384"],
  ["2.16.840.1.101.3.4.2.3", "sha512"],
  ["2.16.840.1.101.3.4.2.4", "sha224"],
]);

/** The curves that every platform has, by identifier, with Node's name and WebCrypto's. */
export const CURVES: ReadonlyMap<string, { name: string; webName: string; bits: number }> = new Map([
  ["1.2.840.10045.3.1.7", { name: "prime256v1", webName: "P-256", bits: 256 }],
  ["1.3.132.0.34", { name: "secp384r1", webName: "P-384", bits: 384 }],
  ["1.3.132.0.35", { name: "secp521r1", webName: "P-521", bits: 521 }],
]);
