import { diffieHellman } from "node:crypto";
import {
  createSelfSignedCertificate,
  LacreError,
  loadPkcs12,
  loadPrivateKey,
  loadPublicKey,
  publicKeyFromParts,
  publicKeyParts,
} from "@lacre/core";
import { beforeAll, expect, it } from "vitest";
import { hex, refusal, withEachByteChanged } from "../../packages/core/test/support.ts";
import { describeWith, program } from "../support/requirements.ts";
import { CA, newKey, opensslWorkshop, outcome } from "./openssl.ts";

const LEGACY = "-provider legacy -provider default";

describeWith([program("openssl")], "key files made by OpenSSL", () => {
  const { openssl, succeeds, write, issue } = opensslWorkshop();
  let root, middle, rsa, ec;

  beforeAll(() => {
    root = issue("/CN=root", { extensions: CA });
    middle = issue("/CN=middle", { issuer: root, extensions: CA });
    rsa = issue("/CN=rsa", { issuer: middle, key: newKey("rsa", { modulusLength: 2048 }) });
    ec = issue("/CN=ec", { issuer: middle });
  });

  function pkcs12({ id }, flags, password) {
    write("others", root.pem + middle.pem);
    return openssl(`pkcs12 -export -inkey ${id}.key -in ${id}.pem -certfile others ${flags} -passout pass:${password}`);
  }

  async function expectContents(file, password, owner) {
    const { privateKey, certificate, chain } = await loadPkcs12(file, password);
    expect(privateKey.equals(owner.key)).toBe(true);
    expect([certificate, ...chain].map(String)).toEqual([owner.pem, middle.pem, root.pem]);
  }

  it.each([
    "",
    "-legacy",
    "-nomac -certpbe aes-128-cbc",
    "-legacy -nomac",
    "-keypbe PBE-SHA1-3DES -certpbe PBE-SHA1-3DES -macalg sha1",
    "-legacy -keypbe PBE-SHA1-RC2-128 -certpbe PBE-SHA1-2DES -nomaciter",
    "-legacy -keypbe aes-192-cbc -macalg sha512",
    "-keypbe NONE -certpbe NONE",
  ])("opens pkcs12 -export %s, with any password and either kind of key", async (flags) => {
    for (const [password, owner] of [
      ["contraseña", rsa],
      ["", ec],
      ["密码🔑".repeat(20), ec],
    ]) {
      const file = pkcs12(owner, flags, password);
      await expectContents(file, password, owner);
      expect(await outcome(loadPkcs12(file, "contrasena"))).toBe("wrong-password");
      expect(await outcome(loadPkcs12(file))).toBe(password ? "password-required" : "ok");
    }
  });

  it("opens a file as base64, and with its password typed in decomposed form", async () => {
    await expectContents(pkcs12(ec, "", "contraseña").toString("base64"), "contraseña".normalize("NFD"), ec);
  });

  it("opens a file whose password was widened byte by byte, as OpenSSL 1.0 did", async () => {
    await expectContents(pkcs12(ec, "-legacy", Buffer.from("contraseña").toString("latin1")), "contraseña", ec);
  });

  it("opens BER with indefinite lengths and strings in pieces, which OpenSSL opens too", async () => {
    const file = toBer(pkcs12(ec, "-legacy", "contraseña"));
    write("ber.p12", file);
    expect(succeeds("pkcs12 -legacy -in ber.p12 -noout -passin pass:contraseña")).toBe(true);
    await expectContents(file, "contraseña", ec);
  });

  it("picks the certificate that matches the key, wherever it is", async () => {
    write("others", root.pem + ec.pem + middle.pem);
    // Swapping the key is the only way to make OpenSSL put its certificate anywhere but first.
    const plain = "-keypbe NONE -certpbe NONE -nomac -passout pass:";
    const file = openssl(`pkcs12 -export -inkey ${root.id}.key -in others ${plain}`).toString("hex");
    const der = (key) => key.export({ type: "pkcs8", format: "der" }).toString("hex");
    const withKey = (key) => hex(file.replace(der(root.key), der(key)));
    await expectContents(withKey(ec.key), "", ec);
    await expect(loadPkcs12(withKey(newKey()), "")).rejects.toThrow(refusal("key-mismatch"));
  });

  it("says what is wrong with a file that it cannot use", async () => {
    const open = (flags, options) => loadPkcs12(pkcs12(ec, flags, "x"), "x", options);
    await expect(open("-legacy -keypbe PBE-SHA1-RC4-128")).rejects.toThrow(
      refusal("unsupported-algorithm", "Convert it"),
    );
    await expect(open("-nokeys").then(({ privateKey }) => privateKey)).rejects.toThrow(
      refusal("invalid-key", "no private key"),
    );
    await expect(open("", { limits: { pbkdf2Rounds: 2047 } })).rejects.toThrow(refusal("limit-exceeded"));
    await expect(loadPkcs12(ec.pem, "x")).rejects.toThrow(refusal("invalid-key", "found a certificate"));
    expect(() => loadPrivateKey(pkcs12(ec, "", "x"))).toThrow(refusal("invalid-key", "loadPkcs12"));
    const keyOnly = openssl(`pkcs12 -export -inkey ${ec.id}.key -nocerts -passout pass:x`);
    await expect(loadPkcs12(keyOnly, "x")).rejects.toThrow(refusal("invalid-certificate", "no certificate"));
  });

  it("throws only its own errors for a damaged file", async () => {
    const file = openssl(`pkcs12 -export -inkey ${ec.id}.key -in ${ec.id}.pem -iter 1 -nomac -passout pass:x`);
    for (const damaged of withEachByteChanged(file, 0x21)) {
      await loadPkcs12(damaged, "x").catch((error) => expect(error).toBeInstanceOf(LacreError));
    }
  });

  it.each([
    "pkcs8 -topk8 -outform DER",
    "pkcs8 -topk8 -v2 des3 -v2prf hmacWithSHA1",
    "pkcs8 -topk8 -scrypt",
    "pkcs8 -topk8 -v1 PBE-SHA1-3DES",
    `pkcs8 -topk8 -v1 PBE-MD5-DES ${LEGACY}`,
    "rsa -traditional -camellia128",
    `rsa -traditional -des ${LEGACY}`,
  ])("opens a key encrypted by %s", (command) => {
    const file = openssl(`${command} -in ${rsa.id}.key -passout pass:contraseña`);
    expect(loadPrivateKey(file, { password: "contraseña" }).equals(rsa.key)).toBe(true);
    expect(() => loadPrivateKey(file, { password: "other" })).toThrow(refusal("wrong-password"));
  });

  it("passes over the parameters that ecparam writes before a key", () => {
    expect(loadPrivateKey(openssl("ecparam -genkey -name secp384r1")).asymmetricKeyDetails.namedCurve).toBe(
      "secp384r1",
    );
  });

  it("names a certificate request given as a key", () => {
    const request = openssl(`req -new -key ${ec.id}.key -subj /CN=x`);
    expect(() => loadPublicKey(request)).toThrow(refusal("invalid-key", "a certificate request"));
  });

  it("makes X9.42 Diffie-Hellman keys usable, and agrees with OpenSSL on their secret", () => {
    for (const name of ["ours", "theirs"]) openssl(`genpkey -algorithm DHX -pkeyopt group:dh_2048_256 -out ${name}`);
    openssl("pkey -in theirs -pubout -out peer");
    const parts = publicKeyParts(openssl("pkey -in theirs -pubout"));
    expect(parts.q).toHaveLength(32);
    const secret = diffieHellman({
      privateKey: loadPrivateKey(openssl("pkey -in ours")),
      publicKey: publicKeyFromParts(parts),
    });
    expect(secret).toEqual(openssl("pkeyutl -derive -inkey ours -peerkey peer -pkeyopt pad:1"));
  });

  it("makes self-signed certificates that OpenSSL verifies", async () => {
    for (const privateKey of [rsa.key, ec.key, newKey("ed25519")]) {
      const { certificate } = await createSelfSignedCertificate({
        commonName: "Ñandú",
        serialNumber: "123",
        privateKey,
      });
      write("own.pem", `${certificate}`);
      expect(succeeds("verify -check_ss_sig -trusted own.pem own.pem")).toBe(true);
    }
  });
});

/** Rewrites DER with every constructed length indefinite, and every long OCTET STRING in two pieces. */
function toBer(der) {
  if (der.length === 0) return der;
  const lengthBytes = der[1] > 0x80 ? der[1] - 0x80 : 0;
  const end = 2 + lengthBytes + (lengthBytes ? der.readUIntBE(2, lengthBytes) : der[1]);
  const content = der.subarray(2 + lengthBytes, end);
  const piece = (bytes) => Buffer.concat([Buffer.of(4, 0x82, bytes.length >> 8, bytes.length), bytes]);
  const open = (...parts) => Buffer.concat([Buffer.of(der[0] | 0x20, 0x80), ...parts, hex("0000")]);
  let value = der.subarray(0, end);
  if (der[0] & 0x20) value = open(toBer(content));
  else if (lengthBytes) value = open(piece(content.subarray(0, 99)), piece(content.subarray(99)));
  return Buffer.concat([value, toBer(der.subarray(end))]);
}
