import type { NameId } from "../name-id.ts";

/**
 * The common attributes, whichever of their usual names the identity provider sent them under. Values are trimmed, and
 * empty ones left out. They are only that provider's word: key accounts on `issuer` and `nameId`, not on `email`.
 */
export interface LoginProfile {
  /** The NameID, if no attribute has it and the NameID's format is emailAddress. */
  readonly email?: string;
  readonly givenName?: string;
  readonly familyName?: string;
  readonly displayName?: string;
  readonly username?: string;
  readonly groups: readonly string[];
  readonly roles: readonly string[];
}

const EMAIL_FORMAT = "urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress";
const CLAIMS = "http://schemas.xmlsoap.org/ws/2005/05/identity/claims/";
const CLAIMS_2008 = "http://schemas.microsoft.com/ws/2008/06/identity/claims/";
const ADFS_1 = "http://schemas.xmlsoap.org/claims/";

/** The three ways in which an LDAP attribute is named in SAML. */
export const directoryNames = (name: string, oid: string): string[] => [
  `urn:oid:${oid}`,
  `urn:mace:dir:attribute-def:${name}`,
  name,
];

/** The best name first. Case does not matter. A FriendlyName never counts: SAML Core §2.7.3.1. */
const NAMES: Readonly<Record<keyof LoginProfile, readonly string[]>> = {
  email: [
    ...directoryNames("mail", "0.9.2342.19200300.100.1.3"),
    ...directoryNames("email", "1.2.840.113549.1.9.1"),
    ...[`${CLAIMS}emailaddress`, `${ADFS_1}EmailAddress`, "emailAddress", "email_address", "User.email"],
  ],
  givenName: [
    ...directoryNames("givenName", "2.5.4.42"),
    ...[`${CLAIMS}givenname`, "given_name", "firstName", "first_name", "User.FirstName"],
  ],
  familyName: [
    ...directoryNames("sn", "2.5.4.4"),
    ...[`${CLAIMS}surname`, "surname", "familyName", "family_name", "lastName", "last_name", "User.LastName"],
  ],
  displayName: [
    ...directoryNames("displayName", "2.16.840.1.113730.3.1.241"),
    ...["http://schemas.microsoft.com/identity/claims/displayname", "display_name", "fullName", "name"],
    ...directoryNames("cn", "2.5.4.3"),
    `${ADFS_1}CommonName`,
  ],
  username: [
    ...directoryNames("eduPersonPrincipalName", "1.3.6.1.4.1.5923.1.1.1.6"),
    ...[`${CLAIMS}upn`, `${ADFS_1}UPN`, "upn", "eppn"],
    ...directoryNames("uid", "0.9.2342.19200300.100.1.1"),
    ...["username", `${CLAIMS}name`],
  ],
  groups: [
    ...directoryNames("isMemberOf", "1.3.6.1.4.1.5923.1.5.1.1"),
    ...directoryNames("memberOf", "1.2.840.113556.1.2.102"),
    ...[`${CLAIMS_2008}groups`, `${ADFS_1}Group`, "groups", "group"],
  ],
  roles: [`${CLAIMS_2008}role`, "roles", "role"],
};

const PLACES = new Map(
  Object.entries(NAMES).flatMap(([field, names]) => names.map((name, rank) => [name.toLowerCase(), { field, rank }])),
);

/** Every name of a profile's field, or else `name` alone. */
export const namesOf = (name: string): readonly string[] =>
  Object.hasOwn(NAMES, name) ? NAMES[name as keyof LoginProfile] : [name];

export function readProfile(attributes: ReadonlyMap<string, readonly string[]>, name: Partial<NameId>): LoginProfile {
  const found: { field: string; rank: number; values: string[] }[] = [];
  for (const [key, texts] of attributes) {
    const place = PLACES.get(key.toLowerCase());
    if (place) found.push({ values: texts.map((text) => text.trim()).filter(Boolean), ...place });
  }
  found.sort((a, b) => a.rank - b.rank);
  const all = (field: keyof LoginProfile): string[] =>
    found.flatMap((each) => (each.field === field ? each.values : []));
  return {
    email: all("email")[0] ?? (name.nameIdFormat === EMAIL_FORMAT ? name.nameId?.trim() : undefined),
    givenName: all("givenName")[0],
    familyName: all("familyName")[0],
    displayName: all("displayName")[0],
    username: all("username")[0],
    groups: [...new Set(all("groups"))],
    roles: [...new Set(all("roles"))],
  };
}
