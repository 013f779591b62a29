/** SAML logins, logouts and metadata. */
export type SamlErrorCode =
  /** The input is not the SAML message that was expected, or lacks a part that the standard requires. */
  | "saml-malformed"
  /** No signature covers the content, or one that the settings demand is missing. */
  | "saml-unsigned"
  /** The identity provider answered with a failure. The `SamlStatusError` has its codes and message. */
  | "saml-status"
  /** The Issuer is not the configured identity provider. */
  | "saml-wrong-issuer"
  /** The assertion is not restricted to this service provider's entity ID. */
  | "saml-wrong-audience"
  /** The message's Destination is another URL, or is missing from a signed message. */
  | "saml-wrong-destination"
  /** The bearer confirmation's Recipient is not `acsUrl`. */
  | "saml-wrong-recipient"
  /** The subject has no bearer confirmation with an expiry, so presenting the assertion proves nothing. */
  | "saml-no-bearer"
  /** The assertion names nobody: its NameID is missing or empty. */
  | "saml-no-name-id"
  /** The person authenticated in a way that `requireAuthnContext` does not list. */
  | "saml-wrong-authn-context"
  /** The person authenticated longer ago than `maxAuthnAgeSeconds`, or the assertion does not say when. */
  | "saml-authn-too-old"
  /** A scoped attribute names a domain that the identity provider may not speak for. */
  | "saml-wrong-scope"
  /** The assertion has a condition that this library cannot evaluate. */
  | "saml-unknown-condition"
  /** The message's validity has not begun, even allowing for clock skew. */
  | "saml-not-yet-valid"
  /** The message's validity has ended, even allowing for clock skew. */
  | "saml-expired"
  /** InResponseTo names a request other than the expected one, or one that has expired or was already answered. */
  | "saml-unknown-request"
  /** No signed InResponseTo ties the response to a request, and `allowUnsolicited` is off. */
  | "saml-unsolicited"
  /** The assertion or logout request was already used. */
  | "saml-replay"
  /** The settings demand encryption, or AES-GCM, and the assertion does not have it. */
  | "saml-weak-encryption"
  /** The metadata's validUntil has passed. Load it again. */
  | "saml-metadata-expired"
  /** The metadata could not be loaded, and there is no earlier copy that is still valid. */
  | "saml-metadata-unavailable"
  /** No service provider was found for the request, or the metadata does not list the identity provider. */
  | "saml-unknown-provider"
  /** Another site's page tried to log the person out. */
  | "saml-cross-site"
  /** The store of request IDs and used assertions failed or is full, so the message could not be accepted. */
  | "saml-store-failed";
