import type { X509Certificate } from "node:crypto";
import { DEFAULT_LIMITS, type KeyInput, LacreError, type Limits, type OptIn, quote, resolveLimits } from "@lacre/core";
import { is, type OptionShape, readOptions } from "@lacre/core/internal";
import { attributeOf, childElements, type Element, hasName, type XmlInput } from "@lacre/xml";
import { md } from "../names.ts";
import { malformed, parseRoot } from "../read.ts";
import { readClock, systemClock } from "../time.ts";
import { loadTrust, type Trust, verifyOwnSignature } from "../trust/verify.ts";
import { checkValidUntil, type MetadataEntity, readEntity } from "./read-entity.ts";

export interface ParseMetadataOptions {
  /** The metadata must be signed by one of these. Without them no signature is looked at. */
  certificates?: readonly KeyInput[];
  allow?: readonly OptIn[];
  clock?: () => Date;
  /** `documentBytes` is 128 MiB by default. */
  limits?: Partial<Limits>;
}

export interface Metadata {
  /** Every entity in force, in document order. */
  readonly entities: MetadataEntity[];
  /** The entities and groups of a federation that were left out, with the reason for each. */
  readonly skipped: { readonly entityId?: string; readonly error: LacreError }[];
  /** False when no `certificates` were given. The metadata is then only as trustworthy as the way you got it. */
  readonly verified: boolean;
  /** The one of `certificates` that signed. */
  readonly certificate?: X509Certificate;
  readonly validUntil?: Date;
  /** The shortest cacheDuration in it: how soon its publisher wants it loaded again. */
  readonly cacheDurationSeconds?: number;
}

export const PARSE_OPTIONS: OptionShape<ParseMetadataOptions> = {
  certificates: is.any,
  allow: is.listOf(is.any),
  clock: is.function,
  limits: is.any,
};
/** Under any of these names, a signer would be ignored and the metadata taken on trust. */
export const SIGNER_NAMES = { keys: "certificates", cert: "certificates", idpCert: "certificates" };

export const METADATA_LIMITS: Limits = { ...DEFAULT_LIMITS, documentBytes: 128 * 1024 * 1024 };
const ENTITY = md("EntityDescriptor");
const ROLE = md("IDPSSODescriptor");
const GROUP = md("EntitiesDescriptor");

/**
 * Reads the metadata of an identity provider or of a federation. It throws if the document has expired.
 *
 * @example
 * const { entities } = await parseMetadata(await readFile("federation.xml"), { certificates: [federationCertificate] });
 * const idp = entities.find((entity) => entity.entityId === "https://idp.example.org");
 */
export async function parseMetadata(xml: XmlInput, options?: ParseMetadataOptions): Promise<Metadata> {
  const { allow = [], clock = systemClock } = readOptions(options ?? {}, PARSE_OPTIONS, "parseMetadata", SIGNER_NAMES);
  // Not among the options above: null, as from a setting that is missing, must not mean "unsigned will do".
  const certificates = options?.certificates;
  const limits = resolveLimits(options?.limits, METADATA_LIMITS);
  const trust = certificates === undefined ? undefined : loadTrust(certificates, "certificates", { allow, limits });
  const now = readClock(clock);
  const { root, certificate } = await trustedRoot(xml, trust, limits);
  const verified = trust !== undefined;
  const end = checkValidUntil(root, Infinity, now);
  const contents = hasName(root, ENTITY)
    ? { entities: [readEntity(root, end, now, verified)], skipped: [] }
    : readFederation(root, now, verified);
  const validUntil = end === Infinity ? undefined : new Date(end);
  return { ...contents, verified, certificate, validUntil, cacheDurationSeconds: shortestCacheDuration(root) };
}

async function trustedRoot(
  xml: XmlInput,
  trust: Trust | undefined,
  limits: Limits,
): Promise<{ root: Element; certificate?: X509Certificate }> {
  const root = parseRoot(xml, limits);
  if (!isDescriptor(root)) {
    throw malformed(`Expected an EntityDescriptor or an EntitiesDescriptor, and found ${quote(root.nodeName)}.`);
  }
  if (!trust) return { root };
  const signed = await verifyOwnSignature(root, trust);
  if (signed) return { root: signed.element, certificate: signed.signatory.certificate };
  const advice = "If you trust the way you got it, leave out `certificates`.";
  throw new LacreError("saml-unsigned", `The metadata is not signed. ${advice}`);
}

function readFederation(root: Element, now: number, verified: boolean): Pick<Metadata, "entities" | "skipped"> {
  const entities = new Map<string, MetadataEntity>();
  const skipped: Metadata["skipped"] = [];
  const pending = [{ element: root, inherited: Infinity }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { element, inherited } = next;
    try {
      if (hasName(element, GROUP)) {
        const end = checkValidUntil(element, inherited, now);
        const members = childElements(element).filter(isDescriptor);
        for (const member of members.reverse()) pending.push({ element: member, inherited: end });
        continue;
      }
      const entity = readEntity(element, inherited, now, verified);
      if (entities.has(entity.entityId)) throw malformed(`An earlier entity has the ID ${quote(entity.entityId)}.`);
      entities.set(entity.entityId, entity);
    } catch (error) {
      if (!(error instanceof LacreError)) throw error;
      skipped.push({ entityId: attributeOf(element, "entityID")?.trim() || undefined, error });
    }
  }
  return { entities: [...entities.values()], skipped };
}

const isDescriptor = (element: Element): boolean => hasName(element, ENTITY) || hasName(element, GROUP);

const DURATION = /^P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d*)?)S)?)?$/;
const UNIT_SECONDS = [365 * 86_400, 30 * 86_400, 86_400, 3600, 60, 1];

/** It is only advice, so one that is not an xs:duration is passed over. */
function shortestCacheDuration(root: Element): number | undefined {
  let shortest = Infinity;
  const pending = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const parts = DURATION.exec(attributeOf(next, "cacheDuration", "").trim());
    const seconds = parts && UNIT_SECONDS.reduce((sum, unit, index) => sum + unit * Number(parts[index + 1] ?? 0), 0);
    shortest = Math.min(shortest, seconds ?? Infinity);
    if (!isDescriptor(next)) continue;
    for (const child of childElements(next)) if (isDescriptor(child) || hasName(child, ROLE)) pending.push(child);
  }
  return shortest === Infinity ? undefined : shortest;
}
