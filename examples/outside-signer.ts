// Signs with a key that the program cannot export, as an HSM or a key service holds it. Here WebCrypto holds it.
import { KeyObject, subtle } from "node:crypto";
import { sign, verify } from "lacre/xmldsig";

const pair = await subtle.generateKey({ name: "ECDSA", namedCurve: "P-256" }, false, ["sign", "verify"]);
const publicKey = KeyObject.from(pair.publicKey);

const signed = await sign("<order><total>100</total></order>", {
  publicKey,
  signer: async (data) => new Uint8Array(await subtle.sign({ name: "ECDSA", hash: "SHA-256" }, pair.privateKey, data)),
});

const { algorithm, references } = await verify(signed, { keys: [publicKey] });
console.log(`Verified ${algorithm.split("#")[1]}; the signed total is ${references[0]?.element?.textContent}`);
