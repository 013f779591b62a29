import type { DocumentIndex } from "../scan/document-index.ts";
import { END, LOCAL_START, NO_NAMESPACE } from "../scan/layout.ts";

const SURROGATE = /[\uD800-\uDFFF]/;
/** Up to this many, sorting by insertion takes a fraction of the time of Array.prototype.sort. */
const FEW = 12;

/** Canonical XML 1.0 §2.2: attributes go by namespace URI and then by local name. */
export class AttributeOrder {
  readonly #index: DocumentIndex;

  constructor(index: DocumentIndex) {
    this.#index = index;
  }

  compare(a: number, b: number): number {
    const index = this.#index;
    const first = index.attributeNamespace(a);
    const second = index.attributeNamespace(b);
    if (first === second) return this.#compareLocalNames(index.attributeName(a), index.attributeName(b));
    if (first === NO_NAMESPACE || second === NO_NAMESPACE) return first - second;
    const ranks = ranksOf(index);
    return (ranks[first] as number) - (ranks[second] as number);
  }

  sort(attributes: number[]): void {
    if (attributes.length > FEW) {
      attributes.sort((a, b) => this.compare(a, b));
      return;
    }
    for (let sorted = 1; sorted < attributes.length; sorted++) {
      const attribute = attributes[sorted] as number;
      let place = sorted;
      for (; place > 0 && this.compare(attributes[place - 1] as number, attribute) > 0; place--) {
        attributes[place] = attributes[place - 1] as number;
      }
      attributes[place] = attribute;
    }
  }

  /** The order of UTF-8's bytes is that of the code points. */
  #compareLocalNames(a: number, b: number): number {
    const { names, source } = this.#index;
    let first = names[a + LOCAL_START] as number;
    let second = names[b + LOCAL_START] as number;
    const firstEnd = names[a + END] as number;
    const secondEnd = names[b + END] as number;
    for (; first < firstEnd && second < secondEnd; first++, second++) {
      const difference = (source.bytes[first] as number) - (source.bytes[second] as number);
      if (difference !== 0) return difference;
    }
    return firstEnd - first - (secondEnd - second);
  }
}

/** Each URI's place among a document's. A short prefix can stand for a long URI, so the URIs are compared only once. */
function ranksOf(index: DocumentIndex): Int32Array {
  if (index.uriRanks) return index.uriRanks;
  const uris = Array.from({ length: index.uris.count }, (_, number) => index.uris.textOf(number));
  const inOrder = Array.from(uris.keys()).sort((a, b) => compareCodePoints(uris[a] as string, uris[b] as string));
  index.uriRanks = new Int32Array(uris.length);
  for (const [rank, number] of inOrder.entries()) index.uriRanks[number] = rank;
  return index.uriRanks;
}

/** JavaScript's own order is by UTF-16 unit, which puts U+10000 before U+E000. */
export function compareCodePoints(a: string, b: string): number {
  if (a === b) return 0;
  if (!SURROGATE.test(a) && !SURROGATE.test(b)) return a < b ? -1 : 1;
  let index = 0;
  while (a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}
