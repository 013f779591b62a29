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

const TEMPLATE = `<ds:Signature xmlns:ds="${DS}"><ds:SignedInfo>
<ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/>
<ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"/>
<ds:Reference URI=""><ds:Transforms><ds:Transform Algorithm="${DS}enveloped-signature"/></ds:Transforms>
<ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue/></ds:Reference>
</ds:SignedInfo><ds:SignatureValue/><ds:KeyInfo><ds:KeyValue/></ds:KeyInfo></ds:Signature>`;

const signatureIn = (xml) => xadesjs.Parse(xml).getElementsByTagNameNS(DS, "Signature")[0];

async function unaided(xml, parameters) {
  const signature = signatureIn(xml);
  const theirs = new xadesjs.SignedXml(signature.ownerDocument);
  theirs.LoadXml(signature);
  return theirs.Verify(parameters);
}

/** Its enveloped transform removes only a child of the root, so the `content` parameter gives it the rest. */
const givenTheRest = (xml) =>
  unaided(xml, { content: xadesjs.Parse(xml.replace(/<ds:Signature .*<\/ds:Signature>/s, "")).documentElement });

/** Its class for a policy's qualifiers names no parser for them. */
async function readingUrls(xml) {
  const { SigPolicyQualifier, SPURI } = xadesjs.xml;
  const { parser } = SigPolicyQualifier;
  SigPolicyQualifier.parser = SPURI;
  try {
    return await unaided(xml);
  } finally {
    SigPolicyQualifier.parser = parser;
  }
}

const AID = { "colombia-dian": givenTheRest, "spain-verifactu": readingUrls };

describeWith(
  [shared, program("xmlsec1"), program("xmllint"), program("openssl")],
  "our XAdES, judged by others",
  () => {
    xadesjs.Application.setEngine("NodeJS", crypto);
    xadesjs.setNodeDependencies({ ...xmldom, xpath });
    const { root, authority, openssl, write } = timestampWorkshop();
    const { timestamp } = authority();
    // libxml2 refuses an xs:integer of 25 digits or more, as random serial numbers are.
    const privateKey = rsaKey();
    const keyFile = write("key.pem", privateKey.export({ type: "pkcs8", format: "pem" }));
    const made = `req -x509 -key key.pem -CA ${root.id}.pem -CAkey ${root.id}.key -set_serial 9007199254740993 -subj /CN=S`;
    const certificate = String(openssl(made));
    const key = { privateKey, certificate, allow: ["sha1"] };
    const run = (command, ...args) => spawnSync(command, args, { encoding: "utf8" });

    async function verdicts(xml, byXadesjs = unaided) {
      const signature = signatureIn(xml);
      const ids = ["--id-attr:id", "Invoice", "--id-attr:Id", "SignedProperties"];
      const pinned = ["--pubkey-cert-pem", write("cert.pem", certificate), "--enabled-key-data", "rsa"];
      const schema = sharedPath("xades/xsd/xades/schemas/XAdES01903v141-201601.xsd");
      const alone = write("signature.xml", new xmldom.XMLSerializer().serializeToString(signature));
      return {
        xmlsec1: run("xmlsec1", "--verify", ...pinned, ...ids, write("signed.xml", xml)).status === 0,
        schema: run("xmllint", "--nonet", "--noout", "--schema", schema, alone).status === 0,
        xadesjs: await byXadesjs(xml).catch(() => false),
      };
    }
    const ALL_ACCEPT = { xmlsec1: true, schema: true, xadesjs: true };

    it("each judge can refuse", async () => {
      const faulty = (await signXades(INVOICE, key)).replaceAll("xades:MimeType", "xades:Mime");
      expect(await verdicts(faulty)).toEqual({ xmlsec1: false, schema: false, xadesjs: false });
    });

    it.each(PROFILES)("%s passes xmlsec1, the schema and xadesjs, with and without a time-stamp", async (profile) => {
      expect(await verdicts(await signXades(INVOICE, { ...key, profile }), AID[profile])).toEqual(ALL_ACCEPT);
      const stamped = await signXades(INVOICE, { ...key, profile, timestamp });
      expect(await verdicts(stamped, AID[profile])).toEqual(ALL_ACCEPT);
    });

    it.each(Object.keys(AID))("xadesjs needs its aid for %s, and with it can still refuse", async (profile) => {
      const signed = await signXades(INVOICE, { ...key, profile });
      await expect(unaided(signed)).rejects.toThrow();
      await expect(AID[profile](signed.replace(">100<", ">1<"))).rejects.toThrow("Invalid digest");
    });

    it("xadesjs cannot load a policy's URL even in a signature that it made itself", async () => {
      const algorithm = { name: "RSASSA-PKCS1-v1_5", hash: "SHA-256" };
      const der = privateKey.export({ type: "pkcs8", format: "der" });
      const own = await crypto.subtle.importKey("pkcs8", der, algorithm, true, ["sign"]);
      async function itsOwn(qualifiers) {
        const theirs = new xadesjs.SignedXml();
        await theirs.Sign(algorithm, own, xadesjs.Parse("<a/>"), {
          x509: [certificate.replace(/-.*-|\s/g, "")],
          references: [{ uri: "", hash: "SHA-256", transforms: ["enveloped"] }],
          policy: { identifier: { value: "urn:oid:1.2.4" }, hash: "SHA-256", digestValue: "AAAA", qualifiers },
        });
        return theirs.toString();
      }
      expect(await unaided(await itsOwn())).toBe(true);
      const withUrl = await itsOwn(["https://example.org/"]);
      await expect(unaided(withUrl)).rejects.toThrow(/SigPolicyQualifier.*parser/);
      expect(await readingUrls(withUrl)).toBe(true);
    });

    it("xadesjs refuses a signature that xmlsec1 made, unless it is a child of the root", async () => {
      function byXmlsec(around) {
        const file = write("template.xml", around(TEMPLATE));
        const { stdout } = run("xmlsec1", "--sign", "--privkey-pem", keyFile, file);
        expect(run("xmlsec1", "--verify", write("made.xml", stdout)).status).toBe(0);
        return stdout;
      }
      expect(await unaided(byXmlsec((signature) => `<a><b/>${signature}</a>`))).toBe(true);
      const deep = byXmlsec((signature) => `<a><b>${signature}</b></a>`);
      await expect(unaided(deep)).rejects.toThrow("Invalid digest");
      expect(await givenTheRest(deep)).toBe(true);
    });

    it.each([
      ["every property in the first forms", { ...EVERYTHING, signingCertificate: "v1" }, readingUrls],
      [
        "every property in the later forms",
        { ...EVERYTHING, place: { streetAddress: "Calle 1", city: "León" } },
        readingUrls,
      ],
      ["an implied policy", { policy: "implied" }],
      ["an enveloping signature", { placement: "enveloping", profile: "poland-ksef" }],
    ])("so does %s", async (_, options, aid = undefined) => {
      expect(await verdicts(await signXades(INVOICE, { ...key, ...options }), aid)).toEqual(ALL_ACCEPT);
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
