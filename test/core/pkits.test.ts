// NIST's Public Key Interoperability Test Suite, from Debian's python3-cryptography-vectors.
import { readdirSync, readFileSync } from "node:fs";
import { loadCertificate, verifyCertificateChain } from "@lacre/core";
import { beforeAll, expect, it } from "vitest";
import { describeWith, file } from "../support/requirements.ts";
import { outcome } from "./openssl.ts";

const PKITS = "/usr/lib/python3/dist-packages/cryptography_vectors/x509/PKITS_data";
const ROOT = "TrustAnchorRootCertificate.crt";

/** Valid paths that are refused, by the feature that they need. No invalid path is left out. */
const LEFT_OUT = {
  "DSA parameters inherited from the issuer": ["ValidDSAParameterInheritanceTest5"],
  "indirect CRLs": [
    ...[22, 24, 25].map((number) => `ValidIDPwithindirectCRLTest${number}`),
    ...[28, 29, 30, 33].map((number) => `ValidcRLIssuerTest${number}`),
  ],
  "delta CRLs": [2, 5, 7, 8].map((number) => `ValiddeltaCRLTest${number}`),
};

describeWith([file(PKITS)], "PKITS", () => {
  const read = (folder) => (name) => readFileSync(`${PKITS}/${folder}/${name}`);
  const names = readdirSync(`${PKITS}/certs`);
  const cases = names
    .filter((name) => /^(Valid|Invalid).*EE\.crt$/.test(name))
    .map((name) => name.slice(0, -"EE.crt".length));
  const leftOut = Object.values(LEFT_OUT).flat();
  let trust;

  beforeAll(() => {
    trust = {
      roots: [read("certs")(ROOT)],
      intermediates: names
        .filter((name) => !name.endsWith("EE.crt"))
        .map(read("certs"))
        .map(loadCertificate),
      crls: readdirSync(`${PKITS}/crls`).map(read("crls")),
      requireCrls: true,
      at: new Date("2020-01-01"),
      allow: ["sha1", "dsa", "small-keys"],
    };
  });

  const verdict = (name) => outcome(verifyCertificateChain(read("certs")(`${name}EE.crt`), trust));
  const REFUSAL = /certificate|crl/;

  it("lets a path pass for want of a CRL only without requireCrls", async () => {
    const leaf = read("certs")("InvalidMissingCRLTest1EE.crt");
    expect(await outcome(verifyCertificateChain(leaf, { ...trust, requireCrls: false }))).toBe("ok");
    await expect(verifyCertificateChain(leaf, trust)).rejects.toThrow(/The CRL of .*No CRL CA.* is missing/);
  });

  it("does not take serial 255 for serial -1", async () => {
    expect(await verdict("ValidNegativeSerialNumberTest14")).toBe("ok");
    expect(await verdict("InvalidNegativeSerialNumberTest15")).toBe("certificate-revoked");
  });

  it.each(cases.filter((name) => name.startsWith("Invalid")))("refuses %s", async (name) => {
    expect(await verdict(name)).toMatch(REFUSAL);
  });

  it.each(cases.filter((name) => name.startsWith("Valid") && !leftOut.includes(name)))("accepts %s", async (name) => {
    expect(await verdict(name)).toBe("ok");
  });

  it.each(Object.entries(LEFT_OUT))("refuses the valid paths that need %s", async (_, left) => {
    for (const name of left) expect(await verdict(name), name).toMatch(REFUSAL);
  });
});
