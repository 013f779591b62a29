import { generateKeyPairSync, randomBytes } from "node:crypto";
import { parseMetadata } from "@lacre/saml";
import { element, findElements } from "@lacre/xml";
import { sign, verify } from "@lacre/xmldsig";
import { decrypt, encrypt } from "@lacre/xmlenc";
import { federation, forgetfulProvider, idp, requestId, response, site, spKeys } from "../support/logins.ts";

export const SIZE = 128 * 1024;

const secret = randomBytes(32);
const rsa = { privateKey: idp.privateKey, certificate: idp.certificate };
const ec = generateKeyPairSync("ec", { namedCurve: "P-256" }).privateKey;
const SMALL = '<r xmlns="urn:d"><s><a Id="a">1</a></s></r>';
const LINE = '<line number="1"><name>Pan de batalla</name><quantity>2</quantity><price>0.50</price></line>';
const ORDER = `<order xmlns="urn:d">${LINE.repeat(SIZE / LINE.length)}</order>`;
const WSSE = "http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-secext-1.0.xsd";

const links = [
  element("ds:RetrievalMethod", { URI: "#a", Type: "http://www.w3.org/2000/09/xmldsig#X509Data" }),
  element("SecurityTokenReference", { xmlns: WSSE }, element("Reference", { URI: "#a" })),
];
const signatures = await Promise.all(
  [
    {},
    { canonicalization: "c14n", keyInfo: { keyValue: true, keyName: "k", content: links } },
    { canonicalization: "c14n11", position: { lastIn: "/*/*" }, references: [{ uri: "#a" }] },
    { inclusivePrefixes: ["p"], references: [{ uri: "#a", inclusivePrefixes: ["q"] }] },
  ].map((options) => sign(SMALL, { ...rsa, ...options })),
);

const encryptions = await Promise.all(
  [
    { recipients: [spKeys.certificate], carriedKeyName: "k" },
    { recipients: [spKeys.certificate], keyPlacement: "beside" },
    { recipients: [{ publicKey: ec }] },
    { recipients: [{ secret, name: "s" }], keyPlacement: "beside", carriedKeyName: "k" },
    { recipients: [{ secret, algorithm: "direct", derivation: "hkdf" }] },
  ].map((options) => encrypt(SMALL, { target: "a", ...options })),
);

const responses = await Promise.all(
  ["both", "response", "assertion"].flatMap((signed) => [
    response({ sign: signed, attributes: { a: ["1"] } }),
    response({ sign: signed, attributes: { a: ["1"] }, sp: site }),
  ]),
);
// Anyone can encrypt, so an unsigned response reaches all of decryption.
responses.push(responses[4].replace(/<\/(\w+:)?EncryptedKey>/, "<$1CarriedKeyName>k</$1CarriedKeyName>$&"));
const provider = forgetfulProvider();
const groups = Array.from({ length: SIZE / 128 }, (_, index) => `group ${index}`);

const reading = (options) => async (xml) =>
  findElements((await verify(xml, options)).references[0].element, "price").length;

/** `ordinary` is a real document of about SIZE, whose cost for each byte is the yardstick. */
export const costTargets = {
  verify: { seeds: signatures, ordinary: await sign(ORDER, rsa), feed: reading({ keys: [rsa.certificate] }) },
  trust: {
    seeds: signatures,
    ordinary: await sign(ORDER, rsa),
    feed: reading({ trust: { roots: [rsa.certificate] } }),
  },
  decrypt: {
    seeds: encryptions,
    ordinary: await encrypt(ORDER, { recipients: [spKeys.certificate] }),
    feed: (xml) => decrypt(xml, { keys: [spKeys.privateKey, ec, { secret }] }),
  },
  validateResponse: {
    seeds: responses,
    ordinary: await response({ attributes: { groups }, sp: site }),
    feed: (xml) => provider.validateResponse(xml, { requestId }),
  },
  metadata: {
    seeds: [federation(1)],
    ordinary: federation(SIZE),
    feed: async (xml) => (await parseMetadata(xml)).entities.map((entity) => ({ ...entity })),
  },
};
