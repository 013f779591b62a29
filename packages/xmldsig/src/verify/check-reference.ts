import { LacreError, quote } from "@lacre/core";
import { copyBytes, equalSecrets } from "@lacre/core/internal";
import { type Element, rootElement } from "@lacre/xml";
import { lazyField } from "@lacre/xml/internal";
import { type Dereferencer, NO_LIMITS } from "@lacre/xml/security";
import { type Digested, digestReference } from "../digest-reference.ts";
import { SignatureError } from "../errors.ts";
import { type Reference, readValue } from "../read-signature.ts";

/** One thing that a signature covers. */
export interface VerifiedReference {
  readonly uri: string;
  /** Exactly the bytes that were digested. */
  readonly bytes: Uint8Array;
  /**
   * A tree parsed from `bytes` when first read, never a node of the input. Undefined unless they are one canonical
   * element, as they are for a reference to a document or to an element of it.
   */
  readonly element?: Element;
  readonly id?: string;
  readonly type?: string;
  /** The URIs of the digest and of each transform. */
  readonly digestAlgorithm: string;
  readonly transforms: readonly string[];
}

/** Reference validation, XML Signature 1.1 §3.2.1. */
export async function checkReference(
  reference: Reference,
  index: number,
  dereferencer: Dereferencer,
  debug: boolean | undefined,
): Promise<VerifiedReference> {
  const { uri, digestMethod } = reference;
  const expected = readValue(reference.digestValue);
  const signed = await digestReference(reference, dereferencer);
  if (!equalSecrets(signed.digest, expected)) {
    const what = uri === "" ? "the whole document" : quote(uri);
    const message = `The content of reference ${index + 1}, ${what}, was changed after it was signed.`;
    throw new SignatureError("digest-mismatch", message, {
      reference: { index, uri },
      canonical: debug ? bytesOf(signed) : undefined,
    });
  }
  const verified = {
    uri,
    id: reference.element.getAttribute("Id") ?? undefined,
    type: reference.element.getAttribute("Type") ?? undefined,
    digestAlgorithm: digestMethod.uri,
    transforms: reference.transformUris,
  };
  return withElement(withBytes(verified, signed), signed);
}

const bytesOf = ({ bytes }: Digested): Uint8Array => (typeof bytes === "function" ? bytes() : bytes);

/** A copy, so that nothing that a caller writes into it can reach the element. */
const withBytes = /* @__PURE__ */ lazyField("bytes", ({ bytes }: Digested) =>
  typeof bytes === "function" ? bytes() : copyBytes(bytes),
);
const withElement = /* @__PURE__ */ lazyField("element", (signed: Digested) =>
  signed.isCanonical ? parseIfWhole(bytesOf(signed)) : undefined,
);

/** What an XPath transform selects need not be a document. */
function parseIfWhole(bytes: Uint8Array): Element | undefined {
  try {
    // The input was within limits, but its canonical form can be longer and can gather inherited attributes.
    return rootElement(bytes, { limits: NO_LIMITS });
  } catch (error) {
    if (error instanceof LacreError) return undefined;
    throw error;
  }
}
