import { LacreError } from "@lacre/core";
import { childElements, type Element } from "@lacre/xml";
import { checkInResponseTo, mismatch } from "../addressing.ts";
import type { Expectation } from "../expectation.ts";
import { saml } from "../names.ts";
import { optionalChild, tokenOf } from "../read.ts";
import { checkPeriod, type Moment, timeOf } from "../time.ts";

const BEARER = "urn:oasis:names:tc:SAML:2.0:cm:bearer";

export interface Delivery {
  readonly acsUrls: readonly string[];
  /** Web Browser SSO requires a Recipient and an expiry. WS-Federation sends neither. */
  readonly isWebSso: boolean;
  readonly expected: Expectation;
  /** From the Response. Unless that is signed, this can get a login refused but never accepted. */
  readonly inResponseTo?: string;
  readonly moment: Moment;
}

export interface Confirmation {
  readonly inResponseTo: string | undefined;
  /** When the last bearer confirmation ends, whether or not it holds now. Infinity if one never does. */
  readonly end: number;
}

/** SAML Profiles §4.1.4.3. One bearer confirmation must hold in every respect. */
export function confirmBearer(assertion: Element, delivery: Delivery): Confirmation {
  const subject = optionalChild(assertion, saml("Subject"));
  const bearers = (subject ? childElements(subject, saml("SubjectConfirmation")) : [])
    .filter((confirmation) => tokenOf(confirmation, "Method") === BEARER)
    .map((confirmation) => optionalChild(confirmation, saml("SubjectConfirmationData")));
  const unstated = delivery.isWebSso ? -Infinity : Infinity;
  const ends = bearers.map((data) => (data && timeOf(data, "NotOnOrAfter")) ?? unstated);
  const end = ends.reduce((latest, each) => Math.max(latest, each), -Infinity);
  let firstFailure: unknown;
  for (const data of bearers) {
    try {
      return { inResponseTo: checkBearer(data, delivery), end };
    } catch (failure) {
      firstFailure ??= failure;
    }
  }
  throw firstFailure ?? new LacreError("saml-no-bearer", "The assertion's subject has no bearer confirmation.");
}

function checkBearer(data: Element | undefined, delivery: Delivery): string | undefined {
  const { acsUrls, isWebSso, expected, moment } = delivery;
  const recipient = data && tokenOf(data, "Recipient");
  if (recipient === undefined ? isWebSso : !acsUrls.includes(recipient)) {
    const problem = mismatch("Recipient", recipient, "acsUrl", acsUrls.join(", "));
    throw new LacreError("saml-wrong-recipient", `The assertion ${problem}`);
  }
  if (!data) return undefined;
  const end = timeOf(data, "NotOnOrAfter");
  if (isWebSso && end === undefined) {
    throw new LacreError("saml-no-bearer", "The assertion's bearer confirmation has no NotOnOrAfter.");
  }
  checkPeriod("The assertion's bearer confirmation", timeOf(data, "NotBefore"), end, moment);
  const inResponseTo = tokenOf(data, "InResponseTo");
  if (inResponseTo !== undefined) expected.check?.(inResponseTo);
  checkInResponseTo(inResponseTo, delivery.inResponseTo);
  return inResponseTo;
}
