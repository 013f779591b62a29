import type { TrustOptions } from "@lacre/core";
import { type Element, findChild, type XmlInput } from "@lacre/xml";
import { checkEitherForm, type FoundSignature, findSignature, readKeyInfoOnDemand } from "@lacre/xml/internal";
import type { KeyClaims, ReferenceOptions } from "@lacre/xml/security";
import { readVerifyOptions } from "../check-options.ts";
import { SignatureError } from "../errors.ts";
import type { SignatureOptions } from "../options.ts";
import { readParts, readSignedInfo, readValue } from "../read-signature.ts";
import { mostSignedInfoBytes } from "../signed-info-size.ts";
import { checkReference, type VerifiedReference } from "./check-reference.ts";
import { findSignatory, loadPinnedKeys, type Signatory, type VerificationKey } from "./find-signatory.ts";

interface FindOptions extends ReferenceOptions {
  /** Which signature, when there are several: its element, or its index in document order. Or a detached one's XML. */
  signature?: XmlInput | number;
  /**
   * For an element that was signed as a document and then put in a batch: reads it without the namespaces and the `xml:`
   * attributes of what is around it. Give that element as the input.
   */
  ignoreInheritedNamespaces?: boolean;
}

export interface VerifyOptions extends SignatureOptions, FindOptions {
  /** Pinned keys, any of which may have signed. */
  keys?: readonly VerificationKey[];
  /** Accepts a certificate in KeyInfo that chains to these roots. Check who it names: a root may certify anyone. */
  trust?: TrustOptions;
  /** Puts the canonical bytes that failed on the error, as `canonical`. */
  debug?: boolean;
}

export interface Verified extends Signatory {
  /** What is signed. Read values from here, never from the input. */
  readonly references: VerifiedReference[];
  /** The URIs of the SignatureMethod and the CanonicalizationMethod. */
  readonly algorithm: string;
  readonly canonicalization: string;
}

/**
 * Core validation, XML Signature 1.1 §3.2. It throws unless a trusted key signed and every reference is intact.
 * SignedInfo is checked first, so that no stranger's transform runs.
 *
 * @example
 * const { references } = await verify(xml, { keys: [certificate] });
 * const signed = references[0]?.element;
 */
export async function verify(input: XmlInput, options: VerifyOptions): Promise<Verified> {
  const settings = readVerifyOptions(options ?? {}, "verify");
  const pinned = loadPinnedKeys(settings.keys, settings.trust);
  return checkEitherForm(findSignature(input, settings), (found) => validate(found, pinned, settings), SignatureError);
}

async function validate(
  { signature, dereferencer }: FoundSignature,
  pinned: readonly Signatory[],
  options: VerifyOptions,
): Promise<Verified> {
  const parts = readParts(signature);
  const signedInfo = readSignedInfo(parts.signedInfo, options, dereferencer);

  // KeyInfo is unverified: its links are followed only in search of a chain, and never through transforms.
  const mayFollow = (link: Element): boolean => options.trust !== undefined && !findChild(link, "Transforms");
  let claims: Promise<KeyClaims> | undefined;
  const readClaims = (): Promise<KeyClaims> => {
    claims ??= readKeyInfoOnDemand(parts.keyInfo, dereferencer, mayFollow);
    return claims;
  };
  const signed = {
    method: signedInfo.method,
    data: signedInfo.canonicalize(),
    value: readValue(parts.signatureValue),
    readClaims,
  };
  const signatory = await findSignatory(signed, {
    pinned,
    trust: options.trust,
    allow: options.allow,
    debug: options.debug,
    mostBytes: mostSignedInfoBytes(dereferencer.limits),
  });

  const references: VerifiedReference[] = [];
  for (const [index, reference] of signedInfo.references.entries()) {
    references.push(await checkReference(reference, index, dereferencer, options.debug));
  }
  const { method, canonicalization } = signedInfo;
  return Object.assign({ references, algorithm: method.uri, canonicalization }, signatory);
}

/** The keys that a signature's KeyInfo claims. Anyone can have put them there. */
export type UntrustedKeys = KeyClaims;

/**
 * Lists what a signature says about its key, without checking anything. Use it to look up or to show a key.
 * Passing the result to `verify` proves only that the document agrees with itself.
 */
export async function listUntrustedKeys(input: XmlInput, options: FindOptions = {}): Promise<UntrustedKeys> {
  const [{ signature, dereferencer }] = findSignature(input, readVerifyOptions(options, "listUntrustedKeys"));
  return readKeyInfoOnDemand(readParts(signature).keyInfo, dereferencer);
}
