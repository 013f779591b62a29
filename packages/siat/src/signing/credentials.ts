import type { KeyObject, X509Certificate } from "node:crypto";
import {
  assertKeyMatchesCertificate,
  type KeyInput,
  LacreError,
  loadCertificate,
  loadPrivateKey,
  quote,
} from "@lacre/core";
import { checkOptions, is, keyFor, type OptionShape, openPkcs12, readFile } from "@lacre/core/internal";
import type { Signer } from "@lacre/xmldsig";

/** A certificate with its private key, or with a function that signs where the key is kept. */
export interface Credentials {
  certificate: KeyInput;
  privateKey?: KeyInput;
  /** Opens an encrypted `privateKey`. */
  password?: string;
  signer?: Signer;
}

/** Where credentials come from: memory, PEM or DER files, or a .p12, in which `name` chooses among signing keys. */
export type CredentialsSource =
  | { privateKey: KeyInput; certificate: KeyInput; password?: string }
  | { keyPath: string; certPath: string; password?: string }
  | { p12Path: string; password?: string; name?: string }
  | { p12: Uint8Array; password?: string; name?: string };

interface SourceFields {
  privateKey?: KeyInput;
  certificate?: KeyInput;
  keyPath?: string;
  certPath?: string;
  p12Path?: string;
  p12?: Uint8Array;
  name?: string;
  password?: string;
}

const SOURCE: OptionShape<SourceFields> = {
  privateKey: is.any,
  certificate: is.any,
  keyPath: is.any,
  certPath: is.any,
  p12Path: is.any,
  p12: is.any,
  name: is.any,
  password: is.any,
};

export interface LoadedCredentials {
  privateKey: KeyObject;
  certificate: X509Certificate;
}

/**
 * Reads a key and its certificate, and checks that they belong together. With no source it reads the files named by
 * SIAT_KEY_PATH and SIAT_CERT_PATH, or by SIAT_P12_PATH, with SIAT_KEY_PASSWORD if that is set.
 *
 * @example
 * const credentials = await loadCredentials({ p12Path: "firma.p12", password });
 */
export async function loadCredentials(source: CredentialsSource = fromEnvironment()): Promise<LoadedCredentials> {
  // Read by value, since settings taken from the environment name every field and leave most undefined.
  const given: SourceFields = typeof source === "object" && !Array.isArray(source) ? (source ?? {}) : {};
  checkOptions(given, SOURCE, "loadCredentials", { passphrase: "password", pfx: "p12" });
  const { p12, p12Path, keyPath, certPath, password } = given;
  const archive = p12 ?? (p12Path ? await read(p12Path, ".p12") : undefined);
  if (archive) {
    const { privateKey, certificate } = keyFor(await openPkcs12(archive, password), {
      usage: "signing",
      name: given.name,
    });
    return { privateKey, certificate };
  }
  const keyInput = keyPath ? await read(keyPath, "key") : given.privateKey;
  const certificateInput = certPath ? await read(certPath, "certificate") : given.certificate;
  if (keyInput === undefined || certificateInput === undefined) {
    const forms = "{ keyPath, certPath }, { p12Path }, { p12 } or { privateKey, certificate }";
    throw new LacreError("invalid-option", `loadCredentials takes ${forms}.`);
  }
  const privateKey = loadPrivateKey(keyInput, { password });
  const certificate = loadCertificate(certificateInput);
  assertKeyMatchesCertificate(privateKey, certificate);
  return { privateKey, certificate };
}

function fromEnvironment(): CredentialsSource {
  const {
    SIAT_KEY_PATH: keyPath,
    SIAT_CERT_PATH: certPath,
    SIAT_P12_PATH: p12Path,
    SIAT_KEY_PASSWORD: password,
  } = globalThis.process?.env ?? {};
  if (keyPath && certPath) return { keyPath, certPath, password };
  if (p12Path) return { p12Path, password };
  throw new LacreError(
    "invalid-option",
    "No credentials were given. Set SIAT_KEY_PATH and SIAT_CERT_PATH, or SIAT_P12_PATH.",
  );
}

async function read(path: string, what: string): Promise<Uint8Array> {
  try {
    return await readFile(path);
  } catch (error) {
    if (error instanceof LacreError) throw error;
    // People put the key itself where its path belongs, and Node's own error would repeat it.
    const looksLikeKey = /-----|[A-Za-z0-9+/]{60}/.test(String(path));
    const shown = looksLikeKey ? "(not shown: it looks like a key, not a path)" : quote(String(path));
    throw new LacreError(
      "unreadable-file",
      `The ${what} file ${shown} cannot be read: ${(error as NodeJS.ErrnoException).code}.`,
    );
  }
}
