import type { KeyObject, X509Certificate } from "node:crypto";
import { type CertificateFields, fieldsOf, profileOf } from "../certificates/fields.ts";
import type { Name } from "../certificates/names.ts";
import { toPem } from "../keys/pem.ts";
import { copyBytes, toText } from "./bytes.ts";
import { fingerprintOf } from "./fingerprint.ts";

const hex = (bytes: Uint8Array): string => toText(bytes, "hex").toUpperCase();

/** As OpenSSL prints a name: a line for each attribute, with RFC 2253's escapes. */
function printName({ attributes }: Name): string {
  const escaped = (value: string): string =>
    value
      .replace(/[,+"\\<>;]|^[ #]| $/g, "\\$&")
      .replace(/[^ -~\u0080-\uffff]/g, (control) => `\\${hex(Uint8Array.of(control.charCodeAt(0)))}`);
  return attributes.map(([type, value]) => `${type}=${escaped(value)}`).join("\n");
}

/** As in "Jan  2 03:04:05 2030 GMT". */
function printTime(time: number): string {
  const [, day = "", month, year, clock] = new Date(time).toUTCString().split(" ");
  return `${month} ${day.replace(/^0/, " ")} ${clock} ${year} GMT`;
}

/** As much of Node's X509Certificate as Lacre and most programs use. */
export class WebCertificate {
  readonly raw: Uint8Array;
  readonly subject: string;
  readonly issuer: string;
  readonly serialNumber: string;
  readonly validFrom: string;
  readonly validTo: string;
  readonly #fields: CertificateFields;
  readonly #importKey: (spki: Uint8Array) => KeyObject;
  #publicKey: KeyObject | undefined;

  constructor(der: Uint8Array, importKey: (spki: Uint8Array) => KeyObject) {
    this.raw = copyBytes(der);
    this.#importKey = importKey;
    this.#fields = fieldsOf(this as unknown as X509Certificate);
    this.subject = printName(this.#fields.subject);
    this.issuer = printName(this.#fields.issuer);
    this.serialNumber = this.#fields.serial.replace(/^00(?=.)/, "").toUpperCase();
    this.validFrom = printTime(this.#fields.notBefore);
    this.validTo = printTime(this.#fields.notAfter);
  }

  get publicKey(): KeyObject {
    this.#publicKey ??= this.#importKey(this.#fields.publicKeyInfo.encoded);
    return this.#publicKey;
  }

  get ca(): boolean {
    const { isCa = false, keyUsage } = profileOf(this as unknown as X509Certificate);
    return isCa && (keyUsage?.includes("keyCertSign") ?? true);
  }

  get fingerprint256(): string {
    return hex(fingerprintOf(this.raw)).replace(/..\B/g, "$&:");
  }

  toString(): string {
    return toPem("CERTIFICATE", this.raw);
  }

  toJSON(): string {
    return this.toString();
  }
}
