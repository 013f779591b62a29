import { randomBytes } from "node:crypto";
import { ALL_OPT_INS as allow } from "@lacre/core";
import { decrypt, encrypt, keySizeOf } from "@lacre/xmlenc";
import { expect } from "vitest";
import { CIPHERS, KEY_WRAPS } from "../../packages/xmlenc/src/algorithms/ciphers.ts";
import { keys, makeKey } from "./keys.ts";
import { ORDER } from "./signature-jobs.ts";

/** The platform encrypts for Node, decrypts what Node encrypted, and refuses it under another key. */
async function bothWays(needs, recipient, key, otherKey, algorithm = "aes256-gcm") {
  const options = { recipients: [recipient], algorithm, allow };
  const encrypted = await encrypt(ORDER, options);
  const id = needs.join(" ");
  const check = async (xml) => expect(await decrypt(xml, { keys: [key], allow })).toBe(ORDER);
  return [
    { id: `encrypts with ${id}`, needs: [...needs, "encrypting"], call: ["encrypt", ORDER, options], check },
    { id: `decrypts ${id}`, needs, call: ["decrypt", encrypted, { keys: [key], allow }] },
    {
      id: `refuses the wrong key for ${id}`,
      needs,
      call: ["decrypt", encrypted, { keys: [otherKey], allow }],
      code: "decryption-failed",
    },
  ];
}

const underSecret = (name, settings, algorithm) => {
  const [secret, other] = [randomBytes(keySizeOf(name)), randomBytes(keySizeOf(name))];
  return bothWays([name], { secret, ...settings }, { secret }, { secret: other }, algorithm);
};

const CRYPTO_KEYS = [
  ["rsa", { name: "RSA-OAEP", hash: "SHA-256" }, "decrypt", { algorithm: "rsa-oaep", digest: "sha256", mgf: "sha256" }],
  ["p256", { name: "ECDH", namedCurve: "P-256" }, "deriveBits"],
  ["x25519", { name: "X25519" }, "deriveBits"],
];

export async function encryptionJobs() {
  const stranger = await makeKey("rsa");
  const toKey = async (needs, name, settings) =>
    bothWays(
      needs,
      { publicKey: keys[name].publicKey, ...settings },
      keys[name].privateKey,
      (name === "rsa" ? stranger : await makeKey(name)).privateKey,
    );
  const oaep = ([digest, mgf]) =>
    toKey(["rsa-oaep", `oaep-${digest}`, `mgf1${mgf}`], "rsa", { algorithm: "rsa-oaep", digest, mgf });
  const password = (digest, iterations) =>
    bothWays(
      [`pbkdf2-${digest}`],
      { password: "contraseña", digest, derivation: { iterations } },
      { password: "contraseña" },
      { password: "other" },
    );
  const jobs = await Promise.all([
    ...CIPHERS.map(({ name }) => underSecret(name, { algorithm: "direct" }, name)),
    // Deno must lack the cipher whether or not the key unwraps, or a sender could tell the two apart.
    underSecret("aes192-gcm", { algorithm: "kw-aes192" }, "aes192-gcm"),
    ...KEY_WRAPS.map(({ name }) => underSecret(name, { algorithm: name })),
    ...["p256", "p384", "p521", "brainpool", "x25519", "x448", "dh"].map((name) => toKey([name], name)),
    ...["sha1", "sha224", "sha256", "sha384", "sha512"].map((hash) => oaep([hash, hash])),
    oaep(["sha256", "sha1"]),
    toKey(["rsa"], "rsa"),
    toKey(["rsa-1_5"], "rsa", { algorithm: "rsa-1_5" }),
    password("sha256", 100_001),
    password("sha224", 1000),
    ...CRYPTO_KEYS.map(async ([name, algorithm, usage, settings]) => {
      const encrypted = await encrypt(ORDER, {
        recipients: [{ publicKey: keys[name].publicKey, includeKey: true, ...settings }],
      });
      const call = ["decryptWithCryptoKey", encrypted, keys[name].pkcs8, algorithm, usage];
      return { id: `decrypts with a CryptoKey for ${algorithm.name}`, needs: ["unexportable-key"], call };
    }),
  ]);
  return jobs.flat();
}
