import { decodeBytes, type TextEncoding } from "../encoding.ts";
import { LacreError } from "../errors.ts";
import { requireBytes } from "../guard.ts";
import { checkOptionsIfAny, is, type OptionShape } from "../options.ts";
import { toBytes, toText } from "../platform/bytes.ts";
import { aesWrapper, type KeyWrapper } from "./aes-wrap.ts";
import { aes, NOT_AUTHENTIC, requireLength, type SecretKey, secretBytes, tripleDes } from "./secret-key.ts";
import { tripleDesWrapper } from "./triple-des-wrap.ts";

export interface KeyWrapOptions<Encoding extends TextEncoding | undefined = TextEncoding | undefined> {
  /** The wrapped key is text in this encoding, not bytes. */
  encoding?: Encoding;
}

export interface AesKeyWrapOptions<Encoding extends TextEncoding | undefined = TextEncoding | undefined>
  extends KeyWrapOptions<Encoding> {
  /** In place of A6A6A6A6A6A6A6A6: 8 bytes, or a big-endian 64-bit number. */
  iv?: Uint8Array | bigint | undefined;
}

/** Text if an encoding was given, and otherwise bytes. */
export type WrappedKey<Encoding> = Encoding extends TextEncoding ? string : Uint8Array;

interface Wrapper {
  cipher: KeyWrapper;
  /** A key has `shortestKey` bytes or more, in steps of `keyStep`. A wrapped one always goes in steps of 8. */
  shortestKey: number;
  keyStep: number;
  shortestWrapped: number;
}

const DEFAULT_IV = new Uint8Array(8).fill(0xa6);
const PADDED_IV = Uint8Array.of(0xa6, 0x59, 0x59, 0xa6);

const OPTIONS: OptionShape<AesKeyWrapOptions> = { encoding: is.any, iv: is.any };

/**
 * AES key wrap, RFC 3394. The key has 16 bytes or more in steps of 8, whatever the size of `kek`.
 *
 * @example
 * const wrapped = aesKeyWrap(kek, key, { encoding: "base64" });
 * const unwrapped = aesKeyUnwrap(kek, wrapped, { encoding: "base64" });
 */
export function aesKeyWrap<Encoding extends TextEncoding | undefined = undefined>(
  kek: SecretKey,
  key: SecretKey,
  options?: AesKeyWrapOptions<Encoding>,
): WrappedKey<Encoding> {
  return wrap(rfc3394(kek, options?.iv), key, options);
}

/** Reverses `aesKeyWrap`. Throws `not-authentic` if the data was altered, or `kek` or the IV is wrong. */
export function aesKeyUnwrap(kek: SecretKey, wrapped: Uint8Array | string, options?: AesKeyWrapOptions): Uint8Array {
  return unwrap(rfc3394(kek, options?.iv), wrapped, options);
}

/** AES key wrap with padding, RFC 5649, for a key of any length from 1 byte. */
export function aesKeyWrapPadded<Encoding extends TextEncoding | undefined = undefined>(
  kek: SecretKey,
  key: SecretKey,
  options?: KeyWrapOptions<Encoding>,
): WrappedKey<Encoding> {
  return wrap(rfc5649(kek), key, options);
}

/** Reverses `aesKeyWrapPadded`. */
export function aesKeyUnwrapPadded(kek: SecretKey, wrapped: Uint8Array | string, options?: KeyWrapOptions): Uint8Array {
  return unwrap(rfc5649(kek), wrapped, options);
}

/** Triple-DES key wrap, RFC 3217, as XML Encryption uses it: no parity bits are set, so it carries AES keys too. */
export function tripleDesKeyWrap<Encoding extends TextEncoding | undefined = undefined>(
  kek: SecretKey,
  key: SecretKey,
  options?: KeyWrapOptions<Encoding>,
): WrappedKey<Encoding> {
  return wrap(rfc3217(kek), key, options);
}

/** Reverses `tripleDesKeyWrap`. */
export function tripleDesKeyUnwrap(kek: SecretKey, wrapped: Uint8Array | string, options?: KeyWrapOptions): Uint8Array {
  return unwrap(rfc3217(kek), wrapped, options);
}

function rfc3394(secret: SecretKey, iv: Uint8Array | bigint = DEFAULT_IV): Wrapper {
  return { cipher: aesWrapper(aes(secret).key, readIv(iv)), shortestKey: 16, keyStep: 8, shortestWrapped: 24 };
}

function rfc5649(secret: SecretKey): Wrapper {
  return { cipher: aesWrapper(aes(secret).key, PADDED_IV), shortestKey: 1, keyStep: 1, shortestWrapped: 16 };
}

function rfc3217(secret: SecretKey): Wrapper {
  return { cipher: tripleDesWrapper(tripleDes(secret).key), shortestKey: 16, keyStep: 8, shortestWrapped: 32 };
}

function wrap<Encoding extends TextEncoding | undefined>(
  wrapper: Wrapper,
  key: SecretKey,
  options?: KeyWrapOptions<Encoding>,
): WrappedKey<Encoding> {
  checkOptionsIfAny(options, OPTIONS, "a key wrap");
  const bytes = secretBytes(key);
  requireSteps(bytes, "The key to wrap", wrapper.shortestKey, wrapper.keyStep);
  const encoding = options?.encoding;
  // Decoding nothing refuses an encoding that unwrapping would refuse.
  if (encoding !== undefined) decodeBytes("", encoding);
  const wrapped = wrapper.cipher.wrap(bytes);
  return (encoding ? toText(wrapped, encoding) : wrapped) as WrappedKey<Encoding>;
}

function unwrap(wrapper: Wrapper, wrapped: Uint8Array | string, options?: KeyWrapOptions): Uint8Array {
  checkOptionsIfAny(options, OPTIONS, "a key wrap");
  const bytes = readWrapped(wrapped, options?.encoding);
  requireSteps(bytes, "The wrapped key", wrapper.shortestWrapped, 8);
  const key = wrapper.cipher.unwrap(bytes);
  if (!key) throw new LacreError("not-authentic", NOT_AUTHENTIC);
  return key;
}

function readWrapped(wrapped: Uint8Array | string, encoding: TextEncoding | undefined): Uint8Array {
  if (typeof wrapped !== "string") return requireBytes(wrapped, "The wrapped key");
  if (encoding) return decodeBytes(wrapped, encoding, "The wrapped key");
  throw new LacreError("invalid-option", 'The wrapped key is text. Give its encoding: "hex", "base64" or "base64url".');
}

function readIv(iv: Uint8Array | bigint): Uint8Array {
  if (typeof iv === "bigint") {
    if (BigInt.asUintN(64, iv) === iv) return toBytes(iv.toString(16).padStart(16, "0"), "hex");
    throw new LacreError("invalid-length", "An IV given as a bigint must be from 0 to 2 ** 64 - 1.");
  }
  const bytes = requireBytes(iv, "An IV that is not a bigint");
  requireLength(bytes, bytes.length === 8, "The IV", "8 bytes");
  return bytes;
}

function requireSteps(bytes: Uint8Array, what: string, shortest: number, step: number): void {
  if (bytes.length >= shortest && bytes.length % step === 0) return;
  const expected = step === 1 ? `${shortest} byte or more` : `${shortest} bytes or more, in steps of ${step}`;
  requireLength(bytes, false, what, expected);
}
