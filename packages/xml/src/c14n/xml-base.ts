// RFC 3986 appendix B. The fragment is dropped.
const URI_PARTS = /^([^:/?#]+:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?/;

function partsOf(uri: string): { scheme: string; authority: string; path: string; query: string } {
  const [, scheme = "", authority = "", path = "", query = ""] = URI_PARTS.exec(uri) ?? [];
  return { scheme, authority, path, query };
}

/**
 * Joins `xml:base` values, given from the innermost outwards, as Canonical XML 1.1 §2.4 does: by RFC 3986 §5.2.2, except
 * that a base may be relative too. Each value is read once, however many there are.
 */
export function joinBases([innermost = "", ...bases]: readonly string[]): string {
  if (bases.length === 0) return innermost;
  let { scheme, authority, query, path: written } = partsOf(innermost);
  let path = new Path(written);
  for (const base of bases.map(partsOf)) {
    if (base.path === ".." || base.path.endsWith("/..")) base.path += "/";
    const hasOrigin = scheme !== "" || authority !== "";
    if (hasOrigin || path.isAbsolute) {
      path.prepend("");
    } else if (path.isEmpty) {
      path = new Path(base.path);
      query ||= base.query;
    } else {
      const folder = base.path.slice(0, base.path.lastIndexOf("/") + 1);
      path.prepend(folder || (base.authority && "/"));
    }
    if (!hasOrigin) authority = base.authority;
    scheme ||= base.scheme;
  }
  return `${scheme}${authority}${path}${query}`;
}

/** A path that grows at its start. Unlike RFC 3986 §5.2.4, it keeps leading ".." segments and merges repeated slashes. */
class Path {
  isAbsolute = false;
  /** As it was written, until something is joined to it. */
  #written: string | undefined;
  /** The segments that stay, last first. */
  readonly #kept: string[] = [];
  /** The ".." segments that have not yet met one to remove. */
  #ups = 0;
  readonly #endsInFolder: boolean;

  constructor(written: string) {
    this.prepend(written);
    this.#written = written;
    this.#endsInFolder = ["", ".", ".."].includes(written.slice(written.lastIndexOf("/") + 1));
  }

  get isEmpty(): boolean {
    return this.#written === undefined ? this.#kept.length + this.#ups === 0 : this.#written === "";
  }

  prepend(start: string): void {
    this.#written = undefined;
    this.isAbsolute ||= start.startsWith("/");
    for (const segment of start.split("/").reverse()) {
      if (segment === "" || segment === ".") continue;
      if (segment === "..") this.#ups++;
      else if (this.#ups > 0) this.#ups--;
      else this.#kept.push(segment);
    }
  }

  toString(): string {
    if (this.#written !== undefined) return this.#written;
    const start = this.isAbsolute ? "/" : "../".repeat(this.#ups);
    return start + this.#kept.toReversed().join("/") + (this.#endsInFolder && this.#kept.length > 0 ? "/" : "");
  }
}
