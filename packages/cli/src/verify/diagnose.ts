import { LacreError } from "@lacre/core";
import { type UntrustedKeys, type VerifyOptions, verify } from "@lacre/xmldsig";
import { type Damage, repairsOf } from "./repairs.ts";

/** Something that was shown to be behind a failure, by verifying with it undone. */
export interface Cause {
  kind: Damage["kind"] | "keyinfo-certificate" | "wrapper";
  message: string;
}

interface Failure {
  error?: LacreError | undefined;
  claims?: UntrustedKeys | undefined;
}

/** A large document gets only the first, likeliest repairs. */
const CHARACTERS_TO_RETRY = 16_000_000;
const FEWEST_RETRIES = 3;
const CAN_BE_DIAGNOSED = ["digest-mismatch", "bad-signature", "no-matching-key"];

const OTHER_KEY: Cause = {
  kind: "keyinfo-certificate",
  message:
    "It verifies with the certificate or key in its own KeyInfo, which is not one that you trust. Anyone can put one there: confirm it with the sender, then give it as --cert.",
};

/** Tries the usual explanations. Whatever it finds, the signature stays invalid. */
export async function diagnose(source: string, { error, claims }: Failure, options: VerifyOptions): Promise<Cause[]> {
  if (!error || !CAN_BE_DIAGNOSED.includes(error.code)) return [];
  const claimed = [...(claims?.certificates ?? []), ...(claims?.publicKeys ?? [])];
  const isOtherKey = error.code === "no-matching-key";
  // After a digest mismatch the trusted key is known to be the right one.
  const withClaimed = claimed.length > 0 &&
    error.code !== "digest-mismatch" && { ...options, keys: claimed, trust: undefined };
  if (withClaimed && (await verifies(source, withClaimed))) return [OTHER_KEY];

  const retry = isOtherKey ? withClaimed : options;
  if (!retry) return [];
  let retriesLeft = Math.max(FEWEST_RETRIES, CHARACTERS_TO_RETRY / source.length);
  for (const { text, damage } of repairsOf(source)) {
    if (await verifies(text, retry)) return isOtherKey ? [damage, OTHER_KEY] : [damage];
    if (--retriesLeft < 1) break;
  }
  return [];
}

async function verifies(xml: string, options: VerifyOptions): Promise<boolean> {
  try {
    await verify(xml, options);
    return true;
  } catch (error) {
    if (error instanceof LacreError) return false;
    throw error;
  }
}
