import { invalid, isWebUrl } from "../option-checks.ts";

/** With its cookie, one of this length stays within the 4 KB that browsers keep. */
const LONGEST_PATH = 2048;

/** `target` as a path on this site, or "/" if it leads anywhere else. It is encoded as a browser would encode it. */
export function ownPath(target: unknown, site: URL): string {
  if (typeof target !== "string" || !/^(?:\/|https?:)/.test(target) || !URL.canParse(target, site.origin)) return "/";
  const url = new URL(target, site.origin);
  const path = url.pathname + url.search + url.hash;
  // "/.//host" is on this site, but the path that it comes to names another when it is read again.
  return url.origin === site.origin && !path.startsWith("//") && path.length <= LONGEST_PATH ? path : "/";
}

export function publicUrl(url: string): URL {
  if (isWebUrl(url)) return new URL(url);
  throw invalid("To be served, `acsUrl` and `sloUrl` must be whole http or https URLs, as browsers see them.");
}

/** Whether a request is for `endpoint`, whatever a proxy has made of its scheme and host. */
export function isAt(url: URL, endpoint: URL, { mayLackPrefix = false } = {}): boolean {
  const hasPath = mayLackPrefix ? endpoint.pathname.endsWith(url.pathname) : endpoint.pathname === url.pathname;
  return hasPath && [...endpoint.searchParams].every(([name, value]) => onlyValue(url, name) === value);
}

function onlyValue(url: URL, name: string): string | undefined {
  const [value, second] = url.searchParams.getAll(name);
  return second === undefined ? value : undefined;
}

/** The host that the browser asked for. Anyone can write it, so it only ever chooses among configured ones. */
export const claimedHost = (request: Request): string =>
  request.headers.get("x-forwarded-host")?.split(",")[0]?.trim() ?? new URL(request.url).host;

/** Whether another site's page can have sent the request. Every browser sends one of these headers with a POST. */
export function isCrossSite(request: Request, site: URL | undefined): boolean {
  const relation = request.headers.get("sec-fetch-site");
  if (relation !== null) return relation !== "same-origin" && relation !== "none";
  const origin = request.headers.get("origin");
  if (origin === null || origin === site?.origin) return false;
  return !URL.canParse(origin) || new URL(origin).host !== claimedHost(request);
}

export interface BaseMatch {
  /** What follows the base path, as in "/login". */
  readonly rest: string;
  readonly params: Readonly<Record<string, string>>;
}

/** A segment such as ":tenant" matches any one segment, and is given back under that name. */
export function basePathMatcher(basePath: string): (pathname: string) => BaseMatch | undefined {
  if (!/^(?:\/[^?#]*)?$/.test(basePath)) throw invalid('`basePath` must be a path, such as "/saml".');
  const wanted = basePath.replace(/\/+$/, "").split("/");
  return (pathname) => {
    const segments = pathname.split("/");
    const params: Record<string, string> = {};
    for (const [index, want] of wanted.entries()) {
      const segment = decodeSegment(segments[index]);
      if (want.startsWith(":") && segment) params[want.slice(1)] = segment;
      else if (segments[index] !== want && segment !== want) return undefined;
    }
    return { rest: `/${segments.slice(wanted.length).join("/")}`, params };
  };
}

function decodeSegment(segment: string | undefined): string | undefined {
  try {
    return segment && decodeURIComponent(segment);
  } catch {
    return undefined;
  }
}
