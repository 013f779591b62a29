import { LacreError, quote } from "@lacre/core";
import { childElements, type Element, hasName } from "@lacre/xml";
import { simpleText } from "@lacre/xml/internal";
import { mismatch } from "../addressing.ts";
import { saml } from "../names.ts";
import { optionalChild } from "../read.ts";
import type { Settings } from "../settings.ts";
import { checkPeriod, issueInstantOf, type Moment, timeOf } from "../time.ts";

/** Every assertion is used once and none is passed on, so the last two always hold. */
const KNOWN_CONDITIONS = ["AudienceRestriction", "OneTimeUse", "ProxyRestriction"].map(saml);

/** SAML Core §2.5.1. Gives the end of the assertion's validity, if it states one. */
export function checkConditions(assertion: Element, { entityId }: Settings, moment: Moment): number | undefined {
  const conditions = optionalChild(assertion, saml("Conditions"));
  const issued = issueInstantOf(assertion);
  const start = conditions && timeOf(conditions, "NotBefore");
  const end = conditions && timeOf(conditions, "NotOnOrAfter");
  checkPeriod("The assertion", start, end, moment);
  if (start === undefined) checkPeriod("The assertion", issued, undefined, moment);
  for (const statement of childElements(assertion, saml("AuthnStatement"))) {
    checkPeriod("The identity provider's session", undefined, timeOf(statement, "SessionNotOnOrAfter"), moment);
  }
  checkAudience(conditions ? childElements(conditions, saml("AudienceRestriction")) : [], entityId);
  for (const condition of conditions ? childElements(conditions) : []) {
    if (KNOWN_CONDITIONS.some((name) => hasName(condition, name))) continue;
    const problem = `The assertion has the condition ${quote(condition.nodeName)}, which cannot be evaluated.`;
    throw new LacreError("saml-unknown-condition", `${problem} Remove it at the identity provider.`);
  }
  return end;
}

/** There must be a restriction (SAML Profiles §4.1.4.2), and each one must name us (SAML Core §2.5.1.4). */
function checkAudience(restrictions: Element[], entityId: string): void {
  const lists = restrictions.map((each) => childElements(each, saml("Audience")).map((one) => simpleText(one).trim()));
  const unmet = lists.length === 0 ? [] : lists.find((audiences) => !audiences.includes(entityId));
  if (!unmet) return;
  throw new LacreError("saml-wrong-audience", `The assertion ${mismatch("Audience", unmet[0], "entityId", entityId)}`);
}
