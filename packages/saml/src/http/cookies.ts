import { equalSecrets, hmac, toBytes, toText } from "@lacre/core/internal";
import { invalid } from "../option-checks.ts";
import type { Settings } from "../settings.ts";
import type { Topic } from "../stores/ledger.ts";
import { readClock } from "../time.ts";
import { publicUrl } from "./addresses.ts";

export type Secret = string | Uint8Array;

const SHORTEST_SECRET = 16;
/** Abandoned logins leave their cookies behind, and servers refuse a Cookie header of 8 KB. */
const MOST_BYTES = 4096;
const OURS = /^(?:__Host-|__Secure-)?saml(_lacre_[0-9a-f]{40})=(\d{1,16})\.([\w-]*)\.([\w-]{43})$/;

/**
 * The response is posted from the identity provider's site. Only a SameSite=None cookie is sure to come with it, and that
 * must be Secure. "__Host-" keeps a sibling domain from planting one.
 */
const ON_HTTPS = [{ prefix: "__Host-", attributes: "; Secure; SameSite=None" }];
/** On http://localhost, Chromium needs that kind too, and Safari drops it but sends a plain one. */
const ON_HTTP = [
  { prefix: "__Secure-", attributes: "; Secure; SameSite=None" },
  { prefix: "", attributes: "" },
];

export function readSecrets(secret: Secret | readonly Secret[] | undefined): Uint8Array[] {
  const secrets = [secret ?? []].flat().map((each) => (typeof each === "string" ? toBytes(each) : each));
  if (secrets.length > 0 && secrets.every((each) => each instanceof Uint8Array && each.length >= SHORTEST_SECRET)) {
    return secrets;
  }
  throw invalid(`\`secret\` must have at least ${SHORTEST_SECRET} characters. Make one with: openssl rand -base64 32`);
}

/** The requests that one browser has under way. Each has a signed cookie of its own, so that tabs do not collide. */
export class PendingRequests {
  readonly #secrets: readonly Uint8Array[];
  readonly #settings: Settings;
  readonly #kinds: typeof ON_HTTPS;
  readonly #cookies: { pair: string; id: string; end: number; path: string; mac: string }[];

  constructor(request: Request, secrets: readonly Uint8Array[], settings: Settings, endpoint: string) {
    this.#secrets = secrets;
    this.#settings = settings;
    this.#kinds = publicUrl(endpoint).protocol === "https:" ? ON_HTTPS : ON_HTTP;
    this.#cookies = (request.headers.get("cookie") ?? "").split(/[;,]/).flatMap((each) => {
      const [pair, id = "", end, path = "", mac = ""] = OURS.exec(each.trim()) ?? [];
      const isOurs = pair && this.#kinds.some(({ prefix }) => pair.startsWith(`${prefix}saml`));
      return isOurs ? { pair, id, end: Number(end), path, mac } : [];
    });
  }

  /** Set-Cookie values that record a request, and forget the oldest ones if there are too many. */
  add(topic: Topic, id: string, returnTo: string): string[] {
    const { clock, requestLifetime } = this.#settings;
    const cookie = {
      id,
      end: Math.ceil(readClock(clock) + requestLifetime),
      path: toText(toBytes(returnTo), "base64url"),
    };
    const value = `${cookie.end}.${cookie.path}.${this.#sign(topic, cookie, this.#secrets[0] as Uint8Array)}`;
    let size = (id.length + value.length) * this.#kinds.length;
    const surplus = new Set<string>();
    for (const older of this.#cookies.toSorted((a, b) => b.end - a.end)) {
      size += older.pair.length;
      if (size > MOST_BYTES) surplus.add(older.id);
    }
    const added = this.#write(id, value, Math.ceil(requestLifetime / 1000));
    return [...added, ...[...surplus].flatMap((each) => this.remove(each))];
  }

  /** Where the request was to return to, if this browser began it with this provider and it has not expired. */
  find(topic: Topic, id: string): string | undefined {
    const now = readClock(this.#settings.clock);
    const cookie = this.#cookies.find((each) => each.id === id && now < each.end);
    const isSignedWith = (secret: Uint8Array): boolean =>
      cookie !== undefined && equalSecrets(toBytes(cookie.mac), toBytes(this.#sign(topic, cookie, secret)));
    return cookie && this.#secrets.some(isSignedWith) ? toText(toBytes(cookie.path, "base64url")) : undefined;
  }

  remove(id: string): string[] {
    return this.#cookies.some((each) => each.id === id) ? this.#write(id, "", 0) : [];
  }

  #sign(topic: Topic, { id, end, path }: { id: string; end: number; path: string }, secret: Uint8Array): string {
    const { entityId, acsUrls, idp } = this.#settings;
    const facts = JSON.stringify(["lacre saml request", topic, entityId, acsUrls[0], idp.entityId, id, end, path]);
    return toText(hmac("sha256", secret, toBytes(facts)), "base64url");
  }

  #write(id: string, value: string, seconds: number): string[] {
    return this.#kinds.map(
      ({ prefix, attributes }) => `${prefix}saml${id}=${value}; Path=/; Max-Age=${seconds}; HttpOnly${attributes}`,
    );
  }
}
