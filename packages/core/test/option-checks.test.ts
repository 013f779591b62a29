import { generateKeyPairSync } from "node:crypto";
import * as core from "@lacre/core";
import { expect, it } from "vitest";

const key = new Uint8Array(32);
const { privateKey } = generateKeyPairSync("ed25519");
const { certificate } = await core.createSelfSignedCertificate({ commonName: "Test", privateKey });

it.each([
  ["iv", () => core.aesKeyWrap(key, key, { IV: 1n })],
  ["encoding", () => core.aesKeyUnwrap(key, key, { encodnig: "hex" })],
  ["iv", () => core.aesGcmEncrypt(key, key, { nonce: key.subarray(0, 12) })],
  ["salt", () => core.hkdf(key, { hash: "sha256", length: 16, Salt: key })],
  ["password", () => core.loadPrivateKey(privateKey, { passphrase: "secret" })],
  ["password", () => core.loadKeys(privateKey, { pasword: "secret" })],
  ["warnDays", () => core.checkExpiry(certificate, { warningDays: 1, warnDay: 1 })],
  ["organization", () => core.createSelfSignedCertificate({ commonName: "Test", organisation: "Co" })],
])("a misspelt %s is refused, not ignored", async (meant, call) => {
  await expect(async () => call()).rejects.toMatchObject({
    code: "invalid-option",
    message: expect.stringContaining(`mean ${meant}?`),
  });
});

it("an encoding in place of the options is refused", () => {
  expect(() => core.aesKeyWrap(key, key, "hex")).toThrow("must be an object");
});

it("the loaders can be the callback of map", () => {
  expect([privateKey, certificate].map(core.loadPublicKey).map(({ type }) => type)).toEqual(["public", "public"]);
});
