import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { loadPkcs12 } from "@lacre/core";
import { loadCredentials } from "@lacre/siat";
import { beforeAll, expect, it } from "vitest";
import { refusal } from "../../packages/core/test/support.ts";
import { lacre } from "../cli/support.ts";
import { describeWith, program } from "../support/requirements.ts";
import { scratchFolder } from "../support/scratch.ts";
import { CA, newKey, opensslWorkshop } from "./openssl.ts";

const PASSWORD = "secret";

describeWith([program("openssl"), program("keytool")], "a .p12 that Java's keytool filled", () => {
  const { openssl, issue } = opensslWorkshop();
  const { path, write } = scratchFolder();
  const open = (name, options) => loadPkcs12(readFileSync(path(name)), PASSWORD, options);
  const subjectOf = async (name, options) => (await open(name, options)).certificate.subject;
  const command = (...args) => lacre(args, { env: { LACRE_PASSWORD: PASSWORD } });

  function add(file, alias, usage, days) {
    const key = newKey("rsa", { modulusLength: 2048 });
    const { id } = issue(`/CN=${alias} holder`, { key, days, extensions: [`keyUsage=${usage}`] });
    const one = write(
      "one.p12",
      openssl(`pkcs12 -export -inkey ${id}.key -in ${id}.pem -name ${alias} -passout pass:${PASSWORD}`),
    );
    const passwords = ["-srcstorepass", PASSWORD, "-deststorepass", PASSWORD];
    execFileSync("keytool", ["-importkeystore", "-srckeystore", one, "-destkeystore", path(file), ...passwords], {
      stdio: "pipe",
    });
  }

  beforeAll(() => {
    add("pair.p12", "cipher", "keyEncipherment");
    write("lone.p12", readFileSync(path("pair.p12")));
    add("pair.p12", "expired", "digitalSignature", [-9, -1]);
    add("pair.p12", "seal", "digitalSignature");
    write("rivals.p12", readFileSync(path("pair.p12")));
    add("rivals.p12", "rival", "nonRepudiation");
    write("order.xml", "<order/>");
  });

  it("gives the first key unless one is asked for by usage or name", async () => {
    expect(await subjectOf("pair.p12")).toBe("CN=cipher holder");
    expect(await subjectOf("pair.p12", { usage: "signing" })).toBe("CN=seal holder");
    expect(await subjectOf("pair.p12", { usage: "decryption" })).toBe("CN=cipher holder");
    expect(await subjectOf("pair.p12", { name: "Expired" })).toBe("CN=expired holder");
    expect(await subjectOf("rivals.p12", { usage: "signing", name: "rival holder" })).toBe("CN=rival holder");
  });

  it("lists the keys when none fits, or several do", async () => {
    await expect(open("rivals.p12", { usage: "signing" })).rejects.toThrow(/several keys for signing.*"seal".*"rival"/);
    await expect(open("lone.p12", { usage: "signing" })).rejects.toThrow(/no key for signing.*keyEncipherment/);
    await expect(open("pair.p12", { name: "other" })).rejects.toThrow(refusal("invalid-key", '"seal"'));
    await expect(open("pair.p12", { usage: "sign" })).rejects.toThrow(refusal("invalid-option"));
  });

  it("gives SIAT's credentials the signing key, or the only one", async () => {
    const subject = async (file, name) =>
      (await loadCredentials({ p12Path: path(file), password: PASSWORD, name })).certificate.subject;
    expect(await subject("pair.p12")).toBe("CN=seal holder");
    expect(await subject("lone.p12")).toBe("CN=cipher holder");
    expect(await subject("rivals.p12", "rival")).toBe("CN=rival holder");
    await expect(subject("rivals.p12")).rejects.toThrow("Choose one with the option name");
  });

  it("lets the command sign, verify, encrypt and decrypt with the right key of one file", async () => {
    const p12 = ["--p12", path("pair.p12")];
    await command("sign", path("order.xml"), ...p12, "-o", path("signed.xml"));
    expect(readFileSync(path("signed.xml"), "utf8").match(/X509Certificate>[^<]/g)).toHaveLength(1);
    expect((await command("verify", path("signed.xml"), ...p12)).out).toContain("CN=seal holder");
    await command("encrypt", path("order.xml"), ...p12, "-o", path("encrypted.xml"));
    expect((await command("decrypt", path("encrypted.xml"), "--p12", path("lone.p12"))).out).toContain("<order");

    const rivals = ["sign", path("order.xml"), "--p12", path("rivals.p12")];
    expect((await command(...rivals)).err).toContain("Choose one with --p12-name");
    expect((await command(...rivals, "--p12-name", "rival")).out).toContain("SignatureValue");
  });

  it.each(["", "-legacy"])("is read when it holds only certificates %s", async (flags) => {
    const root = issue("/CN=root", { extensions: CA });
    const leaf = issue("/CN=leaf", { issuer: root });
    const bundle = write("bundle.pem", root.pem + leaf.pem);
    const file = write("trust.p12", openssl(`pkcs12 -export -nokeys ${flags} -passout pass:${PASSWORD} -in`, bundle));
    const contents = await open("trust.p12");
    expect([contents.certificate, ...contents.chain].map(String)).toEqual([leaf.pem, root.pem]);
    expect(() => contents.privateKey).toThrow(refusal("invalid-key", "no private key"));
    await expect(open("trust.p12", { usage: "signing" })).rejects.toThrow(refusal("invalid-key", "no private key"));
    const check = ["cert", "check", write("leaf.pem", leaf.pem), "--ca", file, "--warn-days", "0"];
    expect((await command(...check)).out).toContain(": OK");
  });
});
