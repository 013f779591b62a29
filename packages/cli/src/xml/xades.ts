import { LacreError } from "@lacre/core";
import { type SignXadesOptions, signXades, type Timestamper, type XadesProfileName } from "@lacre/xades";
import type { SignOptions } from "@lacre/xmldsig";
import { hasCode, wrongUse } from "../errors.ts";

export interface XadesFlags {
  xades?: string;
  role?: string[];
  policy?: string;
  policyDigest?: string;
  policyUrl?: string;
  timestamp?: string;
}

const SECONDS_TO_WAIT = 30;

/** Signs one document as the flags say. */
export function xadesSigner(flags: XadesFlags, options: SignOptions): (xml: Uint8Array) => Promise<string> {
  const { policy: identifier, policyDigest: digest, policyUrl: url } = flags;
  if (!options.certificate) throw wrongUse("XAdES names the signer's certificate. Give --cert, or a --p12.");
  if ((identifier ?? digest ?? url) !== undefined && !(identifier && digest)) {
    throw wrongUse("Another policy needs both --policy and --policy-digest.");
  }
  const settings: SignXadesOptions = {
    ...options,
    keyInfo: options.keyInfo || undefined,
    certificate: options.certificate,
    profile: flags.xades as XadesProfileName,
    role: flags.role,
    policy: identifier && digest ? { identifier, digest, url } : undefined,
    timestamp: flags.timestamp === undefined ? undefined : postTo(flags.timestamp),
  };
  return (xml) =>
    signXades(xml, settings).catch((error) => {
      throw hasCode(error, "timestamp-failed") && error.cause instanceof LacreError ? error.cause : error;
    });
}

/** RFC 3161 §3.4. No message shows the address, which may hold a token. */
function postTo(address: string): Timestamper {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw wrongUse("--timestamp takes the http or https address of an authority, with no password in it.");
  }
  return async (body) => {
    let problem: string;
    try {
      const response = await fetch(url, {
        method: "POST",
        headers: { "content-type": "application/timestamp-query" },
        body,
        signal: AbortSignal.timeout(SECONDS_TO_WAIT * 1000),
      });
      if (response.ok) return await response.arrayBuffer();
      problem = `answered with HTTP status ${response.status}`;
    } catch (error) {
      const { name, cause } = error as Error & { cause?: { code?: string } };
      problem = `cannot be reached (${cause?.code ?? name})`;
    }
    throw new LacreError("timestamp-failed", `The time-stamp authority ${problem}, so nothing was written.`);
  };
}
