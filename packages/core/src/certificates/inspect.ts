import { LacreError } from "../errors.ts";
import { requireDate } from "../guard.ts";
import type { KeyInput } from "../keys/input.ts";
import { checkOptionsIfAny, is } from "../options.ts";
import { fieldsOf, type KeyUsage, profileOf } from "./fields.ts";
import { loadCertificate } from "./load.ts";

export interface ExpiryOptions {
  /** The moment to judge at. Now by default. */
  at?: Date | undefined;
  /** A certificate that ends within this many days is "expiring". 30 by default. */
  warnDays?: number | undefined;
}

export interface ExpiryReport {
  status: "valid" | "expiring" | "expired" | "not-yet-valid";
  /** Whole days until `notAfter`, rounded down: 0 on the last day, and negative once it has expired. */
  daysLeft: number;
  notBefore: Date;
  notAfter: Date;
}

export const DAY = 86_400_000;

/**
 * Reports where a moment falls in a certificate's life.
 *
 * @example
 * const { status, daysLeft } = checkExpiry(certificate, { warnDays: 45 });
 */
export function checkExpiry(certificate: KeyInput, options?: ExpiryOptions): ExpiryReport {
  checkOptionsIfAny(options, { at: is.any, warnDays: is.any }, "checkExpiry");
  const { notBefore, notAfter } = fieldsOf(loadCertificate(certificate));
  // A certificate counts in seconds, and its last one is included (RFC 5280 §4.1.2.5).
  const at = Math.floor(requireDate(options?.at ?? new Date(), "at").getTime() / 1000) * 1000;
  const warnDays = options?.warnDays ?? 30;
  if (typeof warnDays !== "number" || !(warnDays >= 0)) {
    throw new LacreError("invalid-option", "warnDays must be a number, zero or more.");
  }
  let status: ExpiryReport["status"] = notAfter - at <= warnDays * DAY ? "expiring" : "valid";
  if (at < notBefore) status = "not-yet-valid";
  if (at > notAfter) status = "expired";
  const daysLeft = Math.floor((notAfter - at) / DAY);
  return { status, daysLeft, notBefore: new Date(notBefore), notAfter: new Date(notAfter) };
}

/** What the keyUsage extension permits. Undefined if there is none, which permits everything. */
export function keyUsage(certificate: KeyInput): KeyUsage[] | undefined {
  return profileOf(loadCertificate(certificate)).keyUsage?.slice();
}

/** The subject's values by short name ("CN", "O", "serialNumber"), or by dotted identifier where there is none. */
export function subjectAttributes(certificate: KeyInput): Map<string, string[]> {
  const attributes = new Map<string, string[]>();
  for (const [type, value] of fieldsOf(loadCertificate(certificate)).subject.attributes) {
    const values = attributes.get(type) ?? [];
    values.push(value);
    attributes.set(type, values);
  }
  return attributes;
}
