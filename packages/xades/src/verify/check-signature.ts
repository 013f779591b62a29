import { LacreError, type TrustOptions } from "@lacre/core";
import { verifyChainInHindsight } from "@lacre/core/internal";
import { findChild, type XmlInput } from "@lacre/xml";
import { checkEitherForm, type FoundSignature, findSignature } from "@lacre/xml/internal";
import { DS, readKeyInfo } from "@lacre/xml/security";
import { SignatureError, type Verified, type VerifyOptions, verify } from "@lacre/xmldsig";
import { checkTimestamps, provenTime } from "../timestamp/check.ts";

interface Options extends VerifyOptions {
  timestampTrust?: TrustOptions;
}

interface Checked {
  verified: Verified;
  found: FoundSignature;
}

/** Verifies the XML Signature. `verify` is handed the very nodes that this gives, so they are the ones that it checked. */
export async function checkSignature(input: XmlInput, options: Options): Promise<Checked> {
  const check = async (found: FoundSignature): Promise<Checked> => ({
    verified: await verifyInTime(found, options),
    found,
  });
  return checkEitherForm(findSignature(input, options), check, SignatureError);
}

/** SigningTime is only a claim. Just a trusted time-stamp shows that a signature predates an expiry. EN 319 102-1 §5.5.4. */
async function verifyInTime(found: FoundSignature, options: Options): Promise<Verified> {
  const { root, signature } = found;
  const { trust, timestampTrust } = options;
  try {
    return await verify(root, { ...options, signature });
  } catch (error) {
    const hasExpired = error instanceof LacreError && error.code === "certificate-expired";
    const at = hasExpired && timestampTrust && provenTime(await checkTimestamps(signature, options));
    if (!at || !trust) throw error;
    const then = { ...options, signature, trust: { ...trust, at } };
    return refuseIfRevokedSince(await verify(root, then), found, then);
  }
}

/** `verify` heeds only the revocations that were in force at `trust.at`. */
async function refuseIfRevokedSince(
  verified: Verified,
  { signature, dereferencer }: FoundSignature,
  { trust, allow }: Options & { trust: TrustOptions },
): Promise<Verified> {
  if (!verified.certificate || !verified.chain) return verified;
  const keyInfo = findChild(signature, [DS, "KeyInfo"]);
  const { certificates } = await readKeyInfo(keyInfo, dereferencer, (link) => !findChild(link, "Transforms"));
  const intermediates = [...(trust.intermediates ?? []), ...certificates];
  return { ...verified, chain: await verifyChainInHindsight(verified.certificate, { ...trust, intermediates, allow }) };
}
