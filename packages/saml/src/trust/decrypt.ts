import type { X509Certificate } from "node:crypto";
import { LacreError, type Limits, type OptIn, OptInError } from "@lacre/core";
import type { Element } from "@lacre/xml";
import { XENC } from "@lacre/xml/security";
import { type DecryptOptions, decryptBytes, loadDecryptionKeys } from "@lacre/xmlenc";
import type { OwnOptions } from "../options.ts";
import { onlyChild } from "../read.ts";

export interface Decryption {
  /** Undefined when no key is configured. */
  readonly options: DecryptOptions | undefined;
  readonly certificates: readonly X509Certificate[];
  report(cause: unknown): void;
}

const CBC_MODES: readonly OptIn[] = ["cbc", "tripledes"];

export function loadDecryption(options: OwnOptions, limits: Limits): Decryption {
  const { entityId, requireGcm, onDiagnostic, decryptionKeys = [] } = options;
  if (options.requireEncryptedAssertion && decryptionKeys.length === 0) {
    throw new LacreError("invalid-option", "`requireEncryptedAssertion` needs `decryptionKeys`.");
  }
  const report = (cause: unknown): void => {
    // Whether the hook fails may depend on the cause, so its failure must not show either.
    const tell = async (): Promise<void> => onDiagnostic?.(asLacreError(cause));
    tell().catch(() => {});
  };
  if (decryptionKeys.length === 0) return { options: undefined, certificates: [], report };
  const refused: readonly OptIn[] = ["xpath", "doctype", ...(requireGcm ? CBC_MODES : [])];
  const allowed = [...(options.allow ?? []), "cbc" as const].filter((optIn) => !refused.includes(optIn));
  const keys = loadDecryptionKeys(decryptionKeys);
  return {
    options: { keys, allow: allowed, limits, recipient: entityId },
    certificates: keys.certificates,
    report,
  };
}

/** The plaintext of a SAML EncryptedElementType. Its keys are looked for inside `wrapper` only: SAML Core §2.2.4. */
export async function decryptWrapper(wrapper: Element, { options, report }: Decryption): Promise<Uint8Array> {
  if (!options) {
    const problem = `The message has an ${wrapper.localName}, and no key to decrypt it.`;
    throw new LacreError("invalid-option", `${problem} Give the private key in \`decryptionKeys\`.`);
  }
  try {
    const data = onlyChild(wrapper, [XENC, "EncryptedData"]);
    return await decryptBytes(data, { keyScope: wrapper, onFailure: report, ...options });
  } catch (error) {
    if (!(error instanceof OptInError && CBC_MODES.includes(error.optIn)) || options.allow?.includes("cbc"))
      throw error;
    const advice = "Set the identity provider to encrypt with AES-GCM.";
    throw new LacreError("saml-weak-encryption", `The message uses CBC mode, and requireGcm is on. ${advice}`);
  }
}

/** These follow from the settings and from the algorithm names, which the sender wrote in the clear. */
const PUBLIC_CODES = new Set(["invalid-option", "opt-in-required", "unsupported-algorithm", "saml-weak-encryption"]);

/**
 * Decrypts what no signature covers, then lets `authenticate` check the plaintext. Every failure looks the same: one
 * that told bad padding from bad XML or a bad signature would let a sender decrypt CBC by altering it.
 */
export async function decryptUnsigned<Result>(
  wrapper: Element,
  decryption: Decryption,
  authenticate: (plaintext: Uint8Array) => Promise<Result>,
): Promise<Result> {
  let plaintext: Uint8Array | undefined;
  try {
    plaintext = await decryptWrapper(wrapper, decryption);
    return await authenticate(plaintext);
  } catch (error) {
    const { code } = asLacreError(error);
    if (!plaintext && PUBLIC_CODES.has(code)) throw error;
    if (code !== "decryption-failed") decryption.report(error);
  }
  throw new LacreError(
    "decryption-failed",
    "The encrypted assertion could not be decrypted and verified. The cause is given only to onDiagnostic.",
  );
}

function asLacreError(cause: unknown): LacreError {
  if (cause instanceof LacreError) return cause;
  return new LacreError("not-authentic", cause instanceof Error ? cause.message : String(cause), { cause });
}
