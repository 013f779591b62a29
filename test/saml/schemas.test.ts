import { spawnSync } from "node:child_process";
import { createServiceProviderMetadata } from "@lacre/saml";
import { element } from "@lacre/xml";
import { expect, it } from "vitest";
import { providerAt, SITE, testIdp } from "../../packages/saml/test/browser.ts";
import { spKey, swap, URN } from "../../packages/saml/test/support.ts";
import { describeWith, file, program } from "../support/requirements.ts";
import { scratchFolder } from "../support/scratch.ts";

const [OASIS, W3C] = ["/usr/share/xml/opensaml", "/usr/share/xml/xmltooling"];
const LOCAL_COPIES = {
  "http://www.w3.org/TR/2002/REC-xmldsig-core-20020212/xmldsig-core-schema.xsd": "xmldsig-core-schema.xsd",
  "http://www.w3.org/TR/2002/REC-xmlenc-core-20021210/xenc-schema.xsd": "xenc-schema.xsd",
  "http://www.w3.org/2001/xml.xsd": "xml.xsd",
};
const SCHEMAS = {
  [`${URN}:protocol`]: `${OASIS}/saml-schema-protocol-2.0.xsd`,
  [`${URN}:metadata`]: `${OASIS}/saml-schema-metadata-2.0.xsd`,
  "urn:oasis:names:tc:SAML:metadata:ui": `${OASIS}/sstc-saml-metadata-ui-v1.0.xsd`,
  "http://www.w3.org/2009/xmlenc11#": `${W3C}/xenc11-schema.xsd`,
};

const extensions = ['<a:Hint xmlns:a="urn:a">x</a:Hint>', element("Other", { xmlns: "urn:b" })];
const REQUESTS = [
  {},
  { nameIdPolicy: false, acsUrl: false },
  { acsIndex: 1, nameIdFormat: `${URN}:nameid-format:transient`, subject: "ana", scoping: {} },
  {
    forceAuthn: true,
    isPassive: true,
    providerName: "Shop & Co",
    attributeServiceIndex: 0,
    acsUrl: `${SITE}/other`,
    extensions,
    subject: { nameId: "ana", nameIdFormat: "urn:f", nameQualifier: "q" },
    nameIdPolicy: { allowCreate: false, spNameQualifier: "urn:group" },
    authnContexts: ["urn:a", "urn:b"],
    authnContextComparison: "minimum",
    scoping: {
      proxyCount: 0,
      identityProviders: ["urn:one", { entityId: "urn:two", name: "Two", url: "https://two.test" }],
      getComplete: "https://list.test",
      requesterIds: ["urn:requester"],
    },
  },
];
const DESCRIBED = {
  nameIdFormats: ["urn:a"],
  validUntil: new Date(),
  cacheDurationSeconds: 3600,
  contacts: [
    { type: "technical", company: "c", givenName: "g", surname: "s", email: "a@b.test", phone: "1" },
    { type: "other" },
  ],
  organization: { name: { en: "Shop", es: "Tienda" }, url: SITE },
  uiInfo: {
    displayName: { en: "Shop", "es-BO": "Tienda" },
    description: "<Sells>",
    informationUrl: SITE,
    privacyStatementUrl: SITE,
    logos: [{ url: `${SITE}/logo.png`, width: 80, height: 60 }],
  },
  requestedAttributes: ["groups", { name: "urn:oid:2.5.4.42", friendlyName: "givenName", required: true }],
};

describeWith([file(OASIS), file(W3C), program("xmllint")], "under the OASIS schemas", () => {
  const { write } = scratchFolder();
  const entries = Object.entries(LOCAL_COPIES).map(([url, name]) => `<system systemId="${url}" uri="${W3C}/${name}"/>`);
  const catalog = write(
    "catalog.xml",
    `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries.join("")}</catalog>`,
  );
  const imports = Object.entries(SCHEMAS).map(
    ([name, path]) => `<import namespace="${name}" schemaLocation="${path}"/>`,
  );
  const schema = write("all.xsd", `<schema xmlns="http://www.w3.org/2001/XMLSchema">${imports.join("")}</schema>`);
  function faultsIn(documents) {
    const files = documents.map((each, index) => write(`${index}.xml`, each.xml ?? each));
    const env = { ...process.env, XML_CATALOG_FILES: catalog };
    const { status, stderr } = spawnSync("xmllint", ["--nonet", "--noout", "--schema", schema, ...files], { env });
    return status === 0 ? "" : String(stderr);
  }
  const keys = { signingKey: spKey, decryptionKeys: [spKey], additionalAcsUrls: [`${SITE}/other`] };
  const sp = providerAt(undefined, keys);
  const session = { nameId: "a", nameIdFormat: "urn:a", spNameQualifier: SITE, sessionIndex: "b" };

  it.each(["redirect", "post"])("every message that goes by %s is valid", async (binding) => {
    const messages = await Promise.all([
      ...REQUESTS.map((options) => sp.createLoginRequest({ ...options, binding })),
      sp.createLogoutRequest(session, { binding, extensions }),
      sp.createLogoutResponse({ id: "_a" }, { binding }),
      sp.createLogoutResponse({ id: "_a" }, { binding, extensions, failed: true }),
      testIdp.createLogoutRequest(sp, session, { binding }),
      testIdp.createLogoutResponse(sp, { binding, inResponseTo: "_a", partial: true }),
    ]);
    expect(faultsIn(messages)).toBe("");
  });

  it("the test identity provider's logins are valid", async () => {
    const options = [{}, { encrypt: false, attributes: { a: ["b"] }, inResponseTo: "_a" }, { fault: "denied" }];
    expect(faultsIn(await Promise.all(options.map((each) => testIdp.createLoginResponse(sp, each))))).toBe("");
  });

  it("all metadata is valid, and a fault in an extension would be seen", async () => {
    const own = { entityId: SITE, acsUrl: SITE };
    const documents = await Promise.all([
      sp.createMetadata({ ...DESCRIBED, sign: true }),
      createServiceProviderMetadata(own),
      createServiceProviderMetadata({
        ...own,
        uiInfo: {},
        requestedAttributes: ["a"],
        signingCertificates: [spKey.certificate],
      }),
      testIdp.metadata,
    ]);
    expect(faultsIn(documents)).toBe("");
    expect(faultsIn([swap(documents[0], ' width="80"', "")])).toContain("width");
  });
});
