import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { loadCertificate } from "@lacre/core";
import { signXades, verifyXades } from "@lacre/xades";
import { escapeText, findElements, parseXml } from "@lacre/xml";
import { expect, it } from "vitest";
import { signedWith } from "../../packages/xades/test/support.ts";
import { newKey, opensslWorkshop } from "../core/openssl.ts";
import { describeWith, program } from "../support/requirements.ts";

/** A subject as OpenSSL takes it, the string types that it may use, and a serial number. */
const ISSUERS = [
  ["/C=EC/ST=Pichincha/L=Quito/O=Banco/OU=Entidad/CN=AC Raíz"],
  ["/C=ES/O=Ejemplo, S.A./organizationIdentifier=VATES-X0000000/CN=Señal"],
  ["/emailAddress=ca@example.org/serialNumber=CPJ-4/GN=Ana/SN=Peña/title=Dr/postalCode=08001/street=Calle 1 # 2-3"],
  ["/DC=org/DC=example/UID=u1/CN=a"],
  ['/O=a\\+b "c" <d>; e=f \\\\ & g/CN=#1'],
  ["/O= spaces  around /CN=a, OU=b"],
  ["/C=PL/CN=Łódź+OU=Dział+serialNumber=7"],
  ["/O=認証局/CN=😀"],
  ["/O=two\r\nlines/CN=a\ttab"],
  ["/O=Certificación/CN=a_b", "MASK:0x6"],
  ["/O=Łódź/CN=Plain", "MASK:0x800"],
  ["/O=Printable/CN=Only", "default", "0x7fffffffffffffffffffffffffffffffffffffff"],
  ["/CN=High bit", "utf8only", "0xff"],
  ["/CN=Negative", "utf8only", "-5"],
];

describeWith([program("openssl"), program("java"), program("javac")], "issuer names, against the JDK", async () => {
  const { openssl, write } = opensslWorkshop();
  const privateKey = newKey();
  write("key.pem", privateKey.export({ type: "pkcs8", format: "pem" }));
  const cases = [];
  for (const [subject, mask = "utf8only", serial = "9007199254740993"] of ISSUERS) {
    write("config", `[req]\ndistinguished_name=any\nstring_mask=${mask}\n[any]`);
    const command = `req -x509 -config config -utf8 -key key.pem -set_serial ${serial} -subj`;
    const key = { privateKey, certificate: loadCertificate(openssl(command, subject)) };
    const xml = await signXades("<a/>", { ...key, signingCertificate: "v1" });
    const [name, number] = ["X509IssuerName", "X509SerialNumber"].map((each) => findElements(parseXml(xml), each)[0]);
    cases.push({ subject, key, xml, name: name.textContent, number: number.textContent });
  }
  const lines = cases.map(({ key, name, number }) => [key.certificate.raw.toString("base64"), name, number].join("\t"));
  const wrongOrder = lines[0].replace(cases[0].name, cases[0].name.split(",").reverse().join(","));
  const source = fileURLToPath(new URL("Names.java", import.meta.url));
  const answers = String(execFileSync("java", [source, write("names", [...lines, wrongOrder].join("\n"))]))
    .trim()
    .split("\n")
    .map((line) => line.split("\t"));

  it("Java can refuse, and ordinary names stay readable", () => {
    expect(answers.at(-1)[0]).toBe("false");
    expect(cases[0].name).toBe("CN=AC Raíz,OU=Entidad,O=Banco,L=Quito,ST=Pichincha,C=EC");
  });

  for (const [index, { subject, key, xml }] of cases.entries()) {
    const [agrees, ...spellings] = answers[index];
    it(`X500Principal finds our spelling of ${JSON.stringify(subject)} equal to the certificate's`, async () => {
      expect(agrees).toBe("true");
      await verifyXades(xml, { keys: [key.certificate] });
    });

    it(`we accept Java's, OpenSSL's and Node's spellings of ${JSON.stringify(subject)}`, async () => {
      write("cert.pem", key.certificate.toString());
      const names = [
        ...spellings.map((each) => Buffer.from(each, "base64").toString()),
        String(openssl("x509 -in cert.pem -noout -issuer -nameopt RFC2253")).slice("issuer=".length),
        key.certificate.issuer.split("\n").join(", "),
      ];
      // Java misreads a BMPString, and gives characters that XML cannot hold.
      for (const name of names.filter((each) => !each.includes("\u0001"))) {
        const respelt = await signedWith(xml, /(?<=X509IssuerName>)[^<]*/, () => ` ${escapeText(name)}`, key);
        await expect(verifyXades(respelt, { keys: [key.certificate] }), name).resolves.toBeDefined();
      }
    });
  }
});
