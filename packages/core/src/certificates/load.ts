import type { X509Certificate } from "node:crypto";
import { perContent } from "../cache.ts";
import { LacreError } from "../errors.ts";
import { orRefuse } from "../guard.ts";
import { type Block, readBlocks, unexpected, type Wanted } from "../keys/blocks.ts";
import { isCryptoKey } from "../keys/crypto-key.ts";
import type { KeyInput } from "../keys/input.ts";
import { isCertificate, isKeyObject } from "../platform/key-tests.ts";
import { importX509 } from "../platform/keys.ts";
import { DAMAGED_CERTIFICATE, fieldsOf, isSelfIssued } from "./fields.ts";

const CERTIFICATE: Wanted = { name: "a certificate", code: "invalid-certificate" };
const LARGEST_CERTIFICATE = 128 * 1024;

/**
 * Reads a certificate. From a bundle it takes the leaf: the first that is not named as the issuer of another.
 *
 * @example
 * const certificate = loadCertificate(await readFile("certificate.pem"));
 */
export function loadCertificate(input: KeyInput): X509Certificate {
  if (isCertificate(input)) return input;
  const blocks = blocksOf(input);
  const leaf = leafOf(certificatesIn(blocks));
  if (!leaf) throw unexpected(CERTIFICATE, blocks);
  return leaf;
}

/** Reads every certificate of a PEM, DER or PKCS#7 (.p7b) bundle, in order. There must be at least one. */
export function loadCertificates(input: KeyInput): X509Certificate[] {
  if (isCertificate(input)) return [input];
  const blocks = blocksOf(input);
  const certificates = certificatesIn(blocks);
  if (certificates.length === 0) throw unexpected(CERTIFICATE, blocks);
  return certificates;
}

/** A sender attaches the same certificate to every message, and OpenSSL 3 is slow to parse one. */
export const importCertificate = perContent(256, (der): X509Certificate => {
  if (der.length > LARGEST_CERTIFICATE) {
    throw new LacreError("invalid-certificate", `The certificate is over ${LARGEST_CERTIFICATE / 1024} KiB in size.`);
  }
  return orRefuse("invalid-certificate", DAMAGED_CERTIFICATE, () => importX509(der));
});

export function leafOf(certificates: readonly X509Certificate[]): X509Certificate | undefined {
  if (certificates.length < 2) return certificates[0];
  const issued = certificates.filter((certificate) => !isSelfIssued(certificate));
  const issuers = new Set(issued.map((certificate) => fieldsOf(certificate).issuer.id));
  return certificates.find((certificate) => !issuers.has(fieldsOf(certificate).subject.id)) ?? certificates[0];
}

function blocksOf(input: KeyInput): Block[] {
  if (isKeyObject(input) || isCryptoKey(input)) throw unexpected(CERTIFICATE, `a ${input.type} key`);
  return readBlocks(input, CERTIFICATE);
}

export function certificatesIn(blocks: readonly Block[]): X509Certificate[] {
  return blocks.filter(({ kind }) => kind === "certificate").map(({ der }) => importCertificate(der));
}
