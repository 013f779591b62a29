import {
  ALLOW,
  type CommandSpec,
  cert,
  files,
  ID_ATTRIBUTE,
  key,
  LIMIT,
  NAMESPACE,
  OUTPUT,
  P12,
  PASSWORD,
  RESOLVE,
  SECRET,
  SIGNING_KEY,
} from "../flags.ts";

const C14N_NAMES = "exc-c14n, c14n or c14n11, each also with -with-comments";
const XADES_PROFILES =
  "baseline, colombia-dian, costa-rica, ecuador-sri, poland-ksef, spain-facturae, spain-verifactu, or spain-ticketbai-araba, -bizkaia or -gipuzkoa";
const PREFIXES = {
  flag: "--inclusive-prefixes <list>",
  help: "for exc-c14n: prefixes to keep, such as xs,#default",
  repeats: true,
};
const KEY_NAME = { flag: "--key-name <name>", help: "the KeyName to write" };
const WITH_PASSWORD = { flag: "--with-password", help: "derive the key from a password, with PBKDF2" };

export const SIGN: CommandSpec = {
  name: "sign",
  summary: "Sign XML, leaving the rest of its text as it is",
  examples: [
    "lacre sign order.xml --key key.pem --cert cert.pem -o signed.xml",
    "lacre sign *.xml --p12 company.p12 -o signed/",
    "lacre sign factura.xml --p12 company.p12 --xades spain-facturae -o factura.xsig",
    `lacre sign assertion.xml --key key.pem --reference '#a1' --after '/*/*[1]'`,
  ],
  argument: files("XML documents"),
  flags: [
    ...SIGNING_KEY,
    SECRET,
    ...OUTPUT,
    { flag: "--algorithm <name>", help: "such as rsa-sha512 or rsa-pss-sha256; by default the key's usual one" },
    { flag: "--digest <name>", help: "for the references; sha256 by default" },
    { flag: "--c14n <name>", help: `${C14N_NAMES}; exc-c14n by default` },
    PREFIXES,
    { flag: "--reference <uri>", help: "sign #id or an outside URI, not the whole document", repeats: true },
    { flag: "--target <xpath>", help: "sign this element, giving it an ID if it has none", repeats: true },
    { flag: "--placement <kind>", help: "enveloped by default", choices: ["enveloped", "enveloping", "detached"] },
    { flag: "--first-in <xpath>", help: "put the Signature first in this element" },
    { flag: "--last-in <xpath>", help: "put it last in this element; the root by default" },
    { flag: "--before <xpath>", help: "put it before this element" },
    { flag: "--after <xpath>", help: "put it after this element" },
    { flag: "--prefix <prefix>", help: 'the Signature\'s prefix, ds by default; "" for none' },
    KEY_NAME,
    { flag: "--xades <profile>", help: `sign with XAdES, as ${XADES_PROFILES}` },
    { flag: "--role <role>", help: "with --xades: the role that the signer claims", repeats: true },
    { flag: "--policy <identifier>", help: "with --xades: a signature policy in place of the profile's" },
    { flag: "--policy-digest <hash>", help: "the hash of that policy's document, in base64 or hex" },
    { flag: "--policy-url <url>", help: "where that document is published" },
    { flag: "--timestamp <url>", help: "with --xades: get a time-stamp from this RFC 3161 authority" },
    { flag: "--template", help: "fill the empty Signature that the document has" },
    ...[NAMESPACE, ID_ATTRIBUTE, RESOLVE, ALLOW, LIMIT],
  ],
  load: async () => (await import("./sign.ts")).signFiles,
};

export const ENCRYPT: CommandSpec = {
  name: "encrypt",
  summary: "Encrypt a document, some of its elements, or any file",
  examples: [
    "lacre encrypt order.xml --cert recipient.pem -o encrypted.xml",
    "lacre encrypt order.xml --cert a.pem --cert b.pem --target CreditCard",
    "lacre encrypt report.pdf --bytes --with-password -o report.xml",
  ],
  argument: files("XML documents, or any files with --bytes"),
  flags: [
    cert("a recipient's certificate; repeat it for several"),
    key("a recipient's public key"),
    ...[P12, SECRET, WITH_PASSWORD, PASSWORD, KEY_NAME],
    ...OUTPUT,
    { flag: "--target <what>", help: "#id, an element's name or an XPath; the root by default" },
    { flag: "--content", help: "encrypt only what is between the target's tags" },
    { flag: "--bytes", help: "encrypt the file's bytes, without reading them as XML" },
    { flag: "--algorithm <name>", help: "the cipher; aes256-gcm by default" },
    { flag: "--key-algorithm <name>", help: "how the cipher's key is encrypted, such as kw-aes256 or direct" },
    ...[NAMESPACE, ID_ATTRIBUTE, ALLOW, LIMIT],
  ],
  load: async () => (await import("./encrypt.ts")).encryptFiles,
};

export const DECRYPT: CommandSpec = {
  name: "decrypt",
  summary: "Replace each EncryptedData by its plaintext",
  details: "Decrypting says nothing about who wrote the plaintext. Only a signature does.",
  examples: [
    "lacre decrypt encrypted.xml --key key.pem",
    "lacre decrypt response.xml --key sp.pem --allow cbc | lacre verify --cert idp.pem",
    "lacre decrypt report.xml --bytes --with-password -o report.pdf",
  ],
  argument: files("encrypted documents"),
  flags: [
    key("a private key; repeat it for several"),
    cert("its certificate, or the sender's public key for a key agreement"),
    ...[P12, SECRET, WITH_PASSWORD, PASSWORD],
    ...OUTPUT,
    { flag: "--target <what>", help: "decrypt only inside #id, an element's name or an XPath" },
    { flag: "--bytes", help: "write the one EncryptedData's plaintext, without reading it as XML" },
    ...[NAMESPACE, ID_ATTRIBUTE, RESOLVE, ALLOW, LIMIT],
  ],
  load: async () => (await import("./encrypt.ts")).decryptFiles,
};

export const C14N: CommandSpec = {
  name: "c14n",
  summary: "Write the canonical form of a document or an element",
  examples: ["lacre c14n order.xml | sha256sum", "lacre c14n response.xml --target '#a1' --inclusive-prefixes xs"],
  argument: files("XML documents"),
  flags: [
    { flag: "--algorithm <name>", help: C14N_NAMES, fallback: "exc-c14n" },
    PREFIXES,
    { flag: "--target <what>", help: "one element, where it stands: #id or an XPath" },
    ...OUTPUT,
    ...[NAMESPACE, ID_ATTRIBUTE, ALLOW, LIMIT],
  ],
  load: async () => (await import("./canonicalize.ts")).canonicalizeFiles,
};
