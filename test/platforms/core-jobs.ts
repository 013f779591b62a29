import { randomBytes } from "node:crypto";
import * as core from "@lacre/core";
import { sign } from "@lacre/xmldsig";
import { expect } from "vitest";
import { CA } from "../core/openssl.ts";
import { CERTIFIABLE, keys } from "./keys.ts";
import { inCore } from "./program/tasks.js";
import { ORDER } from "./signature-jobs.ts";

const job = (name, inputs, rest) => ({
  id: `${name} ${inputs.map((each) => each.length ?? JSON.stringify(each))}`,
  call: ["inCore", name, ...inputs],
  ...rest,
});
const flipped = (bytes, index) =>
  Buffer.from(bytes).fill(
    bytes.at(index) ^ 1,
    (index + bytes.length) % bytes.length,
    ((index + bytes.length) % bytes.length) + 1,
  );

function wrapJobs(wrap, unwrap, kek, key, options = {}) {
  const wrapped = inCore(wrap, kek, key, options);
  const altered = typeof wrapped === "string" ? [] : [0, 7, -1].map((index) => flipped(wrapped, index));
  return [
    job(wrap, [kek, key, options], { check: (made) => expect(inCore(unwrap, kek, made, options)).toEqual(key) }),
    job(unwrap, [kek, wrapped, options]),
    ...altered.map((bytes) => job(unwrap, [kek, bytes, options], { code: "not-authentic" })),
  ];
}

/** RFC 5649's register with a false length or padding that is not zeros, which only the key's holder could make. */
function badlyPadded(kek, length, key) {
  const iv = Buffer.from(`a65959a6${length.toString(16).padStart(8, "0")}`, "hex");
  return job("aesKeyUnwrapPadded", [kek, core.aesKeyWrap(kek, key, { iv })], { code: "not-authentic" });
}

function symmetricJobs() {
  const kek = randomBytes(32);
  return [
    ...[16, 24, 32].flatMap((size) => [
      ...[16, 24, 400].flatMap((length) =>
        wrapJobs("aesKeyWrap", "aesKeyUnwrap", randomBytes(size), randomBytes(length)),
      ),
      ...[1, 8, 9, 16, 23].flatMap((length) =>
        wrapJobs("aesKeyWrapPadded", "aesKeyUnwrapPadded", randomBytes(size), randomBytes(length)),
      ),
    ]),
    ...["hex", "base64", "base64url"].flatMap((encoding) =>
      wrapJobs("aesKeyWrap", "aesKeyUnwrap", kek, randomBytes(32), { encoding }),
    ),
    ...wrapJobs("aesKeyWrap", "aesKeyUnwrap", kek, randomBytes(16), { iv: randomBytes(8) }),
    ...wrapJobs("tripleDesKeyWrap", "tripleDesKeyUnwrap", randomBytes(24), randomBytes(24)),
    ...[0, 8, 15, 17, 0xffffffff].map((length) => badlyPadded(kek, length, Buffer.alloc(16, 1))),
    ...["E", "G", "EX", "GX"].flatMap((name) => {
      const [key, plaintext] = [randomBytes(name[0] === "E" ? 48 : 32), randomBytes(name.length * 50)];
      const blob = core.arxKw[name].encryptBlob(key, plaintext);
      return [
        job(`arxKw.${name}.encryptBlob`, [key, plaintext]),
        job(`arxKw.${name}.decryptBlob`, [key, blob]),
        job(`arxKw.${name}.decryptBlob`, [key, flipped(blob, -1)], { code: "not-authentic" }),
      ];
    }),
    job("tripleDesCbcEncrypt", [randomBytes(24), randomBytes(4001), { iv: randomBytes(8) }]),
    job("hkdf", [kek, { hash: "sha256", length: 70 }]),
    job("pbkdf2", ["", { hash: "sha1", salt: kek, iterations: 2, length: 21 }]),
    ...["QQ", "QQ==", " Q U\nI= ", "QUJD", "+/+/"].map((text) => job("decodeBytes", [text, "base64"])),
    ...["Q", "QQ=Q", "-_-_", "QUJé"].map((text) => job("decodeBytes", [text, "base64"], { code: "invalid-encoding" })),
  ];
}

