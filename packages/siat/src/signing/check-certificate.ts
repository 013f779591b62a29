import type { X509Certificate } from "node:crypto";
import {
  checkExpiry,
  type ExpiryOptions,
  type ExpiryReport,
  isSelfSigned,
  type KeyInput,
  type KeyUsage,
  keyUsage,
  LacreError,
  loadCertificate,
  loadPublicKey,
  quote,
  subjectAttributes,
} from "@lacre/core";
import { is } from "@lacre/core/internal";
import { checkIfGiven } from "../invoice/options.ts";

export interface CertificateCheckOptions extends ExpiryOptions {
  /** The issuer's NIT, which SIAT expects as the subject's serialNumber. */
  nit?: string | number | bigint;
}

export interface CertificateReport {
  expiry: ExpiryReport;
  /** Undefined if the certificate does not restrict its key. */
  keyUsage: KeyUsage[] | undefined;
  /** Whether its key usage permits signatures. */
  canSign: boolean;
  selfSigned: boolean;
  /** The subject's serialNumber attribute, which is not the certificate's own serial number. */
  subjectSerialNumber: string | undefined;
  /** Undefined if no `nit` was given. */
  nitMatches: boolean | undefined;
  /** Reasons why signing, or SIAT, would refuse it. */
  problems: string[];
  /** Things to see to before they become problems. */
  warnings: string[];
}

const FEWEST_BITS = 2048;

/** Reports whether a certificate is fit to sign invoices. It throws only if the input is not a certificate. */
export function checkCertificate(input: KeyInput, options: CertificateCheckOptions = {}): CertificateReport {
  checkIfGiven(options, { nit: is.any }, "checkCertificate");
  const certificate = loadCertificate(input);
  const expiry = checkExpiry(certificate, options);
  const usage = keyUsage(certificate);
  const canSign = !usage || usage.includes("digitalSignature") || usage.includes("nonRepudiation");
  const selfSigned = isSelfSigned(certificate);
  const [subjectSerialNumber] = subjectAttributes(certificate).get("serialNumber") ?? [];
  const nitMatches = options.nit === undefined ? undefined : subjectSerialNumber === String(options.nit);
  const found = subjectSerialNumber === undefined ? "missing" : quote(subjectSerialNumber);
  const problems = [
    keyFault(certificate)?.message,
    dateFault(expiry)?.message,
    !canSign && "The certificate's key usage does not permit signatures.",
    nitMatches === false &&
      `The subject's serialNumber is ${found}, and SIAT expects the NIT ${quote(String(options.nit))}.`,
  ];
  const warnings = [
    expiry.status === "expiring" &&
      `The certificate expires on ${day(expiry.notAfter)}; days left: ${expiry.daysLeft}.`,
    selfSigned && "The certificate is self-signed. Production needs one from a Bolivian certification authority.",
  ];
  const present = (lines: (string | false | undefined)[]): string[] => lines.filter((line) => typeof line === "string");
  return {
    expiry,
    keyUsage: usage,
    canSign,
    selfSigned,
    subjectSerialNumber,
    nitMatches,
    problems: present(problems),
    warnings: present(warnings),
  };
}

/** Throws for a certificate that no accepted invoice can carry. */
export function assertFitToSign(certificate: X509Certificate, at: Date | undefined): void {
  const fault = keyFault(certificate) ?? dateFault(checkExpiry(certificate, { at }));
  if (fault) throw fault;
}

function keyFault(certificate: X509Certificate): LacreError | undefined {
  const { asymmetricKeyType: type, asymmetricKeyDetails: { modulusLength: bits = 0 } = {} } =
    loadPublicKey(certificate);
  if (type === "rsa" && bits >= FEWEST_BITS) return undefined;
  const found = type === "rsa" ? `has ${bits} bits` : `is of type ${type}`;
  return new LacreError("invalid-key", `SIAT needs an RSA key of at least ${FEWEST_BITS} bits, and this one ${found}.`);
}

function dateFault({ status, notBefore, notAfter }: ExpiryReport): LacreError | undefined {
  if (status === "expired")
    return new LacreError("certificate-expired", `The certificate expired on ${day(notAfter)}. Renew it.`);
  if (status !== "not-yet-valid") return undefined;
  return new LacreError("certificate-not-yet-valid", `The certificate is valid only from ${notBefore.toISOString()}.`);
}

const day = (date: Date): string => date.toISOString().slice(0, 10);
