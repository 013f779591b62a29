// Encrypts one element to an X25519 key: key agreement, HKDF, AES key wrap and AES-256-GCM.
import { generateKeyPairSync } from "node:crypto";
import { decrypt, encrypt } from "lacre/xmlenc";

const { publicKey, privateKey } = generateKeyPairSync("x25519");

const encrypted = await encrypt("<order><card>4000</card></order>", { recipients: [publicKey], target: "card" });
console.log(`Encrypted: ${encrypted.slice(0, 26)}…`);
console.log(`Decrypted: ${await decrypt(encrypted, { keys: [privateKey] })}`);
