import { swapPairs } from "../asn1/read.ts";
import { LacreError } from "../errors.ts";
import { checkLimit, type Limits } from "../limits.ts";
import { allocBytes, toBytes, toText } from "../platform/bytes.ts";
import { decryptBlocks } from "../platform/ciphers.ts";
import { repeated } from "./pkcs12-kdf.ts";
import { type Password, type Scheme, unsupportedProtection } from "./schemes.ts";

/** A PKCS#12 file hashes its password for the MAC, the certificates and the key. */
const DERIVATIONS_PER_FILE = 3;
const MOST_DERIVATIONS = 256;

/** Every way in which a tool may have turned `password` into bytes, the standard one first. */
export function passwordForms(password: string | undefined): Password[] {
  const text = password ?? "";
  if (typeof text !== "string") throw new LacreError("invalid-option", "The password must be a string.");
  const terminated = (characters: string): Uint8Array => swapPairs(toBytes(`${characters}\0`, "utf16le"));
  // "ñ" is one code point or two, depending on the keyboard.
  const spellings = new Set([text, text.normalize("NFC"), text.normalize("NFD")]);
  const forms = [...spellings].map((spelling) => ({ utf8: toBytes(spelling), utf16: terminated(spelling) }));
  const utf8 = toBytes(text);
  // OpenSSL before 1.1 widened each UTF-8 byte, and some tools write no terminator for an empty password.
  if (utf8.length !== text.length) forms.push({ utf8, utf16: terminated(toText(utf8, "latin1")) });
  if (text === "") forms.push({ utf8, utf16: allocBytes(0) });
  return forms;
}

/** Makes a function to call before each derivation, which bounds that one and their sum. */
export function roundCounter(limits: Readonly<Limits>): (rounds: number) => void {
  let total = 0;
  return (rounds) => {
    total += Math.max(rounds, limits.pbkdf2Rounds / MOST_DERIVATIONS);
    const amount = Math.max(rounds, total / DERIVATIONS_PER_FILE);
    checkLimit(limits, "pbkdf2Rounds", amount, "The number of password hashing rounds that the file asks for");
  };
}

/** The plaintext, or undefined if its padding shows that the password is wrong. */
export function decryptNow(scheme: Scheme, ciphertext: Uint8Array, password: Password): Uint8Array | undefined {
  if (scheme.cipher === "rc2-cbc") throw unsupportedProtection("RC2");
  const { key, iv } = scheme.derive(password);
  // Single DES and two-key Triple-DES are Triple-DES with a key repeated, and not every platform has them by name.
  const isShortDes = scheme.cipher === "des-cbc" || scheme.cipher === "des-ede-cbc";
  const [cipher, fullKey] = isShortDes ? ["des-ede3-cbc", repeated(key, 24)] : [scheme.cipher, key];
  const plaintext = decryptBlocks(cipher, fullKey, iv, ciphertext);
  if (!cipher.endsWith("cbc")) return plaintext;
  const count = plaintext.at(-1) ?? 0;
  const isPadded = count > 0 && count <= iv.length && plaintext.subarray(-count).every((byte) => byte === count);
  return isPadded && ciphertext.length % iv.length === 0 ? plaintext.subarray(0, -count) : undefined;
}

/** As `decryptNow`, and with RC2 too. */
export async function decryptWithAny(
  scheme: Scheme,
  ciphertext: Uint8Array,
  password: Password,
): Promise<Uint8Array | undefined> {
  if (scheme.cipher !== "rc2-cbc") return decryptNow(scheme, ciphertext, password);
  // Just these parts: the whole library is slow to load, and its require("crypto") fails in a bundled ES module.
  const { default: rc2 } = await import("node-forge/lib/rc2.js");
  const { default: util } = await import("node-forge/lib/util.js");
  const { key, iv } = scheme.derive(password);
  const decipher = rc2.createDecryptionCipher(toText(key, "latin1"), key.length * 8);
  decipher.start(toText(iv, "latin1"));
  decipher.update(util.createBuffer(toText(ciphertext, "latin1")));
  return decipher.finish() ? toBytes(decipher.output.getBytes(), "latin1") : undefined;
}
