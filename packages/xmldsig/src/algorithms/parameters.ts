import { LacreError, quote } from "@lacre/core";
import { childElements, type Element, findChild } from "@lacre/xml";
import { simpleText } from "@lacre/xml/internal";
import { algorithmByUri, DIGESTS, type DigestName, DS } from "@lacre/xml/security";
import { builtInMethod, hashSize, PARAMETERIZED_PSS, type SignatureMethod } from "./signature-methods.ts";

/** `method` as the children of its SignatureMethod element adjust it. */
export function withParameters(method: SignatureMethod, element: Element): SignatureMethod {
  if (method.custom) return method;
  if (method.uri === PARAMETERIZED_PSS) return readPss(findChild(element, "RSAPSSParams"));
  const truncation = method.family === "hmac" && findChild(element, [DS, "HMACOutputLength"]);
  if (truncation) return truncate(method, wholeNumber(truncation));
  // Such as an EdDSA context string. Passing over it would check a signature other than the one described.
  const [unknown] = childElements(element);
  if (unknown) throw refused(`${method.name} with the parameter ${quote(unknown.nodeName)} is not supported.`);
  return method;
}

/** XML Signature 1.1 §4.4.2. A short enough MAC can be guessed. */
function truncate(method: SignatureMethod, bits: number): SignatureMethod {
  const most = hashSize(method) * 8;
  const fewest = Math.max(80, most / 2);
  if (bits >= fewest && bits <= most && bits % 8 === 0) return { ...method, length: bits / 8 };
  throw refused(
    `${method.name} cut to ${bits} bits is refused. It must keep ${fewest} to ${most} bits, in whole bytes.`,
  );
}

/** RFC 9231 §2.3.9. */
function readPss(parameters: Element | undefined): SignatureMethod {
  const child = (name: string): Element | undefined => parameters && findChild(parameters, name);
  const hash = digestIn(parameters) ?? "sha256";
  const [mask, salt, trailer] = ["MaskGenerationFunction", "SaltLength", "TrailerField"].map(child);
  const isMgf1 = (mask?.getAttribute("Algorithm") ?? "#MGF1").endsWith("#MGF1");
  if (!isMgf1 || (digestIn(mask) ?? hash) !== hash || (trailer && wholeNumber(trailer) !== 1)) {
    throw refused("RSA-PSS is supported only with MGF1 over the message's own digest, and trailer field 1.");
  }
  return { ...builtInMethod("rsa-pss", hash, PARAMETERIZED_PSS), length: salt && wholeNumber(salt) };
}

function digestIn(parent: Element | undefined): DigestName | undefined {
  const method = parent && findChild(parent, [DS, "DigestMethod"]);
  return method && algorithmByUri(DIGESTS, method.getAttribute("Algorithm") ?? "", "digest").name;
}

function wholeNumber(element: Element): number {
  const text = simpleText(element).trim();
  if (/^\d{1,5}$/.test(text)) return Number(text);
  throw new LacreError("malformed-signature", `${quote(element.nodeName)} must hold a whole number.`);
}

const refused = (message: string): LacreError => new LacreError("unsupported-algorithm", message);
