/** XAdES. */
export type XadesErrorCode =
  /** The signature is plain XML Signature: it signs no XAdES properties. */
  | "not-xades"
  /** The XAdES properties belong to some other signature. */
  | "target-mismatch"
  /** The signed properties name a certificate, an issuer or a serial number that is not the signer's. */
  | "certificate-mismatch"
  /** The signature was not made under the expected policy, or has another digest of it. */
  | "policy-mismatch"
  /** A time-stamp is damaged, wrongly signed, or over something else. */
  | "bad-timestamp"
  /** The caller's `timestamp` function threw, or the authority refused or answered wrongly. */
  | "timestamp-failed";
