import { LacreError, type TrustOptions } from "@lacre/core";
import { verifyChainInHindsight } from "@lacre/core/internal";
import { findChild, type XmlInput } from "@lacre/xml";
import { DS, readKeyInfo } from "@lacre/xml/security";
import { SignatureError, type Verified, type VerifyOptions, verify } from "@lacre/xmldsig";
import { checkTimestamps, provenTime } from "../timestamp/check.ts";
import { type Located, locate } from "./locate.ts";

interface Options extends VerifyOptions {
  timestampTrust?: TrustOptions;
}

/** Verifies the XML Signature, and gives the element that was verified. */
export async function checkSignature(
  input: XmlInput,
  options: Options,
): Promise<{ verified: Verified; found: Located }> {
  let fault: SignatureError | undefined;
  for (const found of locate(input, options)) {
    try {
      return { verified: await verifyInTime(found, options), found };
    } catch (error) {
      // The form whose SignedInfo holds is the one that was signed, so its fault is the real one.
      if (fault?.code === "digest-mismatch") break;
      if (!(error instanceof SignatureError)) throw error;
      fault = error;
    }
  }
  throw fault;
}

/** SigningTime is only a claim. Just a trusted time-stamp shows that a signature predates an expiry. EN 319 102-1 §5.5.4. */
async function verifyInTime(found: Located, options: Options): Promise<Verified> {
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
  { signature, dereferencer }: Located,
  { trust, allow }: Options & { trust: TrustOptions },
): Promise<Verified> {
  if (!verified.certificate || !verified.chain) return verified;
  const keyInfo = findChild(signature, [DS, "KeyInfo"]);
  const { certificates } = await readKeyInfo(keyInfo, dereferencer, (link) => !findChild(link, "Transforms"));
  const intermediates = [...(trust.intermediates ?? []), ...certificates];
  return { ...verified, chain: await verifyChainInHindsight(verified.certificate, { ...trust, intermediates, allow }) };
}
