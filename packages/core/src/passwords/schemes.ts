import { type Asn1, assertWellFormed } from "../asn1/read.ts";
import { Tag } from "../asn1/tags.ts";
import { LacreError } from "../errors.ts";
import { concatBytes } from "../platform/bytes.ts";
import { cipherKeySize } from "../platform/ciphers.ts";
import { pbkdf2Sync, scrypt } from "../platform/derive.ts";
import { hashRepeatedly, Purpose, pkcs12Kdf } from "./pkcs12-kdf.ts";

/** One password in both encodings: a single PKCS#12 file can need the two. */
export interface Password {
  utf8: Uint8Array;
  utf16: Uint8Array;
}

/** A way of encrypting with a password, with its parameters filled in. */
export interface Scheme {
  /** OpenSSL's name, or "rc2-cbc" with as many effective bits as the key has. */
  cipher: string;
  rounds: number;
  derive(password: Password): { key: Uint8Array; iv: Uint8Array };
}

type Cipher = readonly [name: string, keyBytes: number];

const PBKDF2 = "1.2.840.113549.1.5.12";
const SCRYPT = "1.3.6.1.4.1.11591.4.11";

const SCHEMES = new Map<string, (parameters: Asn1) => Scheme>([
  ["1.2.840.113549.1.5.13", pbes2],
  ["1.2.840.113549.1.5.3", pbes1("md5")],
  ["1.2.840.113549.1.5.10", pbes1("sha1")],
  ["1.2.840.113549.1.12.1.3", pkcs12Scheme(["des-ede3-cbc", 24])],
  ["1.2.840.113549.1.12.1.4", pkcs12Scheme(["des-ede-cbc", 16])],
  ["1.2.840.113549.1.12.1.5", pkcs12Scheme(["rc2-cbc", 16])],
  ["1.2.840.113549.1.12.1.6", pkcs12Scheme(["rc2-cbc", 5])],
]);

const PBES2_CIPHERS = new Map<string, Cipher>([
  ["2.16.840.1.101.3.4.1.2", ["aes-128-cbc", 16]],
  ["2.16.840.1.101.3.4.1.22", ["aes-192-cbc", 24]],
  ["2.16.840.1.101.3.4.1.42", ["aes-256-cbc", 32]],
  ["1.2.392.200011.61.1.1.1.2", ["camellia-128-cbc", 16]],
  ["1.2.392.200011.61.1.1.1.3", ["camellia-192-cbc", 24]],
  ["1.2.392.200011.61.1.1.1.4", ["camellia-256-cbc", 32]],
  ["1.2.840.113549.3.7", ["des-ede3-cbc", 24]],
  ["1.3.14.3.2.7", ["des-cbc", 8]],
]);

const HMAC_HASHES = new Map([
  ["1.2.840.113549.2.7", "sha1"],
  ["1.2.840.113549.2.8", "sha224"],
  ["1.2.840.113549.2.9", "sha256"],
  ["1.2.840.113549.2.10", "sha384"],
  ["1.2.840.113549.2.11", "sha512"],
]);

/** Reads the AlgorithmIdentifier of something encrypted with a password. */
export function readScheme(algorithm: Asn1): Scheme {
  return lookUp(SCHEMES, algorithm)(algorithm.child(1));
}

/** The row of `table` for an AlgorithmIdentifier. */
export function lookUp<T>(table: ReadonlyMap<string, T>, algorithm: Asn1): T {
  const id = algorithm.child(0).oid();
  const row = table.get(id);
  if (row === undefined) throw unsupportedProtection(id);
  return row;
}

export function unsupportedProtection(name: string): LacreError {
  return new LacreError(
    "unsupported-algorithm",
    `The file is protected with ${name}, which is not supported. Convert it with "openssl pkcs12 -legacy -in file ` +
      `-aes256" or, for a lone key, "openssl pkey -provider legacy -provider default -in file -aes256".`,
  );
}

/** OpenSSL's EVP_BytesToKey with MD5 and one round, behind PEM's DEK-Info header. */
export function traditionalPemScheme(cipher: string, iv: Uint8Array): Scheme {
  const keyBytes = cipher === "des-cbc" ? 8 : cipherKeySize(cipher);
  if (!keyBytes || !/^(?:aes|aria|camellia|des)-/.test(cipher)) throw unsupportedProtection(cipher);
  const derive: Scheme["derive"] = ({ utf8 }) => {
    const first = hashRepeatedly("md5", [utf8, iv.subarray(0, 8)], 1);
    const second = hashRepeatedly("md5", [first, utf8, iv.subarray(0, 8)], 1);
    return { key: concatBytes([first, second], keyBytes), iv };
  };
  return { cipher, rounds: 1, derive };
}

/** RFC 8018 §6.1, with DES. */
function pbes1(hash: string): (parameters: Asn1) => Scheme {
  return (parameters) => {
    const { salt, rounds } = saltAndRounds(parameters);
    const derive: Scheme["derive"] = ({ utf8 }) => {
      const digest = hashRepeatedly(hash, [utf8, salt], rounds);
      return { key: digest.subarray(0, 8), iv: digest.subarray(8, 16) };
    };
    return { cipher: "des-cbc", rounds, derive };
  };
}

/** RFC 8018 §6.2. */
function pbes2(parameters: Asn1): Scheme {
  const [cipher, keyBytes] = lookUp(PBES2_CIPHERS, parameters.child(1));
  const iv = parameters.child(1).child(1).octets();
  const kdf = parameters.child(0).child(0).oid();
  if (kdf !== PBKDF2 && kdf !== SCRYPT) throw unsupportedProtection(kdf);
  const settings = parameters.child(0).child(1);
  const { salt, rounds } = saltAndRounds(settings);
  if (kdf === SCRYPT) {
    const cost = { N: rounds, r: settings.child(2).number(), p: settings.child(3).number() };
    assertWellFormed(cost.r > 0 && cost.p > 0);
    const derive: Scheme["derive"] = ({ utf8 }) => ({ key: scrypt(utf8, salt, keyBytes, cost), iv });
    return { cipher, rounds: cost.N * cost.r * cost.p, derive };
  }
  const prf = settings.find(Tag.sequence);
  const hash = prf ? lookUp(HMAC_HASHES, prf) : "sha1";
  return {
    cipher,
    rounds,
    derive: ({ utf8 }) => ({ key: pbkdf2Sync(utf8, { hash, salt, rounds, length: keyBytes }), iv }),
  };
}

/** RFC 7292 appendix C. */
function pkcs12Scheme([cipher, keyBytes]: Cipher): (parameters: Asn1) => Scheme {
  return (parameters) => {
    const derivation = { hash: "sha1", ...saltAndRounds(parameters) };
    const derive: Scheme["derive"] = ({ utf16 }) => ({
      key: pkcs12Kdf(utf16, derivation, Purpose.key, keyBytes),
      iv: pkcs12Kdf(utf16, derivation, Purpose.iv, 8),
    });
    return { cipher, rounds: derivation.rounds, derive };
  };
}

function saltAndRounds(parameters: Asn1): { salt: Uint8Array; rounds: number } {
  const rounds = parameters.child(1).number();
  assertWellFormed(rounds > 0);
  return { salt: parameters.child(0).octets(), rounds };
}
