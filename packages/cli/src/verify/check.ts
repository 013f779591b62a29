import { checkLimit, LacreError, type TrustOptions } from "@lacre/core";
import type { VerifyXadesOptions } from "@lacre/xades";
import { type Document, type Element, findElements, isElement, parseXml } from "@lacre/xml";
import { DS, XmlEditor } from "@lacre/xml/security";
import { listUntrustedKeys, type UntrustedKeys, type VerificationKey, verify } from "@lacre/xmldsig";
import type { Policy } from "../policy.ts";
import { type Coverage, findCoverage } from "./coverage.ts";
import { type Cause, diagnose } from "./diagnose.ts";
import { type Outcome, verifyWithXades } from "./xades.ts";

export interface CheckOptions extends Policy, Pick<VerifyXadesOptions, "profile" | "policy" | "timestampTrust"> {
  keys: VerificationKey[];
  trust?: TrustOptions | undefined;
  /** The XML of a Signature that came apart from the document. */
  detached?: Uint8Array | undefined;
  /** Each Signature's parent, or else its nearest ancestor called `inner`, was signed as a document of its own. */
  ignoreInheritedNamespaces?: boolean | undefined;
  inner?: string | undefined;
  debug?: boolean | undefined;
}

/** One signature's outcome. With neither `verified` nor `error`, there was no key to check it with. */
export interface Checked extends Partial<Outcome> {
  element: Element;
  /** The element that was read as a document of its own. */
  inner?: Element | undefined;
  error?: LacreError;
  causes: Cause[];
  /** What KeyInfo says, for a signature that is not verified. */
  claims?: UntrustedKeys | undefined;
}

export interface Verdict {
  document: Document;
  signatures: Checked[];
  coverage: Coverage;
  at: Date | undefined;
}

/** A diagnosis verifies the document some twenty times over. */
const MOST_DIAGNOSES = 4;

const FROM_A_WRAPPER = ["bad-signature", "digest-mismatch", "duplicate-id"];
const IN_A_BATCH: Cause = {
  kind: "wrapper",
  message:
    "It verifies with its parent read as a document of its own: it was put in a batch after signing. Add --ignore-inherited-namespaces.",
};

const trustsSomeone = ({ keys, trust }: CheckOptions): boolean => keys.length > 0 || trust !== undefined;

/** Checks every signature in a document, and finds what the valid ones leave uncovered. */
export async function checkDocument(xml: Uint8Array, options: CheckOptions): Promise<Verdict> {
  const editor = new XmlEditor(xml, options);
  const { document } = editor;
  const elements = findElements(options.detached ? parseXml(options.detached, options) : document, [DS, "Signature"]);
  if (elements.length === 0) throw noSignature(document, options);
  checkLimit(options.limits, "references", elements.length, "The number of signatures");

  const signatures: Checked[] = [];
  let diagnoses = 0;
  for (const [index, element] of elements.entries()) {
    const signature = options.detached ? element : index;
    const checked = await checkSignature(document, element, options);
    if (checked.error && !checked.inner && diagnoses++ < MOST_DIAGNOSES) {
      checked.causes =
        FROM_A_WRAPPER.includes(checked.error.code) && (await holdsAlone(element, options))
          ? [IN_A_BATCH]
          : await diagnose(editor.toString(), checked, { ...options, signature });
    }
    signatures.push(checked);
  }
  return { document, signatures, coverage: findCoverage(document, signatures, options), at: options.trust?.at };
}

export async function checkSignature(document: Document, element: Element, options: CheckOptions): Promise<Checked> {
  const inner = options.ignoreInheritedNamespaces ? innerOf(element, options.inner) : undefined;
  const input = inner ?? document;
  const chosen = { ...options, signature: element };
  let error: LacreError | undefined;
  try {
    if (trustsSomeone(options))
      return { element, inner, ...(await verifyWithXades(input, element, chosen)), causes: [] };
  } catch (caught) {
    if (!(caught instanceof LacreError) || caught.code === "invalid-option") throw caught;
    error = caught;
  }
  // A stranger wrote KeyInfo, so it gets no transform that needs an opt-in.
  const claims = await listUntrustedKeys(input, { ...chosen, allow: [] }).catch(() => undefined);
  return { element, inner, error, causes: [], claims };
}

/** Undefined for a signature that belongs to the outer document. */
function innerOf(signature: Element, name?: string): Element | undefined {
  let inner = signature.parentNode;
  while (name !== undefined && isElement(inner) && ![inner.localName, inner.nodeName].includes(name))
    inner = inner.parentNode;
  return isElement(inner) && isElement(inner.parentNode) ? inner : undefined;
}

async function holdsAlone(signature: Element, options: CheckOptions): Promise<boolean> {
  const inner = innerOf(signature);
  if (!inner) return false;
  return verify(inner, { ...options, signature, ignoreInheritedNamespaces: true }).then(
    () => true,
    () => false,
  );
}

function noSignature(document: Document, { detached }: CheckOptions): LacreError {
  const problem = detached
    ? "The --signature file has no Signature element."
    : "The document has no Signature element.";
  const isEncrypted = findElements(document, "EncryptedData").length > 0;
  const advice = isEncrypted ? ' One may be inside its encrypted part: run "lacre decrypt" first.' : "";
  return new LacreError("no-signature", problem + advice);
}
