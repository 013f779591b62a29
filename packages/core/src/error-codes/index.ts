import type { CommonErrorCode } from "./common.ts";
import type { CryptoErrorCode } from "./crypto.ts";
import type { InvoiceErrorCode } from "./invoice.ts";
import type { IssuerErrorCode } from "./issuer.ts";
import type { SamlErrorCode } from "./saml.ts";
import type { SiatClientErrorCode } from "./siat-client.ts";
import type { XadesErrorCode } from "./xades.ts";
import type { XmlErrorCode } from "./xml.ts";
import type { XmlSecurityErrorCode } from "./xml-security.ts";

/** Stable across releases, unlike messages. */
export type ErrorCode =
  | CommonErrorCode
  | CryptoErrorCode
  | XmlErrorCode
  | XmlSecurityErrorCode
  | XadesErrorCode
  | SamlErrorCode
  | InvoiceErrorCode
  | SiatClientErrorCode
  | IssuerErrorCode;
