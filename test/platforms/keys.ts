import { generateKeyPairSync } from "node:crypto";
import { createSelfSignedCertificate } from "@lacre/core";

const TYPES = {
  rsa: ["rsa", { modulusLength: 2048 }],
  "pss-key": ["rsa-pss", { modulusLength: 2048 }],
  p256: ["ec", { namedCurve: "P-256" }],
  p384: ["ec", { namedCurve: "P-384" }],
  p521: ["ec", { namedCurve: "P-521" }],
  brainpool: ["ec", { namedCurve: "brainpoolP256r1" }],
  dsa: ["dsa", { modulusLength: 2048 }],
  dh: ["dh", { group: "modp14" }],
  ed25519: ["ed25519"],
  ed448: ["ed448"],
  x25519: ["x25519"],
  x448: ["x448"],
};

export const CERTIFIABLE = ["rsa", "p256", "p384", "p521", "ed25519"];

export async function makeKey(name) {
  const { privateKey: object, publicKey } = generateKeyPairSync(...TYPES[name]);
  const subject = { commonName: `Muñoz, "${name}" + <Co>`, country: "BO", privateKey: object };
  return {
    object,
    privateKey: object.export({ type: "pkcs8", format: "pem" }),
    pkcs8: object.export({ type: "pkcs8", format: "der" }),
    publicKey: publicKey.export({ type: "spki", format: "pem" }),
    spki: publicKey.export({ type: "spki", format: "der" }),
    certificate: CERTIFIABLE.includes(name)
      ? String((await createSelfSignedCertificate(subject)).certificate)
      : undefined,
  };
}

export const keys = Object.fromEntries(
  await Promise.all(Object.keys(TYPES).map(async (name) => [name, await makeKey(name)])),
);
