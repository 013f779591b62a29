import type { X509Certificate } from "node:crypto";
import { keyUsage, LacreError, type Limits, type LoadedKey, loadKeys, type Pkcs12Contents } from "@lacre/core";
import { keyFor, openPkcs12, type Pkcs12File } from "@lacre/core/internal";

/** What one file holds. */
export interface Held {
  /** Of a .p12, only its own keys: the issuers that it carries are not thereby trusted. */
  keys: LoadedKey[];
  certificates: X509Certificate[];
  pkcs12?: Pkcs12File;
}

export async function readKeyFile(bytes: Buffer, password: string | undefined, limits?: Limits): Promise<Held> {
  try {
    const keys = loadKeys(bytes, { password, limits });
    return { keys, certificates: keys.flatMap((key) => key.certificate ?? []) };
  } catch (error) {
    if (!foundPkcs12(error)) throw error;
  }
  const pkcs12 = await openPkcs12(bytes, password, limits);
  if (pkcs12.entries.length === 0) return readKeyFile(Buffer.from(pkcs12.certificates.join("")), undefined);
  // The signing key's certificate goes first, since it is the one that people ask about.
  const own = pkcs12.entries.map(({ certificate }) => certificate);
  const signing = own.filter((each) => keyUsage(each)?.includes("digitalSignature") ?? true);
  const certificates = [...new Set([...signing, ...own, ...keyFor(pkcs12, {}).chain])];
  return { keys: pkcs12.entries.map(withPublicKey), certificates, pkcs12 };
}

/** Leaves of a .p12 only its key for `usage`, and no other key's certificate. */
export function narrow(held: Held, usage: "signing" | "decryption", name: string | undefined): Held {
  if (!held.pkcs12) return held;
  const how = usage === "signing" ? "--p12-name" : "--cert and that key's certificate, in place of the file";
  const chosen = keyFor(held.pkcs12, { usage, name }, how);
  const ofKeys = held.pkcs12.entries.map(({ certificate }) => certificate);
  const chain = chosen.chain.filter((certificate) => !ofKeys.includes(certificate));
  return { keys: [withPublicKey(chosen)], certificates: [chosen.certificate, ...chain] };
}

export const foundPkcs12 = (error: unknown): boolean =>
  error instanceof LacreError && error.message.includes("a PKCS#12 file");

function withPublicKey({ privateKey, certificate }: Omit<Pkcs12Contents, "chain">): LoadedKey {
  return { privateKey, certificate, publicKey: certificate.publicKey };
}
