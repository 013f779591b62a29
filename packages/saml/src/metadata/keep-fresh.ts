import { checkLimit, LacreError, quote, resolveLimits } from "@lacre/core";
import { checkOptions, is } from "@lacre/core/internal";
import type { XmlInput } from "@lacre/xml";
import { invalid, milliseconds } from "../option-checks.ts";
import { malformed } from "../read.ts";
import { readBody } from "../read-body.ts";
import { readClock, systemClock, within } from "../time.ts";
import {
  METADATA_LIMITS,
  type Metadata,
  PARSE_OPTIONS,
  type ParseMetadataOptions,
  parseMetadata,
  SIGNER_NAMES,
} from "./parse.ts";
import type { MetadataEntity } from "./read-entity.ts";

export interface FreshMetadataOptions extends ParseMetadataOptions {
  /** The longest that a copy is used before it is loaded again, if its own dates do not say sooner. 3600 by default. */
  refreshSeconds?: number;
  /** Gets each failure to load while the last good copy is still in use. By default it is logged. */
  onError?: (error: LacreError) => void;
}

export interface FreshMetadata {
  /** The newest good copy, loaded first if that is due. */
  current(): Promise<Metadata>;
  /** Gives a service provider's `idp`. The entity ID may be left out if the metadata has one identity provider. */
  identityProvider(entityId?: string): () => Promise<MetadataEntity>;
}

type Load = (options: { signal: AbortSignal }) => XmlInput | Response | Promise<XmlInput | Response>;

const SHORTEST_INTERVAL = 1000;
const LONGEST_RETRY = 60_000;
const LONGEST_LOAD = 120_000;
/** How long a login waits for a new copy, when there is an old one to go on with. */
const PATIENCE = 3000;

/**
 * Metadata that is loaded again when its cacheDuration has passed or its validUntil nears. That happens on use, so it has
 * no timer to stop. While loading fails, the last good copy serves until it expires.
 *
 * @example
 * const metadata = keepMetadataFresh(({ signal }) => fetch(url, { signal }), { certificates: [federationCertificate] });
 * const sp = new ServiceProvider({ entityId, acsUrl, idp: metadata.identityProvider("https://idp.example.org") });
 */
export function keepMetadataFresh(load: Load, given?: FreshMetadataOptions): FreshMetadata {
  if (typeof load !== "function") throw invalid("keepMetadataFresh takes a function that loads the metadata.");
  const shape = { ...PARSE_OPTIONS, refreshSeconds: is.number, onError: is.function };
  checkOptions(given ?? {}, shape, "keepMetadataFresh", SIGNER_NAMES);
  const options = { ...given };
  const longest = milliseconds(options.refreshSeconds ?? 3600, "refreshSeconds");
  const report = async (error: LacreError): Promise<void> => (options.onError ?? console.error)(error);
  const now = (): number => readClock(options.clock ?? systemClock);
  let copy: Metadata | undefined;
  let failure: LacreError | undefined;
  let loading: Promise<void> | undefined;
  let due = -Infinity;
  let failures = 0;
  let onlyEntityId: string | undefined;

  const usable = (): Metadata | undefined => (now() < endOf(copy) ? copy : undefined);

  async function refresh(): Promise<void> {
    try {
      copy = await loadCopy(load, options);
      [failure, failures] = [undefined, 0];
      due = Math.max(now() + SHORTEST_INTERVAL, nextLoad(copy, now(), longest));
    } catch (cause) {
      const problem = "The metadata could not be loaded. The loader's own error is this one's cause.";
      failure = cause instanceof LacreError ? cause : new LacreError("saml-metadata-unavailable", problem, { cause });
      due = now() + Math.min(SHORTEST_INTERVAL * 2 ** failures++, LONGEST_RETRY);
      if (usable()) report(failure).catch(() => {});
    }
  }

  async function current(): Promise<Metadata> {
    if (now() >= due) {
      // Also the time to try again if this load is dropped, as a Worker's is when its request ends.
      due = now() + LONGEST_LOAD;
      loading = refresh();
      if (usable()) await within(PATIENCE, loading, () => {});
    }
    if (!usable() && loading) await within(LONGEST_LOAD, loading, () => {});
    const metadata = usable();
    if (metadata) return metadata;
    if (!copy && failure) throw failure;
    const problem = `There is no valid copy of the metadata. ${failure?.message ?? "A new one is not due yet."}`;
    throw new LacreError(copy ? "saml-metadata-expired" : "saml-metadata-unavailable", problem, { cause: failure });
  }

  const identityProvider: FreshMetadata["identityProvider"] = (entityId) => async () => {
    const wanted = entityId ?? onlyEntityId;
    const { entities } = await current();
    const [found, second] = entities.filter(
      (each) => each.isIdentityProvider && (wanted ?? each.entityId) === each.entityId,
    );
    if (second) throw invalid("The metadata has several identity providers. Give identityProvider an entity ID.");
    if (!found) throw new LacreError("saml-unknown-provider", `The metadata does not list ${quote(wanted ?? "")}.`);
    // A later copy cannot turn it into another issuer, whose accounts it would then reach.
    if (wanted === undefined) onlyEntityId = found.entityId;
    return found;
  };
  return { current, identityProvider };
}

const endOf = (dated: { validUntil?: Date } | undefined): number =>
  dated ? (dated.validUntil?.getTime() ?? Infinity) : -Infinity;

/** A quarter of the validity is kept in hand, to ride out a failure. */
function nextLoad(metadata: Metadata, now: number, longest: number): number {
  const cache = (metadata.cacheDurationSeconds ?? Infinity) * 1000;
  const planned = now + Math.min(longest, cache, (endOf(metadata) - now) * 0.75);
  return metadata.entities.reduce((soonest, entity) => Math.min(soonest, endOf(entity)), planned);
}

async function loadCopy(load: Load, options: ParseMetadataOptions): Promise<Metadata> {
  const aborter = new AbortController();
  const read = async (): Promise<XmlInput> => contentOf(await load({ signal: aborter.signal }), options);
  const xml = await within(LONGEST_LOAD, read(), () => {
    aborter.abort();
    throw new LacreError("saml-metadata-unavailable", `Loading the metadata took over ${LONGEST_LOAD / 1000} s.`);
  });
  const metadata = await parseMetadata(xml, options);
  if (metadata.entities.some(({ certificates }) => certificates.length > 0)) return metadata;
  throw malformed("The metadata has no identity provider with a signing certificate.");
}

async function contentOf(loaded: XmlInput | Response, options: ParseMetadataOptions): Promise<XmlInput> {
  if (typeof loaded !== "object" || loaded === null || !("ok" in loaded)) return loaded;
  if (!loaded.ok) {
    loaded.body?.cancel().catch(() => {});
    throw new LacreError("saml-metadata-unavailable", `The metadata's server answered with status ${loaded.status}.`);
  }
  const limits = resolveLimits(options.limits, METADATA_LIMITS);
  const bytes = await readBody(loaded, limits.documentBytes);
  checkLimit(limits, "documentBytes", bytes?.length ?? Infinity, "The metadata's size in bytes");
  return bytes as Uint8Array;
}
