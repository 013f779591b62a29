import { LacreError, quote } from "@lacre/core";
import { type BrowserMessage, peek } from "../bindings/receive.ts";
import { CONFIGURATIONS, configurationOf } from "../configuration.ts";
import { refuseProviderOptions } from "../option-checks.ts";
import type { ServiceProvider } from "../service-provider.ts";
import { MESSAGE_LIMITS, type OwnSettings, type Settings } from "../settings.ts";
import { memoryStore } from "../stores/memory.ts";
import type { SamlStore } from "../stores/store.ts";
import { claimedIssuer } from "../untrusted-issuer.ts";
import { claimedHost, isAt, publicUrl } from "./addresses.ts";
import { isJson, mayCarryMessage } from "./incoming.ts";
import type { FlowOptions, Visit } from "./options.ts";

export type Provider = ServiceProvider<unknown>;
type Source = FlowOptions<unknown, unknown>["provider"];

export const ownSettingsOf = (provider: Provider): OwnSettings => configurationOf(provider).own;

export function refuseStrayGuards(options: { provider: object }, owner: string): void {
  // A flow always ties a login to its request.
  refuseProviderOptions(options, owner, { ...CONFIGURATIONS.get(options.provider)?.own, requireRequestId: true });
}

let processStore: SamlStore | undefined;

/** A provider with no store may have been made for this one request, so its records go where they outlive it. */
export function settingsOf(provider: Provider): Promise<Settings> {
  return configurationOf(provider).use(async (settings) => {
    if (!settings.hasPrivateStore) return settings;
    processStore ??= memoryStore();
    return { ...settings, store: overlay(processStore, settings.store) };
  });
}

/** The provider's own store still counts, for an application that also calls its methods. */
function overlay(shared: SamlStore, own: SamlStore): SamlStore {
  return {
    add: async (kind, key, ttlMs) =>
      (await shared.add(kind, key, ttlMs)) && (kind === "request" || own.add(kind, key, ttlMs)),
    take: async (kind, key) => [await shared.take(kind, key), await own.take(kind, key)].includes(true),
  };
}

export async function findProvider(source: Source, visit: Visit, issuer?: string): Promise<Provider | undefined> {
  return typeof source === "function" ? ((await source({ ...visit, issuer })) ?? undefined) : source;
}

export async function requireProvider(source: Source, visit: Visit, issuer?: string): Promise<Provider> {
  const provider = await findProvider(source, visit, issuer);
  if (provider) return provider;
  const from = issuer === undefined ? "" : ` and the issuer ${quote(issuer)}`;
  const path = quote(new URL(visit.request.url).pathname);
  throw new LacreError("saml-unknown-provider", `\`provider\` found nothing for the path ${path}${from}.`);
}

interface Place {
  readonly url: URL;
  readonly isUnderBase: boolean;
}

/** Under the base path, a path may lack a prefix that a proxy has taken off. */
export function endpointsAt({ url, isUnderBase }: Place, provider: Provider): { isAcs: boolean; isSlo: boolean } {
  const { acsUrls, sloUrl } = ownSettingsOf(provider);
  const isHere = (endpoint: string): boolean => isAt(url, publicUrl(endpoint), { mayLackPrefix: isUnderBase });
  return { isAcs: acsUrls.some(isHere), isSlo: sloUrl !== undefined && isHere(sloUrl) };
}

/**
 * Whether a request may be read. A form can be the application's own, so its address must be known to be a provider's.
 * But a provider may be found only by the issuer in the form, and for that the base path is set aside.
 */
export async function isForProvider(source: Source, visit: Visit, place: Place): Promise<boolean> {
  if (typeof source === "function") {
    if (place.isUnderBase) return !isJson(visit.request);
    if (!mayCarryMessage(visit.request, place.url)) return false;
  }
  // The request may not be meant for the finder at all, so its failure must not keep the application from answering.
  const provider = await findProvider(source, visit).catch(() => undefined);
  return provider !== undefined && Object.values(endpointsAt(place, provider)).includes(true);
}

/**
 * The sender chooses the issuer, and the address too. An application that tells tenants by the address must not be given
 * a login that another tenant's provider accepted, so a message that is not at its provider's own address is refused if
 * the address alone leads to another.
 */
export async function providerForMessage(
  source: Source,
  visit: Visit,
  message: BrowserMessage,
  mostBytes: number,
): Promise<Provider> {
  if (typeof source !== "function") return source;
  const issuer = claimedIssuer((await peek(message, { ...MESSAGE_LIMITS, documentBytes: mostBytes / 2 })).root);
  const provider = await requireProvider(source, visit, issuer);
  const url = new URL(visit.request.url);
  const { acsUrls, sloUrl } = ownSettingsOf(provider);
  const isHere = (endpoint: URL): boolean =>
    isAt(url, endpoint) &&
    ("url" in message || url.search === endpoint.search) &&
    [url.host, claimedHost(visit.request)].every((host) => host === endpoint.host);
  if ([...acsUrls, sloUrl ?? []].flat().map(publicUrl).some(isHere)) return provider;
  const addressed = await findProvider(source, visit);
  if (!addressed || (await identityOf(addressed)) === (await identityOf(provider))) return provider;
  const problem = `A message from ${quote(issuer ?? "")} was brought to the address of another tenant.`;
  throw new LacreError("saml-wrong-issuer", problem);
}

async function identityOf(provider: Provider): Promise<string> {
  const { entityId, acsUrls, idp } = await settingsOf(provider);
  return JSON.stringify([entityId, acsUrls, idp.entityId]);
}
