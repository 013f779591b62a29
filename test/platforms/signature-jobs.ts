import { ALL_OPT_INS as allow } from "@lacre/core";
import { DIGESTS } from "@lacre/xml/security";
import { sign, verify } from "@lacre/xmldsig";
import { expect } from "vitest";
import { SIGNATURE_METHODS } from "../../packages/xmldsig/src/algorithms/signature-methods.ts";
import { keys, makeKey } from "./keys.ts";

export const ORDER = '<order xmlns="urn:shop"><item>Ñandú 𝄞 &amp; co</item></order>';
const secret = "a secret of ample length for every hash";

/** With the value changed by `change`, which gets and gives its bytes. */
const withValue = (xml, change) =>
  xml.replace(/(?<=SignatureValue>)[^<]+/, (value) => change(Buffer.from(value, "base64")).toString("base64"));

const FORGERIES = {
  "one bit changed": (bytes) => bytes.fill(bytes[5] ^ 1, 5, 6),
  "all zeros": (bytes) => bytes.fill(0),
  "all ones": (bytes) => bytes.fill(0xff),
  "cut short": (bytes) => bytes.subarray(1),
  "made longer": (bytes) => Buffer.concat([Buffer.of(0), bytes]),
};

export const isVerifiedBy = (trusted) => async (xml) => {
  const { references } = await verify(xml, { keys: [trusted], allow });
  expect(Buffer.from(references[0].bytes).toString()).toBe(ORDER);
};

/** The platform signs for Node, verifies what Node signed, and refuses it once it is changed. */
async function bothWays(needs, keyName, options) {
  const { privateKey, publicKey } = keys[keyName] ?? {};
  const signing = { ...options, ...(privateKey ? { privateKey } : { secret }), allow };
  const trusted = publicKey ?? { secret };
  const signed = await sign(ORDER, signing);
  const id = needs.join(" ");
  const verifying = (xml) => ["verified", xml, { keys: [trusted], allow }];
  return [
    { id: `signs with ${id}`, needs, call: ["sign", ORDER, signing], check: isVerifiedBy(trusted) },
    { id: `verifies ${id}`, needs, call: verifying(signed) },
    {
      id: `refuses a changed document under ${id}`,
      needs,
      call: verifying(signed.replace("co<", "ca<")),
      code: "digest-mismatch",
    },
    ...Object.entries(FORGERIES).map(([how, change]) => ({
      id: `refuses a ${id} value with ${how}`,
      needs,
      call: verifying(withValue(signed, change)),
      code: "bad-signature",
    })),
  ];
}

const CRYPTO_KEYS = [
  ["rsa", { name: "RSASSA-PKCS1-v1_5", hash: "SHA-256" }],
  ["rsa", { name: "RSASSA-PKCS1-v1_5", hash: "SHA-512" }],
  ["rsa", { name: "RSA-PSS", hash: "SHA-384" }],
  ["p256", { name: "ECDSA", namedCurve: "P-256" }],
  ["p384", { name: "ECDSA", namedCurve: "P-384" }],
  ["ed25519", { name: "Ed25519" }],
];

async function withCryptoKey([name, algorithm]) {
  const { pkcs8, spki, certificate, privateKey } = keys[name];
  const id = `a CryptoKey for ${Object.values(algorithm).join(" ")}`;
  const signing = (options) => ["signWithCryptoKey", ORDER, pkcs8, algorithm, options];
  const signed = await sign(ORDER, { privateKey, certificate });
  const needs = ["unexportable-key"];
  return [
    { id: `signs with ${id}`, needs, call: signing({ certificate }), check: isVerifiedBy(certificate) },
    { id: `signs with ${id} alone`, needs, call: signing({}), check: isVerifiedBy(certificate) },
    {
      id: `refuses another's certificate for ${id}`,
      needs,
      call: signing({ certificate: (await makeKey(name)).certificate }),
      code: "key-mismatch",
    },
    { id: `verifies with ${id}`, call: ["verifyWithCryptoKey", signed, spki, algorithm] },
    {
      id: `refuses a forgery with ${id}`,
      call: ["verifyWithCryptoKey", withValue(signed, FORGERIES["one bit changed"]), spki, algorithm],
      code: "bad-signature",
    },
  ];
}

export async function signatureJobs() {
  const keyFor = { rsa: "rsa", "rsa-pss": "rsa", ecdsa: "p256", dsa: "dsa", ed25519: "ed25519", ed448: "ed448" };
  const afterOddKey = await sign(ORDER, { privateKey: keys.p256.privateKey });
  const jobs = await Promise.all([
    ...SIGNATURE_METHODS.map(({ name, family }) => bothWays([name], keyFor[family], { algorithm: name })),
    ...DIGESTS.map(({ name }) =>
      bothWays([name], "rsa", {
        references: [{ uri: "", digest: name, transforms: ["enveloped-signature", "exc-c14n"] }],
      }),
    ),
    ...["p384", "p521", "brainpool", "pss-key"].map((name) => bothWays([name], name)),
    bothWays(["p521", "ecdsa-sha256"], "p521", { algorithm: "ecdsa-sha256" }),
    ...CRYPTO_KEYS.map(withCryptoKey),
    {
      id: "verifies with the second of two keys",
      call: ["verified", afterOddKey, { keys: [keys.p384.publicKey, keys.p256.privateKey] }],
    },
  ]);
  return jobs.flat();
}
