import { spawnSync } from "node:child_process";
import { signXades } from "@lacre/xades";
import * as xmldom from "@xmldom/xmldom";
import { expect, it } from "vitest";
import * as xadesjs from "xadesjs";
import xpath from "xpath";
import { INVOICE, PROFILES } from "../../packages/xades/test/support.ts";
import { describeWith, program, shared, sharedPath } from "../support/requirements.ts";
import { rsaKey, timestampWorkshop } from "./authority.ts";

const DS = "http://www.w3.org/2000/09/xmldsig#";
const EVERYTHING = {
  role: ["a", "b"],
  place: { city: "León", stateOrProvince: "León", postalCode: "24001", countryName: "ES" },
  commitment: "ProofOfApproval",
  dataFormat: { description: "An invoice", identifier: "urn:oid:1.2.3", encoding: "UTF-8" },
  policy: {
    identifier: "urn:oid:1.2.4",
    digest: new Uint8Array(32),
    description: "Rules",
    url: "https://example.org/",
  },
};

describeWith(
  [shared, program("xmlsec1"), program("xmllint"), program("openssl")],
  "our XAdES, judged by others",
  () => {
    xadesjs.Application.setEngine("NodeJS", crypto);
    xadesjs.setNodeDependencies({ ...xmldom, xpath });
    // As published, xadesjs throws on loading any signature that gives its policy's URL, as VeriFactu's must.
    xadesjs.xml.SigPolicyQualifier.parser = xadesjs.xml.SPURI;
    const { root, authority, openssl, write } = timestampWorkshop();
    const { timestamp } = authority();
    // libxml2 refuses an xs:integer of 25 digits or more, as random serial numbers are.
    const privateKey = rsaKey();
    write("key.pem", privateKey.export({ type: "pkcs8", format: "pem" }));
    const made = `req -x509 -key key.pem -CA ${root.id}.pem -CAkey ${root.id}.key -set_serial 9007199254740993 -subj /CN=S`;
    const certificate = String(openssl(made));
    const key = { privateKey, certificate, allow: ["sha1"] };
    const run = (command, ...args) => spawnSync(command, args, { encoding: "utf8" });

    async function verdicts(xml) {
      const document = new xmldom.DOMParser().parseFromString(xml, "application/xml");
      const [signature] = document.getElementsByTagNameNS(DS, "Signature");
      const ids = ["--id-attr:id", "Invoice", "--id-attr:Id", "SignedProperties"];
      const pinned = ["--pubkey-cert-pem", write("cert.pem", certificate), "--enabled-key-data", "rsa"];
      const schema = sharedPath("xades/xsd/xades/schemas/XAdES01903v141-201601.xsd");
      const alone = write("signature.xml", new xmldom.XMLSerializer().serializeToString(signature));
      const theirs = new xadesjs.SignedXml(document);
      theirs.LoadXml(signature);
      // Its enveloped transform removes only a child of the root, so it is given the rest of a Colombian invoice.
      const isDeep = signature.parentNode.localName === "ExtensionContent";
      const rest = isDeep ? xadesjs.Parse(xml.replace(/<ds:Signature .*<\/ds:Signature>/s, "")) : undefined;
      return {
        xmlsec1: run("xmlsec1", "--verify", ...pinned, ...ids, write("signed.xml", xml)).status === 0,
        schema: run("xmllint", "--nonet", "--noout", "--schema", schema, alone).status === 0,
        xadesjs: await theirs.Verify({ content: rest?.documentElement }).catch(() => false),
      };
    }
    const ALL_ACCEPT = { xmlsec1: true, schema: true, xadesjs: true };

    it("each judge can refuse", async () => {
      const faulty = (await signXades(INVOICE, key)).replaceAll("xades:MimeType", "xades:Mime");
      expect(await verdicts(faulty)).toEqual({ xmlsec1: false, schema: false, xadesjs: false });
    });

    it.each(PROFILES)("%s passes xmlsec1, the schema and xadesjs, with and without a time-stamp", async (profile) => {
      expect(await verdicts(await signXades(INVOICE, { ...key, profile }))).toEqual(ALL_ACCEPT);
      expect(await verdicts(await signXades(INVOICE, { ...key, profile, timestamp }))).toEqual(ALL_ACCEPT);
    });

    it.each([
      ["every property in the first forms", { ...EVERYTHING, signingCertificate: "v1" }],
      ["every property in the later forms", { ...EVERYTHING, place: { streetAddress: "Calle 1", city: "León" } }],
      ["an implied policy", { policy: "implied" }],
      ["an enveloping signature", { placement: "enveloping", profile: "poland-ksef" }],
    ])("so does %s", async (_, options) => {
      expect(await verdicts(await signXades(INVOICE, { ...key, ...options }))).toEqual(ALL_ACCEPT);
    });

    it("xmlsec1 accepts a detached signature over a file", async () => {
      const detached = { placement: "detached", references: [{ uri: "a.xml" }], resolve: () => Buffer.from(INVOICE) };
      const file = write("detached.xml", await signXades(null, { ...key, ...detached }));
      const flags = ["--pubkey-cert-pem", write("cert.pem", certificate), "--enabled-key-data", "rsa"];
      const mapped = ["--id-attr:Id", "SignedProperties", "--url-map:a.xml", write("a.xml", INVOICE)];
      expect(run("xmlsec1", "--verify", ...flags, ...mapped, file).status).toBe(0);
    });
  },
);
