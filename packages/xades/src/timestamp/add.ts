import { LacreError } from "@lacre/core";
import { checkOptions, is, type OptionShape, toBytes, toText } from "@lacre/core/internal";
import {
  canonicalize,
  childElements,
  type Element,
  element,
  findElements,
  type XmlContent,
  type XmlInput,
} from "@lacre/xml";
import { signatureIn, signaturesIn } from "@lacre/xml/internal";
import { Dereferencer, DS, EXCLUSIVE_C14N, type ReferenceOptions, XmlEditor } from "@lacre/xml/security";
import { one, optional, qualifyingPropertiesOf } from "../elements.ts";
import { requestToken, type Timestamper } from "./request.ts";

export interface TimestampOptions {
  /** Gets a time-stamp over the signature value, which makes the signature XAdES-T. */
  timestamp: Timestamper;
  /** The hash that the authority is sent. "sha256" by default. */
  timestampDigest?: "sha256" | "sha384" | "sha512";
}

export interface AddTimestampOptions
  extends TimestampOptions,
    Pick<ReferenceOptions, "allow" | "limits" | "idAttributes"> {
  /** Which signature, when there are several: its index in document order. */
  signature?: number;
}

export const TIMESTAMP: OptionShape<TimestampOptions> = {
  timestamp: is.function,
  timestampDigest: is.oneOf("sha256", "sha384", "sha512"),
};

/**
 * Adds a time-stamp to a finished XAdES signature, which it does not verify. No signed byte changes.
 *
 * @example
 * const stamped = await addTimestamp(signed, { timestamp: postToAuthority });
 */
export async function addTimestamp(input: XmlInput, options: AddTimestampOptions): Promise<string> {
  checkOptions(options, { ...TIMESTAMP, signature: is.number }, "addTimestamp");
  if (!options.timestamp) throw new LacreError("invalid-option", "addTimestamp needs a `timestamp` function.");
  const editor = new XmlEditor(input, options);
  const signature = signatureIn(editor.document, options.signature ?? undefined);
  const dereferencer = new Dereferencer(editor.document, options);
  if (signaturesIn(editor.document).some((other) => other !== signature && covers(other, signature, dereferencer))) {
    const advice = "Time-stamp each signature before the next one is made.";
    throw new LacreError("invalid-option", `Another signature covers this one, and a change would break it. ${advice}`);
  }
  return insertTimestamp(editor, signature, options);
}

/** A reference with XPath is taken to leave other signatures out, since that is what it is used for. */
function covers(other: Element, signature: Element, dereferencer: Dereferencer): boolean {
  return childElements(one(other, "SignedInfo", DS), [DS, "Reference"]).some(
    (reference) =>
      dereferencer.target(reference.getAttribute("URI") ?? "")?.contains(signature) &&
      findElements(reference, "XPath").length === 0,
  );
}

export async function insertTimestamp(
  editor: XmlEditor,
  signature: Element,
  options: AddTimestampOptions,
): Promise<string> {
  const qualifying = qualifyingPropertiesOf(signature);
  if (!qualifying) throw new LacreError("not-xades", "The signature has no XAdES properties to add a time-stamp to.");
  const { allow, limits } = options;
  const value = canonicalize(one(signature, "SignatureValue", DS), { allow, limits, algorithm: EXCLUSIVE_C14N });
  const token = await requestToken(toBytes(value), options.timestamp, options.timestampDigest ?? "sha256", allow);

  const unsigned = optional(qualifying, "UnsignedProperties");
  const list = optional(unsigned, "UnsignedSignatureProperties");
  const { prefix } = list ?? unsigned ?? qualifying;
  const xades = (name: string, ...children: XmlContent[]): XmlContent =>
    element(prefix ? `${prefix}:${name}` : name, {}, children);
  const stamp = xades(
    "SignatureTimeStamp",
    element("ds:CanonicalizationMethod", { "xmlns:ds": DS, Algorithm: EXCLUSIVE_C14N }),
    xades("EncapsulatedTimeStamp", toText(token, "base64")),
  );
  if (list) editor.insert(list, stamp);
  else if (unsigned) editor.insert(unsigned, xades("UnsignedSignatureProperties", stamp), unsigned.firstChild);
  else editor.insert(qualifying, xades("UnsignedProperties", xades("UnsignedSignatureProperties", stamp)));
  return editor.toString();
}
