import { createHash, type KeyObject, type X509Certificate } from "node:crypto";
import { checkExpiry, type ExpiryOptions, type ExpiryReport } from "@lacre/core";
import { count, type Row } from "../report.ts";

export interface CertificateFacts extends ExpiryReport {
  subject: string;
  issuer: string;
  serialNumber: string;
  sha256: string;
  key: string;
}

export function describeCertificate(certificate: X509Certificate, options?: ExpiryOptions): CertificateFacts {
  // Node gives undefined for a name with no attributes.
  const inOneLine = (name: string | undefined): string => name?.replaceAll("\n", ", ") ?? "(no name)";
  return {
    subject: inOneLine(certificate.subject),
    issuer: inOneLine(certificate.issuer),
    serialNumber: certificate.serialNumber,
    sha256: certificate.fingerprint256,
    key: describeKey(certificate.publicKey),
    ...checkExpiry(certificate, options),
  };
}

function describeKey({ asymmetricKeyType: type, asymmetricKeyDetails: details }: KeyObject): string {
  if (!type) return "shared secret";
  return [type.toUpperCase(), details?.modulusLength ?? details?.namedCurve].filter(Boolean).join(" ");
}

/** A key that has no certificate to name it. */
export function identifyKey(key: KeyObject): string {
  if (key.type !== "public") return describeKey(key);
  const digest = createHash("sha256").update(key.export({ type: "spki", format: "der" }));
  return `${describeKey(key)} key, SHA-256 ${digest.digest("hex")}`;
}

export function certificateRows(facts: CertificateFacts, label = "Subject"): Row[] {
  return [
    [label, facts.subject],
    ["Issuer", facts.issuer === facts.subject ? "itself" : facts.issuer],
    ["Valid", `${day(facts.notBefore)} to ${day(facts.notAfter)} (${standing(facts)})`],
    ["Key", facts.key],
    ["SHA-256", facts.sha256],
  ];
}

export const day = (date: Date): string => date.toISOString().slice(0, 10);

function standing({ status, daysLeft }: ExpiryReport): string {
  if (status === "expired") return "EXPIRED";
  return status === "not-yet-valid" ? "NOT YET VALID" : `${count(daysLeft, "day")} left`;
}
