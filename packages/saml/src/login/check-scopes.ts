import { LacreError, quote } from "@lacre/core";
import type { Settings } from "../settings.ts";
import { directoryNames, namesOf } from "./profile.ts";
import type { Login } from "./read-login.ts";

/** The attributes whose values are defined as value@scope, by eduPerson and by the Subject Identifier profile. */
const SCOPED = [
  ...directoryNames("eduPersonPrincipalName", "1.3.6.1.4.1.5923.1.1.1.6"),
  ...directoryNames("eduPersonScopedAffiliation", "1.3.6.1.4.1.5923.1.1.1.9"),
  ...directoryNames("eduPersonPrincipalNamePrior", "1.3.6.1.4.1.5923.1.1.1.12"),
  ...directoryNames("eduPersonUniqueId", "1.3.6.1.4.1.5923.1.1.1.13"),
  ...["subject-id", "pairwise-id"].flatMap((name) => [name, `urn:oasis:names:tc:SAML:attribute:${name}`]),
  "eppn",
];

/** A scope is shaped like a domain name. Being ASCII, it has no letter that changing case would turn into another. */
const SCOPED_VALUE = /^[^@]+@([!-?A-~]{1,253})$/;

/** Keeps one identity provider from speaking for another's people. */
export function checkScopes({ attributes, profile }: Pick<Login, "attributes" | "profile">, settings: Settings): void {
  const { requireScope, hasScope, idp } = settings;
  if (!requireScope) return;
  const names = [...SCOPED, ...(requireScope === true ? [] : requireScope.flatMap(namesOf))];
  const scoped = new Set(names.map((name) => name.toLowerCase()));
  // The profile's e-mail address can come from the NameID.
  for (const [name, values] of [...attributes, ["email", [profile.email ?? ""]] as const]) {
    if (!scoped.has(name.toLowerCase())) continue;
    for (const value of values.map((each) => each.trim())) {
      const scope = SCOPED_VALUE.exec(value)?.[1];
      if (value === "" || (scope !== undefined && hasScope(scope))) continue;
      const has = scope === undefined ? "a value that is not value@scope" : `the scope ${quote(scope)}`;
      const allowed = (idp.scopes ?? []).map((each) => (typeof each === "string" ? each : each.regexp)).join(", ");
      const problem = `The attribute ${quote(name)} has ${has}`;
      throw new LacreError("saml-wrong-scope", `${problem}, but idp.scopes is ${allowed ? quote(allowed) : "empty"}.`);
    }
  }
}
