import { compress, toBytes, toText } from "@lacre/core/internal";
import { escapeAttribute } from "@lacre/xml";
import { type SigningKeyOptions, signBytes } from "@lacre/xmldsig";

/** A message on its way out, and what goes beside it. */
export interface Parcel {
  readonly url: string;
  readonly name: "SAMLRequest" | "SAMLResponse";
  readonly xml: string;
  readonly relayState?: string;
  readonly parameters?: readonly (readonly [name: string, value: string])[];
}

/** SAML Bindings §3.4.4.1. The signature covers the query, and the XML has none. */
export async function toRedirectUrl(parcel: Parcel, key?: SigningKeyOptions): Promise<string> {
  const { name, xml, relayState, parameters = [] } = parcel;
  let query = `${name}=${encodeValue(toText(await compress("deflate-raw", toBytes(xml)), "base64"))}`;
  if (relayState) query += `&RelayState=${encodeValue(relayState)}`;
  if (key?.algorithm) {
    query += `&SigAlg=${encodeValue(key.algorithm)}`;
    const { signature } = await signBytes(toBytes(query), key);
    query += `&Signature=${encodeValue(toText(signature, "base64"))}`;
  }
  for (const pair of parameters) query += `&${pair.map(encodeValue).join("=")}`;
  const url = new URL(parcel.url);
  url.search = url.search ? `${url.search}&${query}` : query;
  return url.href;
}

/** Leaves nothing that a browser would encode further, which would break the signature. */
const encodeValue = (value: string): string =>
  encodeURIComponent(value).replace(/[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);

/** SAML Bindings §3.5.4. */
export function toForm(parcel: Parcel, nonce?: string): { fields: Record<string, string>; html: string } {
  const { url, name, xml, relayState, parameters = [] } = parcel;
  const fields = {
    [name]: toText(toBytes(xml), "base64"),
    ...(relayState ? { RelayState: relayState } : {}),
    ...Object.fromEntries(parameters),
  };
  const html = `<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><title>Continue</title></head><body>
<form method="post" action="${escapeAttribute(url)}">${hiddenInputs(fields)}<button>Continue</button></form>
<script${nonce ? ` nonce="${escapeAttribute(nonce)}"` : ""}>document.forms[0].submit()</script>
</body></html>
`;
  return { fields, html };
}

export const hiddenInputs = (fields: Readonly<Record<string, string>>): string =>
  Object.entries(fields)
    .map(([name, value]) => `<input type="hidden" name="${escapeAttribute(name)}" value="${escapeAttribute(value)}">`)
    .join("");
