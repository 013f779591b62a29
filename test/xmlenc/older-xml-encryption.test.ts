import { promisify } from "node:util";
import { createSelfSignedCertificate } from "@lacre/core";
import { decrypt } from "@lacre/xmlenc";
import dropIn from "@lacre/xmlenc/xml-encryption";
import { describe, expect, it } from "vitest";
import current from "xml-encryption";
import third from "xml-encryption-3";
import fourth from "xml-encryption-4";

const { privateKey, certificate } = await createSelfSignedCertificate({ commonName: "Recipient" });
const stranger = await createSelfSignedCertificate({ commonName: "Stranger" });

describe.each([
  ["3.1.0", third],
  ["4.0.0", fourth],
  ["6", current],
])("what xml-encryption %s writes", (_, library) => {
  it.each(["sha1", "sha256", "sha512"])("with %s in OAEP is read by both entry points", async (keyEncryptionDigest) => {
    const xml = await promisify(library.encrypt)("<a>año</a>", {
      rsa_pub: certificate.toString(),
      pem: certificate.toString(),
      encryptionAlgorithm: "http://www.w3.org/2009/xmlenc11#aes256-gcm",
      keyEncryptionAlgorithm: "http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p",
      keyEncryptionDigest,
    });
    expect(await decrypt(xml, { keys: [privateKey] })).toBe("<a>año</a>");
    expect(await promisify(dropIn.decrypt)(xml, { key: privateKey })).toBe("<a>año</a>");
    await expect(decrypt(xml, { keys: [stranger.privateKey] })).rejects.toMatchObject({ code: "decryption-failed" });
  });
});
