/** XML Signature and XML Encryption. */
export type XmlSecurityErrorCode =
  /** The document has no Signature, or none at the index given. */
  | "no-signature"
  /** The document has several signatures and `signature` chooses none. */
  | "ambiguous-signature"
  /** The Signature breaks the standard's schema, or the profile in use. */
  | "malformed-signature"
  /** No configured key is of the right type, or the document names some other key. */
  | "no-matching-key"
  /** The signature value is wrong for every trusted key. */
  | "bad-signature"
  /** Signed content was changed. `reference` on the error says which. */
  | "digest-mismatch"
  /** The caller's `signer` threw, or returned a signature that does not verify. */
  | "signer-failed"
  /** The document has no EncryptedData. */
  | "no-encrypted-data"
  /** An EncryptedData or an EncryptedKey breaks the standard's schema. */
  | "malformed-encryption"
  /** The key is wrong or the ciphertext was changed. Every such cause gives this one error. */
  | "decryption-failed"
  /** The caller's `KeyWrapper` or `KeyUnwrapper` threw. */
  | "key-wrapper-failed";
