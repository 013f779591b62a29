import { LacreError } from "@lacre/core";
import { childElements, type Element, findElements, hasName } from "@lacre/xml";
import { namespacesInScope, XENC } from "@lacre/xml/security";
import { SignatureError } from "@lacre/xmldsig";
import { saml } from "../names.ts";
import { malformed, requireKind } from "../read.ts";
import type { Settings } from "../settings.ts";
import { decryptUnsigned } from "../trust/decrypt.ts";
import { openerFor, parsePlaintext } from "../trust/plaintext.ts";
import {
  isAssertion,
  refuseAssertionsIn,
  refuseDuplicateIds,
  type Signed,
  verifyOwnSignature,
} from "../trust/verify.ts";

export interface TrustedAssertion extends Signed {
  /** Which elements had a signature of their own. */
  readonly signed: "response" | "assertion" | "both";
  readonly encrypted: boolean;
}

const ASSERTION = saml("Assertion");
const WS_TRUST = ["http://schemas.xmlsoap.org/ws/2005/02/trust", "http://docs.oasis-open.org/ws-sx/ws-trust/200512"];

/** The one Assertion or EncryptedAssertion directly inside `parent`. */
export function assertionIn(parent: Element): Element {
  const assertions = childElements(parent).filter(isAssertion);
  if (assertions[0] && assertions.length === 1) return assertions[0];
  throw malformed(`The ${parent.localName} must have one SAML 2.0 assertion, and has ${assertions.length}.`);
}

/** A bare assertion, or the one in a WS-Trust RequestSecurityTokenResponse. */
export function tokenIn(root: Element): Element {
  if (isAssertion(root)) return root;
  const namespace = WS_TRUST.find((uri) => uri === root.namespaceURI);
  const [holder, second] = namespace ? findElements(root, [namespace, "RequestedSecurityToken"]) : [];
  if (!holder || second) {
    throw malformed("Expected a SAML 2.0 Assertion, or a RequestSecurityTokenResponse with one token.");
  }
  // WS-Trust lets the EncryptedData stand directly in the holder, which then serves as its wrapper.
  return childElements(holder, [XENC, "EncryptedData"]).length > 0 ? holder : assertionIn(holder);
}

/** An assertion in an envelope that is not signed, so that its own signature is all there is. */
export async function trustByOwnSignature(
  token: Element,
  root: Element,
  settings: Settings,
): Promise<TrustedAssertion> {
  refuseAssertionsIn(root, token);
  const encrypted = checkEncryption(token, settings);
  const assertion = encrypted
    ? await decryptUnsigned(token, settings.decryption, async (plaintext) => {
        const received = parsePlaintext(plaintext, namespacesInScope(token), settings.limits);
        return requireSigned(await verifyDecrypted(received, plaintext, root, settings));
      })
    : requireSigned(await verifyOwnSignature(token, settings.trust));
  return { signed: "assertion", encrypted, ...assertion };
}

/** The assertion in a signed response. If it has a signature of its own, that must hold too. */
export async function trustWithinResponse(response: Signed, settings: Settings): Promise<TrustedAssertion> {
  const token = assertionIn(response.element);
  const encrypted = checkEncryption(token, settings);
  const opened = encrypted ? await openerFor(response, settings.decryption, settings.limits)(token) : undefined;
  // An inner signature is checked where it arrived, since it can depend on declarations that the outer one leaves out.
  const received = opened?.received ?? assertionIn(response.received);
  const assertion = opened
    ? await verifyDecrypted(received, opened.plaintext, response.received, settings)
    : await verifyOwnSignature(received, settings.trust);
  if (assertion) return { signed: "both", encrypted, ...assertion };
  if (settings.requireSignedAssertion) {
    throw new LacreError("saml-unsigned", "The assertion is not signed, and requireSignedAssertion is on.");
  }
  const covered = opened?.asSigned() ?? { element: token, received, signatory: response.signatory };
  return { signed: "response", encrypted, ...covered };
}

async function verifyDecrypted(
  received: Element,
  plaintext: Uint8Array,
  envelope: Element,
  { trust, limits }: Settings,
): Promise<Signed | undefined> {
  requireKind(received, ASSERTION);
  refuseDuplicateIds(envelope, received);
  try {
    return await verifyOwnSignature(received, trust);
  } catch (error) {
    if (!(error instanceof SignatureError)) throw error;
    // Inclusive canonicalization takes in the envelope's declarations, which an assertion signed apart never saw.
    const verifyApart = async (): Promise<Signed> =>
      requireSigned(await verifyOwnSignature(parsePlaintext(plaintext, new Map(), limits), trust));
    return verifyApart().catch(() => Promise.reject(error));
  }
}

function checkEncryption(token: Element, { requireEncryptedAssertion }: Settings): boolean {
  if (!hasName(token, ASSERTION)) return true;
  if (!requireEncryptedAssertion) return false;
  throw new LacreError("saml-weak-encryption", "The assertion is not encrypted, and requireEncryptedAssertion is on.");
}

function requireSigned(assertion: Signed | undefined): Signed {
  if (assertion) return assertion;
  const advice = "Set the identity provider to sign the assertion or the response.";
  throw new LacreError("saml-unsigned", `No signature covers the assertion. ${advice}`);
}
