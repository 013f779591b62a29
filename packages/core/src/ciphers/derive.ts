import { uint32 } from "../asn1/write.ts";
import { LacreError, quote } from "../errors.ts";
import { requireBytes } from "../guard.ts";
import { checkOptions, is, type OptionShape } from "../options.ts";
import { concatBytes, toBytes } from "../platform/bytes.ts";
import { hkdfBytes, pbkdf2Async } from "../platform/derive.ts";
import { createHash, digestSize } from "../platform/hashes.ts";
import { requireLength, type SecretKey, secretBytes } from "./secret-key.ts";

interface DerivationOptions {
  /** A name such as "sha256". */
  hash: string;
  /** Bytes to derive. */
  length: number;
}

export interface HkdfOptions extends DerivationOptions {
  salt?: Uint8Array | undefined;
  info?: Uint8Array | undefined;
}

export interface ConcatKdfOptions extends DerivationOptions {
  /** AlgorithmID, PartyUInfo, PartyVInfo and any supplementary information, already joined. */
  otherInfo: Uint8Array;
}

export interface Pbkdf2Options extends DerivationOptions {
  salt: Uint8Array;
  iterations: number;
}

/** HKDF's own bound on its output, in digests, which is ample for the others too. */
const MOST_DIGESTS = 255;
const LONGEST_HKDF_INFO = 1024;
const MOST_ITERATIONS = 2 ** 31 - 1;
const EMPTY = new Uint8Array();

const HKDF: OptionShape<HkdfOptions> = { hash: is.any, length: is.any, salt: is.any, info: is.any };

/**
 * HKDF, RFC 5869.
 *
 * @example
 * const kek = hkdf(sharedSecret, { hash: "sha256", salt, info, length: 32 });
 */
export function hkdf(secret: SecretKey, options: HkdfOptions): Uint8Array {
  checkOptions(options ?? {}, HKDF, "hkdf");
  const { hash, length } = checkDerivation(options);
  const salt = requireBytes(options.salt ?? EMPTY, "salt");
  const info = requireBytes(options.info ?? EMPTY, "info");
  requireLength(info, info.length <= LONGEST_HKDF_INFO, "HKDF's info", `at most ${LONGEST_HKDF_INFO} bytes`);
  return hkdfBytes(hash, secretBytes(secret), salt, info, length);
}

/** The one-step KDF of NIST SP 800-56A §5.8.1, which XML Encryption calls ConcatKDF. */
export function concatKdf(secret: SecretKey, options: ConcatKdfOptions): Uint8Array {
  const { hash, length } = checkDerivation(options);
  const [shared, otherInfo] = [secretBytes(secret), requireBytes(options.otherInfo, "otherInfo")];
  const blocks = Array.from({ length: Math.ceil(length / digestSize(hash)) }, (_, index) =>
    createHash(hash)
      .update(uint32(index + 1))
      .update(shared)
      .update(otherInfo)
      .digest(),
  );
  return concatBytes(blocks, length);
}

/** PBKDF2, RFC 8018 §5.2, off this thread. A string is taken as UTF-8. Bound `iterations` if a sender chose it. */
export async function pbkdf2(password: string | Uint8Array, options: Pbkdf2Options): Promise<Uint8Array> {
  const { hash, length } = checkDerivation(options);
  const { iterations } = options;
  if (!Number.isInteger(iterations) || iterations < 1 || iterations > MOST_ITERATIONS) {
    throw new LacreError("invalid-option", `iterations must be a whole number from 1 to ${MOST_ITERATIONS}.`);
  }
  const bytes =
    typeof password === "string" ? toBytes(password) : requireBytes(password, "A password that is not a string");
  const salt = requireBytes(options.salt, "salt");
  return pbkdf2Async(bytes, { hash, salt, rounds: iterations, length });
}

function checkDerivation(options: DerivationOptions): DerivationOptions {
  const { hash, length } = options ?? {};
  if (typeof hash !== "string") throw new LacreError("invalid-option", 'hash must be a name such as "sha256".');
  const unknown = `${quote(hash)} is not a hash to derive keys with. Use a name such as "sha256".`;
  const digestBytes = digestSize(hash);
  if (digestBytes === 0) throw new LacreError("unsupported-algorithm", unknown);
  const longest = digestBytes * MOST_DIGESTS;
  if (!Number.isInteger(length) || length < 1 || length > longest) {
    throw new LacreError("invalid-length", `length must be a whole number of bytes from 1 to ${longest}.`);
  }
  return { hash, length };
}
