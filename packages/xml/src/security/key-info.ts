import type { KeyObject, X509Certificate } from "node:crypto";
import { checkLimit, LacreError, loadCertificate } from "@lacre/core";
import { Asn1, orRefuse, readPublicKey, toText } from "@lacre/core/internal";
import type { Element } from "@xmldom/xmldom";
import { element, type XmlElement } from "../build.ts";
import { isElement } from "../dom.ts";
import { DS, DS11 } from "../namespaces.ts";
import { rootElement } from "../parse/parse.ts";
import { childElements, findChild, hasName, nodesWithin } from "../read.ts";
import { encodedBytes, simpleText } from "../simple-value.ts";
import type { Dereferencer } from "./dereferencer.ts";
import { readKeyValue } from "./key-value.ts";
import { tokensOf, WSSE } from "./tokens.ts";

/** What a KeyInfo says about a key. Anyone can have written it, so it proves nothing. */
export interface KeyClaims {
  /** Each KeyName, trimmed. */
  readonly names: string[];
  readonly certificates: X509Certificate[];
  /** The keys given by value, which does not include those inside certificates. */
  readonly publicKeys: KeyObject[];
}

/**
 * Reads a KeyInfo, or an element of its type such as OriginatorKeyInfo. Children that it does not know are passed over.
 * It follows the first two KeyInfoReference and RetrievalMethod links that `mayFollow` accepts, one step each,
 * and each SecurityTokenReference.
 */
export async function readKeyInfo(
  keyInfo: Element | undefined,
  references: Dereferencer,
  mayFollow: (link: Element) => boolean = () => true,
): Promise<KeyClaims> {
  const claims: KeyClaims = { names: [], certificates: [], publicKeys: [] };
  let count = 0;
  const spend = (): void => checkLimit(references.limits, "references", ++count, "The number of items in a KeyInfo");
  // A flood is refused before its nodes are built.
  const weigh = (part: Element): Element => {
    checkLimit(references.limits, "references", nodesWithin(part) / NODES_PER_ITEM, "The number of items in a KeyInfo");
    return part;
  };
  const read = (item: Element): void => {
    spend();
    weigh(item);
    if (hasName(item, [DS, "KeyName"])) claims.names.push(simpleText(item).trim());
    else if (hasName(item, [DS, "X509Data"])) childElements(item, [DS, "X509Certificate"]).forEach(read);
    else if (hasName(item, [DS, "X509Certificate"])) claims.certificates.push(toCertificate(encodedBytes(item)));
    else if (item.namespaceURI === WSSE) {
      for (const [index, der] of certificatesInToken(item).entries()) {
        if (index > 0) spend();
        claims.certificates.push(toCertificate(der));
      }
    } else claims.publicKeys.push(...[readKeyValue(item) ?? []].flat());
  };

  const items = keyInfo ? childElements(weigh(keyInfo)) : [];
  checkLimit(references.limits, "references", items.length, "The number of items in a KeyInfo");
  for (const item of items) tokensOf(item, (id) => references.ids.find(id)).forEach(read);
  for (const link of items.filter((item) => isLink(item) && mayFollow(item)).slice(0, MOST_LINKS)) {
    const uri = link.getAttribute("URI") ?? "";
    const transforms = findChild(link, [DS, "Transforms"]);
    if (link.getAttribute("Type") === `${DS}rawX509Certificate`) {
      claims.certificates.push(toCertificate((await references.dereference(uri, transforms)).bytes));
    } else {
      const target = await retrieveElement(uri, transforms, references);
      (hasName(target, [DS, "KeyInfo"]) ? childElements(weigh(target)) : [target]).forEach(read);
    }
  }
  return claims;
}

function isLink(item: Element): boolean {
  if (hasName(item, [DS11, "KeyInfoReference"])) return true;
  return hasName(item, [DS, "RetrievalMethod"]) && RETRIEVABLE.test(item.getAttribute("Type") ?? "");
}

/** Each link can name the whole document, and nothing has been verified yet. */
const MOST_LINKS = 2;
/** Many times what the largest kind of key or certificate takes. */
const NODES_PER_ITEM = 100;
const RETRIEVABLE = /#(\w+KeyValue|X509Data|rawX509Certificate)$/;

/** The element that a RetrievalMethod names: where it stands if it has no transforms, else parsed from their output. */
async function retrieveElement(
  uri: string,
  transforms: Element | undefined,
  references: Dereferencer,
): Promise<Element> {
  const target = transforms ? undefined : references.target(uri);
  if (target && isElement(target)) return target;
  return rootElement((await references.dereference(uri, transforms)).bytes, { limits: references.limits });
}

/** WS-Security's X.509 Token Profile 1.1 §3.1. A path lists its certificates from the root down. */
function certificatesInToken(token: Element): Uint8Array[] {
  const type = token.getAttribute("ValueType") ?? "";
  if (/[#:]X509(v[13])?$/.test(type)) return [encodedBytes(token)];
  if (!type.endsWith("#X509PKIPathv1")) return [];
  const path = orRefuse("invalid-certificate", UNREADABLE, () => new Asn1(encodedBytes(token)).children);
  return path.map(({ encoded }) => encoded).reverse();
}

const UNREADABLE = "KeyInfo holds a certificate that cannot be read.";

function toCertificate(der: Uint8Array): X509Certificate {
  try {
    const certificate = loadCertificate(der);
    // Node reads the key, and finds its faults, only when asked for it.
    readPublicKey(certificate);
    return certificate;
  } catch (error) {
    if (!(error instanceof LacreError) || error.code === "unsupported-algorithm") throw error;
    throw new LacreError("invalid-certificate", UNREADABLE);
  }
}

/** An X509Data with these certificates. `ds` is the prefix with its colon, or "". */
export function x509DataElement(certificates: readonly X509Certificate[], ds: string): XmlElement {
  const children = certificates.map(({ raw }) => element(`${ds}X509Certificate`, {}, toText(raw, "base64")));
  return element(`${ds}X509Data`, {}, children);
}
