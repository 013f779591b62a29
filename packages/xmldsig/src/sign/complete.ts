import { LacreError, quote } from "@lacre/core";
import { toText } from "@lacre/core/internal";
import { childElements, type Element, textOf } from "@lacre/xml";
import { ENVELOPED } from "@lacre/xml/internal";
import { type Dereferencer, DS, readPointer, type XmlEditor } from "@lacre/xml/security";
import { digestReference } from "../digest-reference.ts";
import type { SignatureOptions } from "../options.ts";
import { checkReferenceCount, type Reference, readParts, readReference, readSignedInfo } from "../read-signature.ts";
import type { SigningKey } from "./signing-key.ts";

export interface Draft {
  /** Edits the document that holds `signature`. */
  readonly editor: XmlEditor;
  readonly signature: Element;
  readonly dereferencer: Dereferencer;
}

/**
 * Core generation, XML Signature 1.1 §3.1. The draft is read by the verifier's own code, and digested where it finally
 * stands, so what is signed is what a receiver computes.
 */
export async function complete(
  { editor, signature, dereferencer }: Draft,
  key: SigningKey,
  options: SignatureOptions,
): Promise<XmlEditor> {
  const parts = readParts(signature);
  const signedInfo = readSignedInfo(parts.signedInfo, options, dereferencer);
  const inManifests = childElements(signature, [DS, "Object"])
    .flatMap((object) => childElements(object, [DS, "Manifest"]))
    .flatMap((manifest) => childElements(manifest, [DS, "Reference"]))
    .filter((reference) => !childElements(reference, [DS, "DigestValue"])[0]?.textContent?.trim());
  checkReferenceCount(inManifests, dereferencer.limits);

  // A Manifest is itself signed, so its digests come first.
  const references = [
    ...inManifests.map((each) => readReference(each, options, dereferencer)),
    ...signedInfo.references,
  ];
  for (const reference of references) {
    checkSpelling(reference, dereferencer);
    editor.replaceContent(reference.digestValue, await digestValueOf(reference, dereferencer));
  }
  editor.replaceContent(parts.signatureValue, toBase64(await key.sign(signedInfo.method, signedInfo.canonicalize())));
  for (const reference of references) await checkStillHolds(reference, signature, dereferencer);
  return editor;
}

async function digestValueOf(reference: Reference, dereferencer: Dereferencer): Promise<string> {
  const { digest, bytes, isCanonical } = await digestReference(reference, dereferencer);
  // An empty file can be meant. An empty selection would hold for any document.
  const isSelection = (): boolean =>
    isCanonical || dereferencer.plan(reference.transforms).some(({ transform }) => transform.optIns?.includes("xpath"));
  if (typeof bytes !== "function" && bytes.length === 0 && isSelection()) {
    refuse(reference, "selects nothing, so it would sign nothing. Check its transforms and their namespaces");
  }
  return toBase64(digest);
}

/** Refuses a reference that covers values written after its digest was taken, or that receivers read in two ways. */
async function checkStillHolds(reference: Reference, signature: Element, dereferencer: Dereferencer): Promise<void> {
  const target = dereferencer.target(reference.uri);
  if (!target) return;
  const isInside = signature.contains(target);
  if (isInside && reference.transformUris.includes(ENVELOPED)) {
    refuse(reference, 'lies inside the Signature, so it cannot have the "enveloped-signature" transform');
  }
  if (reference.transformUris[0] === ENVELOPED || !(isInside || target.contains(signature))) return;
  if ((await digestValueOf(reference, dereferencer)) === textOf(reference.digestValue)) return;
  refuse(reference, 'covers values of its own Signature. Put "enveloped-signature" first in its transforms');
}

/** In a URI, "%41" is "A" to some receivers and itself to others. */
function checkSpelling(reference: Reference, { ids }: Dereferencer): void {
  const written = reference.uri.slice(1);
  if (!reference.uri.startsWith("#") || written === readPointer(reference.uri)?.id || !ids.find(written)) return;
  refuse(reference, "does not name the element whose ID is spelt that way. Give it an ID that is an XML name");
}

const toBase64 = (bytes: Uint8Array): string => toText(bytes, "base64");

function refuse({ uri }: Reference, problem: string): never {
  throw new LacreError("invalid-option", `The reference to ${quote(uri)} ${problem}.`);
}
