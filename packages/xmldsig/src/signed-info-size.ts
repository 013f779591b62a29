import { DEFAULT_LIMITS, LacreError, type Limits } from "@lacre/core";

/** A Reference takes about 400 bytes, or 2,000 with a long XPath. */
const BYTES_PER_REFERENCE = 16 * 1024;

/** SignedInfo is worked on before anything is trusted, so it has far less room than the document. */
export const mostSignedInfoBytes = ({ references }: Limits): number =>
  Math.max(references, DEFAULT_LIMITS.references) * BYTES_PER_REFERENCE;

export function refuseLargeSignedInfo(limits: Limits): never {
  const advice = `It may have ${BYTES_PER_REFERENCE} for each reference. If this input is expected, raise limits.references.`;
  const problem = `SignedInfo is over the limit of ${mostSignedInfoBytes(limits)} bytes, as written or in canonical form.`;
  throw new LacreError("limit-exceeded", `${problem} ${advice}`);
}