function keyJobs({ openssl, write }) {
  write("rsa.key", keys.rsa.privateKey);
  write("ec.key", keys.p384.privateKey);
  const made = (command, needs, password) => ({
    id: command,
    needs,
    call: ["publicHalf", openssl(command), { password }],
  });
  const locked = (flags, needs) => made(`${flags} -in rsa.key -passout pass:ñ`, needs, "ñ");
  const { point, ...curve } = core.publicKeyParts(keys.p521.publicKey);
  return [
    ...[...CERTIFIABLE, "x25519"].map((name) => ({
      id: `reads a ${name} key`,
      call: ["publicHalf", keys[name].privateKey],
    })),
    ...["rsa -traditional -in rsa.key", "ec -in ec.key", "ec -no_public -in ec.key", "ec -outform der -in ec.key"].map(
      (command) => made(command),
    ),
    ...[
      "rsa -traditional -aes256",
      "rsa -traditional -des3",
      "pkcs8 -topk8",
      "pkcs8 -topk8 -v2 des3",
      "pkcs8 -topk8 -scrypt",
    ].map((flags) => locked(flags)),
    locked("pkcs8 -topk8 -v2 camellia-128-cbc", ["camellia"]),
    { ...made("pkcs8 -topk8 -in ec.key -passout pass:a", [], "b"), code: "wrong-password" },
    { id: "builds a point on its curve", call: ["keyFromParts", { ...curve, point }] },
    {
      id: "refuses a point off its curve",
      call: ["keyFromParts", { ...curve, point: flipped(point, -1) }],
      code: "invalid-key",
    },
    ...CERTIFIABLE.flatMap((name) => [
      {
        id: `reads a ${name} certificate`,
        needs: [name, "self-signed"],
        call: ["certificate", keys[name].certificate],
      },
      {
        id: `reads an altered ${name} certificate`,
        needs: [name, "self-signed"],
        call: ["certificate", flipped(core.loadCertificate(keys[name].certificate).raw, -2)],
      },
    ]),
    ...[undefined, ...CERTIFIABLE].map((name) => ({
      id: `certifies a ${name ?? "new"} key`,
      call: ["selfSigned", { commonName: "Test", privateKey: keys[name]?.privateKey }],
      check({ privateKey, certificate }) {
        core.assertKeyMatchesCertificate(privateKey, certificate);
        expect(core.isSelfSigned(certificate)).toBe(true);
      },
    })),
  ];
}

async function chainJobs({ openssl, issue }) {
  const root = issue("/CN=root", { extensions: CA, key: keys.rsa.object });
  const middle = issue("/CN=middle", { issuer: root, extensions: CA });
  const leaf = issue("/CN=leaf", { issuer: middle });
  const signed = (certificate) => sign(ORDER, { privateKey: leaf.key, certificate, chain: [middle.pem] });
  const trusting = (xml) => ["verified", xml, { trust: { roots: [root.pem] } }];
  const pkcs12 = (flags) =>
    openssl(
      `pkcs12 -export -inkey ${leaf.id}.key -in ${leaf.id}.pem -certfile ${middle.id}.pem -passout pass:ñ ${flags}`.trim(),
    );
  return [
    { id: "follows a chain", call: trusting(await signed(leaf.pem)) },
    {
      id: "refuses a forged certificate",
      call: trusting(await signed(flipped(core.loadCertificate(leaf.pem).raw, -2))),
      code: "untrusted-certificate",
    },
    { id: "reads a CA's certificate", call: ["certificate", middle.pem] },
    ...["", "-legacy", "-legacy -keypbe PBE-SHA1-RC2-128 -certpbe PBE-SHA1-2DES"].flatMap((flags) => [
      { id: `opens pkcs12 -export ${flags}`, call: ["pkcs12", pkcs12(flags), "ñ"] },
      {
        id: `refuses a wrong password for pkcs12 -export ${flags}`,
        call: ["pkcs12", pkcs12(flags), "n"],
        code: "wrong-password",
      },
    ]),
  ];
}

export const coreJobs = async (workshop) => [...symmetricJobs(), ...keyJobs(workshop), ...(await chainJobs(workshop))];
