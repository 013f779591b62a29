import type { KeyObject } from "node:crypto";
import type { OptIn } from "@lacre/core";
import { type AlgorithmRow, algorithmByName, DIGESTS, type DigestName, DS, DS_MORE, DS11 } from "@lacre/xml/security";

const MORE_2007 = "http://www.w3.org/2007/05/xmldsig-more#";
const MORE_2021 = "http://www.w3.org/2021/04/xmldsig-more#";

/** RSA-PSS with its parameters in the document (RFC 9231 §2.3.9). The other PSS identifiers fix them. */
export const PARAMETERIZED_PSS = `${MORE_2007}rsa-pss`;

type Family = keyof typeof KEY_TYPES;

/** For each family, the types of key that it takes. */
const KEY_TYPES = {
  rsa: ["rsa"],
  "rsa-pss": ["rsa", "rsa-pss"],
  ecdsa: ["ec"],
  dsa: ["dsa"],
  ed25519: ["ed25519"],
  ed448: ["ed448"],
  hmac: ["secret"],
} as const;

const ROWS = [
  ["rsa", "sha256", `${DS_MORE}rsa-sha256`],
  ["rsa", "sha384", `${DS_MORE}rsa-sha384`],
  ["rsa", "sha512", `${DS_MORE}rsa-sha512`],
  ["rsa", "sha224", `${DS_MORE}rsa-sha224`],
  ["rsa", "sha1", `${DS}rsa-sha1`],
  ["rsa", "md5", `${DS_MORE}rsa-md5`],
  ["rsa", "ripemd160", `${DS_MORE}rsa-ripemd160`],
  ["rsa-pss", "sha256", `${MORE_2007}sha256-rsa-MGF1`],
  ["rsa-pss", "sha384", `${MORE_2007}sha384-rsa-MGF1`],
  ["rsa-pss", "sha512", `${MORE_2007}sha512-rsa-MGF1`],
  ["rsa-pss", "sha224", `${MORE_2007}sha224-rsa-MGF1`],
  ["rsa-pss", "sha3-224", `${MORE_2007}sha3-224-rsa-MGF1`],
  ["rsa-pss", "sha3-256", `${MORE_2007}sha3-256-rsa-MGF1`],
  ["rsa-pss", "sha3-384", `${MORE_2007}sha3-384-rsa-MGF1`],
  ["rsa-pss", "sha3-512", `${MORE_2007}sha3-512-rsa-MGF1`],
  ["rsa-pss", "sha1", `${MORE_2007}sha1-rsa-MGF1`],
  ["rsa-pss", "md5", `${MORE_2007}md5-rsa-MGF1`],
  ["rsa-pss", "ripemd160", `${MORE_2007}ripemd160-rsa-MGF1`],
  ["ecdsa", "sha256", `${DS_MORE}ecdsa-sha256`],
  ["ecdsa", "sha384", `${DS_MORE}ecdsa-sha384`],
  ["ecdsa", "sha512", `${DS_MORE}ecdsa-sha512`],
  ["ecdsa", "sha224", `${DS_MORE}ecdsa-sha224`],
  ["ecdsa", "sha3-224", `${MORE_2021}ecdsa-sha3-224`],
  ["ecdsa", "sha3-256", `${MORE_2021}ecdsa-sha3-256`],
  ["ecdsa", "sha3-384", `${MORE_2021}ecdsa-sha3-384`],
  ["ecdsa", "sha3-512", `${MORE_2021}ecdsa-sha3-512`],
  ["ecdsa", "sha1", `${DS_MORE}ecdsa-sha1`],
  ["ecdsa", "ripemd160", `${MORE_2007}ecdsa-ripemd160`],
  ["ed25519", undefined, `${MORE_2021}eddsa-ed25519`],
  ["ed448", undefined, `${MORE_2021}eddsa-ed448`],
  ["dsa", "sha256", `${DS11}dsa-sha256`, `${DS}dsa-sha256`],
  ["dsa", "sha1", `${DS}dsa-sha1`],
  ["hmac", "sha256", `${DS_MORE}hmac-sha256`],
  ["hmac", "sha384", `${DS_MORE}hmac-sha384`],
  ["hmac", "sha512", `${DS_MORE}hmac-sha512`],
  ["hmac", "sha224", `${DS_MORE}hmac-sha224`],
  ["hmac", "sha1", `${DS}hmac-sha1`],
  ["hmac", "md5", `${DS_MORE}hmac-md5`],
  ["hmac", "ripemd160", `${DS_MORE}hmac-ripemd160`],
] as const satisfies readonly (readonly [Family, DigestName | undefined, uri: string, alias?: string])[];

type NameOf<Row> = Row extends readonly [infer Kind extends string, infer Hash, ...unknown[]]
  ? Hash extends string
    ? `${Kind}-${Hash}`
    : Kind
  : never;

/** A short name or a URI. */
export type SignatureAlgorithm = NameOf<(typeof ROWS)[number]> | (string & {});

/** A signature algorithm that a caller adds. */
export interface CustomSignatureAlgorithm {
  readonly uri: string;
  /** The only keys that it is given: "secret", or an `asymmetricKeyType` such as "rsa" or "ec". */
  readonly keyType: string;
  sign?(data: Uint8Array, key: KeyObject): Uint8Array | Promise<Uint8Array>;
  verify(data: Uint8Array, signature: Uint8Array, key: KeyObject): boolean | Promise<boolean>;
}

export interface SignatureMethod extends AlgorithmRow {
  readonly family?: Family;
  readonly hash?: DigestName;
  readonly keyTypes: readonly string[];
  /** For HMAC, the bytes of the MAC that are kept; for PSS, the bytes of salt. By default the size of the hash. */
  readonly length?: number;
  readonly custom?: CustomSignatureAlgorithm;
}

export function builtInMethod(
  family: Family,
  hash: DigestName | undefined,
  uri: string,
  ...aliases: string[]
): SignatureMethod {
  const digest: AlgorithmRow | undefined = hash && algorithmByName(DIGESTS, hash, "digest");
  const optIns: OptIn[] = [...(family === "dsa" ? (["dsa"] as const) : []), ...(digest?.optIns ?? [])];
  const name = hash ? `${family}-${hash}` : family;
  return { name, uri, aliases, optIns, family, hash, keyTypes: KEY_TYPES[family] };
}

export const SIGNATURE_METHODS: readonly SignatureMethod[] = [
  ...ROWS.map(([family, hash, uri, ...aliases]) => builtInMethod(family, hash, uri, ...aliases)),
  { ...builtInMethod("rsa-pss", "sha256", PARAMETERIZED_PSS), name: "rsa-pss" },
];

export function signatureMethods(custom: readonly CustomSignatureAlgorithm[] | undefined): readonly SignatureMethod[] {
  if (!custom) return SIGNATURE_METHODS;
  return [...custom.map((row) => ({ uri: row.uri, keyTypes: [row.keyType], custom: row })), ...SIGNATURE_METHODS];
}

export const keyTypeOf = (key: KeyObject): string => key.asymmetricKeyType ?? key.type;

/** This is what keeps a public key from ever being used as an HMAC secret. */
export const fits = (method: SignatureMethod, key: KeyObject): boolean => method.keyTypes.includes(keyTypeOf(key));

export const hashSize = ({ hash = "sha256" }: SignatureMethod): number => algorithmByName(DIGESTS, hash, "digest").size;
