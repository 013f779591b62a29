import type { OptIn } from "@lacre/core";
import { findChild, type Node } from "@lacre/xml";
import { type AlgorithmRow, CANONICALIZATIONS } from "@lacre/xml/security";
import * as xmlCrypto from "xml-crypto";
import { digestMethods } from "./algorithms/digests.ts";
import { PARAMETERIZED_PSS, SIGNATURE_METHODS } from "./algorithms/signature-methods.ts";
import { hashClass, signatureClass } from "./compat/algorithms.ts";
import { canonicalizerClass, type ProcessOptions } from "./compat/canonicalizers.ts";

export type * from "xml-crypto";
export {
  BASE64_REGEX,
  C14nCanonicalization,
  C14nCanonicalizationWithComments,
  createOptionalCallbackFunction,
  derToPem,
  EXTRACT_X509_CERTS,
  ExclusiveCanonicalization,
  ExclusiveCanonicalizationWithComments,
  encodeSpecialCharactersInAttribute,
  encodeSpecialCharactersInText,
  findAncestorNs,
  findAttr,
  findChildren,
  findChilds,
  isArrayHasLength,
  isDescendantOf,
  normalizePem,
  PEM_FORMAT_REGEX,
  pemCertificates,
  pemToDer,
  toPem,
  validateDigestValue,
} from "xml-crypto";

export interface SignedXmlOptions extends xmlCrypto.SignedXmlOptions {
  /** Opt-ins for weak algorithms that xml-crypto lacks. SHA-1 stays on, as it is there. */
  allow?: readonly OptIn[];
}

/**
 * xml-crypto's SignedXml with Lacre's canonicalizers and algorithms. Finding references, and what a failure looks like,
 * stay xml-crypto's.
 */
export class SignedXml extends xmlCrypto.SignedXml {
  readonly #allow: readonly OptIn[];

  constructor(options: SignedXmlOptions = {}) {
    super(options);
    this.#allow = ["sha1", ...(options.allow ?? [])];
    Object.assign(this.CanonicalizationAlgorithms, table(CANONICALIZATIONS, canonicalizerClass));
    Object.assign(
      this.HashAlgorithms,
      table(digestMethods(undefined), (row) => hashClass(row, this.#allow)),
    );
    this.SignatureAlgorithms = this.#signatureTable(false);
  }

  /** As in xml-crypto, HMAC replaces every other algorithm, so that a public key is never taken for a secret. */
  override enableHMAC(): void {
    super.enableHMAC();
    this.SignatureAlgorithms = this.#signatureTable(true);
  }

  #signatureTable(hmac: boolean): xmlCrypto.SignedXml["SignatureAlgorithms"] {
    const rows = SIGNATURE_METHODS.filter(
      ({ family, uri }) => (family === "hmac") === hmac && uri !== PARAMETERIZED_PSS,
    );
    return table(rows, (row) => signatureClass(row, this.#allow));
  }
}

const TAKING_TEXT = [
  "loadSignature",
  "checkSignature",
  "checkSignatureAsync",
  "computeSignature",
  "computeSignatureAsync",
] as const;

for (const name of TAKING_TEXT) {
  const original = xmlCrypto.SignedXml.prototype[name] as (xml: string, ...rest: unknown[]) => unknown;
  Object.assign(SignedXml.prototype, {
    [name](xml: string, ...rest: unknown[]): unknown {
      return original.call(this, protectLineSeparators(xml), ...rest);
    },
  });
}

/** The private methods that know where a node stood before it was copied. */
interface Insides {
  canonicalize(transforms: unknown, node: Node, options: ProcessOptions, settings: unknown): string;
  findSignedInfoAncestorContext(document: Node): ProcessOptions;
  findLoadedSignature(document: Node): Node | null;
}

const insides = xmlCrypto.SignedXml.prototype as unknown as Insides;

Object.assign(SignedXml.prototype, {
  canonicalize(transforms, node, options, settings) {
    return insides.canonicalize.call(this, transforms, node, { original: node, ...options }, settings);
  },
  findSignedInfoAncestorContext(document) {
    const signature = insides.findLoadedSignature.call(this, document);
    const original = signature ? findChild(signature, "SignedInfo") : undefined;
    return { ...insides.findSignedInfoAncestorContext.call(this, document), original };
  },
} satisfies Partial<Insides>);

/** xml-crypto's parser turns U+0085 and U+2028 into line feeds, which XML 1.0 does not. It keeps them as references. */
function protectLineSeparators(xml: string): string {
  if (typeof xml !== "string" || !/[\u0085\u2028\u2029]/.test(xml)) return xml;
  const reference = (char: string): string => `&#${char.charCodeAt(0)};`;
  return xml.replace(
    /<!--[\s\S]*?(?:-->|$)|<\?[\s\S]*?(?:\?>|$)|<!\[CDATA\[[\s\S]*?(?:]]>|$)|[\u0085\u2028\u2029]/g,
    (match) => {
      if (match.length === 1) return reference(match);
      return match.startsWith("<![")
        ? match.replace(/[\u0085\u2028\u2029]/g, (char) => `]]>${reference(char)}<![CDATA[`)
        : match;
    },
  );
}

function table<Row extends AlgorithmRow, Class>(
  rows: readonly Row[],
  classFor: (row: Row) => Class,
): Record<string, Class> {
  return Object.fromEntries(
    rows.flatMap((row) => [row.uri, ...(row.aliases ?? [])].map((uri) => [uri, classFor(row)])),
  );
}

export default { ...xmlCrypto, SignedXml } as Omit<typeof xmlCrypto, "SignedXml"> & { SignedXml: typeof SignedXml };
