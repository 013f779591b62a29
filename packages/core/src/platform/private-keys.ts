import { createPrivateKey, generateKeyPair, type KeyObject } from "node:crypto";
import { Asn1, assertWellFormed } from "../asn1/read.ts";
import { explicit } from "../asn1/tags.ts";
import { oid, sequence } from "../asn1/write.ts";
import { KEY_OIDS } from "../keys/algorithms.ts";
import { toPem } from "../keys/pem.ts";
import { importing } from "./keys.ts";
import type { PrivateKeyForm } from "./types.ts";

const LABELS = { pkcs8: "PRIVATE KEY", pkcs1: "RSA PRIVATE KEY", sec1: "EC PRIVATE KEY", dsa: "DSA PRIVATE KEY" };

export function importPrivate(form: PrivateKeyForm, der: Uint8Array): KeyObject {
  const key = importing(
    () => createPrivateKey(toPem(LABELS[form], der)),
    () => algorithmOf(form, new Asn1(der)),
  );
  if (key.asymmetricKeyType === "ec") checkScalar(key);
  return key;
}

/** Of 2048 bits. */
export const generateRsaKey = (): Promise<KeyObject> =>
  new Promise((resolve, reject) => {
    generateKeyPair("rsa", { modulusLength: 2048 }, (error, _, key) => (error ? reject(error) : resolve(key)));
  });

function algorithmOf(form: PrivateKeyForm, key: Asn1): Asn1 {
  if (form === "pkcs8") return key.child(1);
  const id = oid({ pkcs1: KEY_OIDS.rsa, sec1: KEY_OIDS.ec, dsa: KEY_OIDS.dsa }[form]);
  return new Asn1(sequence(id, key.find(explicit(0))?.content ?? new Uint8Array()));
}

/** OpenSSL imports any scalar. Exporting throws for one that is too long, where other calls would abort the process. */
function checkScalar(key: KeyObject): void {
  const scalar = new Asn1(key.export({ type: "sec1", format: "der" })).child(1).content;
  assertWellFormed(scalar.some((byte) => byte !== 0));
}
