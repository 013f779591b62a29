import type { VerifiedTimestamp } from "@lacre/xades";
import { toCommandError } from "../errors.ts";
import { describeCertificate } from "../keys/describe.ts";
import type { Row } from "../report.ts";
import type { Outcome } from "./xades.ts";

export function presentXades({ xades, xadesError }: Partial<Outcome>): { rows: Row[]; data: object } | undefined {
  if (xadesError) {
    const { code, message } = toCommandError(xadesError);
    return {
      rows: [["XAdES", `NOT checked. ${message}`]],
      data: { xades: { status: "unchecked", error: { code, message } } },
    };
  }
  if (!xades) return undefined;
  const { signingTime, policy, hasImpliedPolicy, roles, place, commitments, dataFormats, unchecked } = xades;
  const timestamps = xades.timestamps.map(describeTimestamp);
  return {
    rows: [
      ["XAdES", "valid"],
      ["Signing time", signingTime && `${signingTime.toISOString()}, as the signer claims`],
      ["Policy", hasImpliedPolicy ? "implied" : policy && [policy.identifier, `digest ${policy.digest}`]],
      ["Role", roles],
      ["Place", place && Object.values(place).filter(Boolean).join(", ")],
      ["Commitment", commitments.map(({ identifier }) => identifier)],
      ["Time-stamp", timestamps.flatMap(({ lines }) => lines)],
      ["NOT checked", unchecked],
    ],
    data: {
      xades: {
        status: "valid",
        ...{ signingTime, policy, hasImpliedPolicy, roles, place, commitments, dataFormats, unchecked },
        timestamps: timestamps.map(({ data }) => data),
      },
    },
  };
}

function describeTimestamp({ time, trusted, distrust, certificate }: VerifiedTimestamp): {
  lines: string[];
  data: object;
} {
  const authority = describeCertificate(certificate).subject;
  const reason = distrust ? toCommandError(distrust).message : "Give its authority's root as --timestamp-ca.";
  return {
    lines: [`${time.toISOString()}, by ${authority}`, trusted ? "trusted" : `NOT trusted. ${reason}`],
    data: { time, trusted, authority, distrust: distrust && { code: distrust.code, message: reason } },
  };
}
