/** Keys, certificates and ciphers. */
export type CryptoErrorCode =
  /** A key, IV or ciphertext has a length that the algorithm does not allow. */
  | "invalid-length"
  /** A wrapped key or a ciphertext was changed, or the key is wrong. */
  | "not-authentic"
  /** The input is not a key, or not one of the kind needed. */
  | "invalid-key"
  /** The key is encrypted and no password was given. */
  | "password-required"
  /** The password does not open the key or the PKCS#12 file. */
  | "wrong-password"
  /** The private key does not belong to the certificate. */
  | "key-mismatch"
  /** The input is not a certificate that can be read. */
  | "invalid-certificate"
  /** The certificate, or one in its chain, has expired. */
  | "certificate-expired"
  /** The certificate, or one in its chain, is not valid yet. */
  | "certificate-not-yet-valid"
  /** A revocation list names the certificate, or one in its chain. */
  | "certificate-revoked"
  /** The certificate does not chain to a trusted root, or may not be used this way. */
  | "untrusted-certificate"
  /** A revocation list is damaged, stale or wrongly signed. */
  | "invalid-crl";
