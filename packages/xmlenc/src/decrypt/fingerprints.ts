import { hash, toText } from "@lacre/core/internal";
import { childElements, type Element, textOf } from "@lacre/xml";
import { elementsIn } from "../tree/nodes.ts";

/** Far more than a key that is copied into each EncryptedData has. */
const MOST_ELEMENTS = 256;

/** Tells copies of one carrier by what they say. A very large one is not read for this, and counts as unlike any other. */
export class Fingerprints {
  readonly #known = new Map<Element, string>();
  /** Each element's text is hashed once, however many carriers lie around it. */
  readonly #descriptions = new Map<Element, string>();

  of(carrier: Element): string {
    let fingerprint = this.#known.get(carrier);
    if (fingerprint !== undefined) return fingerprint;
    const elements = elementsIn(carrier, MOST_ELEMENTS);
    const isRead = elements.length < MOST_ELEMENTS;
    fingerprint = isRead
      ? digest(elements.map((element) => this.#describe(element)).join("\0"))
      : `#${this.#known.size}`;
    this.#known.set(carrier, fingerprint);
    return fingerprint;
  }

  #describe(element: Element): string {
    const known = this.#descriptions.get(element);
    if (known !== undefined) return known;
    const attributes = Array.from(element.attributes, ({ name, value }) => `${name}=${value}\0`).join("");
    const text = `<${element.nodeName}\0${attributes}${childElements(element).length || `\0${textOf(element)}`}`;
    const description = text.length > 1024 ? digest(text) : text;
    this.#descriptions.set(element, description);
    return description;
  }
}

const digest = (text: string): string => toText(hash("sha256", text), "base64");
