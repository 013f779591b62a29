import type { KeyObject, X509Certificate } from "node:crypto";
import { publicKeyParts } from "@lacre/core";
import { equalBytes, hash, indexOfBytes, toBytes } from "@lacre/core/internal";
import { childElements, type Element, textOf } from "@lacre/xml";
import { DIGESTS } from "@lacre/xml/security";
import { keyNamesIn } from "../model/read-parts.ts";
import { elementsIn } from "../tree/nodes.ts";
import type { HeldKey } from "./keys.ts";

/** How well a KeyInfo describes one of our keys. Anyone can have written it, so it only sets the order of trying. */
export const Fit = { ours: 2, unknown: 1, another: 0 } as const;

const KEY_HOLDERS: readonly (string | null)[] = [
  "X509Certificate",
  "DEREncodedKeyValue",
  "Modulus",
  "PublicKey",
  "Public",
];

/** Far more elements than a KeyInfo has, even with a chain. Each costs a comparison with each of our keys. */
const MOST_HINTS = 256;

/** Compares bytes and parses nothing, since parsing a certificate costs nearly as much as trying the key. */
export function fitOf(keyInfo: Element | undefined, { name, publicKey, certificate }: HeldKey): number {
  const names = keyNamesIn(keyInfo);
  const verdicts = name !== undefined && names.length > 0 ? [names.includes(name)] : [];
  for (const item of keyInfo && publicKey ? elementsIn(keyInfo, MOST_HINTS) : []) {
    if (childElements(item).length > 0) continue;
    const verdict = publicKey && verdictOf(item, publicKey, certificate);
    if (verdict !== undefined) verdicts.push(verdict);
  }
  if (verdicts.length === 0) return Fit.unknown;
  return verdicts.includes(true) ? Fit.ours : Fit.another;
}

/** Whether `item` names our key. Undefined if it names none, or we lack the certificate to tell. */
function verdictOf(item: Element, publicKey: KeyObject, certificate: X509Certificate | undefined): boolean | undefined {
  if (KEY_HOLDERS.includes(item.localName)) return indexOfBytes(bytesOf(item), publicValue(publicKey)) >= 0;
  if (!certificate) return undefined;
  if (item.localName === "X509SerialNumber") {
    return textOf(item).trim() === BigInt(`0x0${certificate.serialNumber.replace("-", "")}`).toString();
  }
  const digest = item.localName === "X509Digest" && DIGESTS.find(({ uri }) => uri === item.getAttribute("Algorithm"));
  return digest ? equalBytes(hash(digest.name, certificate.raw), bytesOf(item)) : undefined;
}

const bytesOf = (item: Element): Uint8Array => toBytes(textOf(item), "base64");

/** The bytes that every encoding of this key holds. */
function publicValue(key: KeyObject): Uint8Array {
  const parts = publicKeyParts(key);
  if ("modulus" in parts) return parts.modulus;
  if ("point" in parts) return parts.point;
  return "y" in parts ? parts.y : parts.raw;
}
