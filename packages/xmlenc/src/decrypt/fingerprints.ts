import { hash, toText } from "@lacre/core/internal";
import { childElements, type Element, textOf } from "@lacre/xml";
import { elementsIn } from "../tree/nodes.ts";

/** Far more than a key that is copied into each EncryptedData has. */
const MOST_ELEMENTS = 256;

/** Tells copies of one carrier by what they say. A very large one is not read for this, and counts as unlike any other. */
export class Fingerprints {
  readonly #numbers = new Map<Element, number>();
  readonly #byContent = new Map<string, number>();
  /** Each element's text is hashed once, however many carriers lie around it. */
  readonly #descriptions = new Map<Element, string>();

  /** Copies get the same number. Most documents have one carrier, which is not read until there is another. */
  of(carrier: Element): number {
    const numbers = this.#numbers;
    if (!numbers.has(carrier)) {
      if (numbers.size === 1) for (const [first, number] of numbers) this.#numberByContent(first, number);
      numbers.set(carrier, numbers.size === 0 ? 0 : this.#numberByContent(carrier, numbers.size));
    }
    return numbers.get(carrier) as number;
  }

  #numberByContent(carrier: Element, ifNew: number): number {
    const elements = elementsIn(carrier, MOST_ELEMENTS);
    if (elements.length >= MOST_ELEMENTS) return ifNew;
    const content = digest(elements.map((element) => this.#describe(element)).join("\0"));
    if (!this.#byContent.has(content)) this.#byContent.set(content, ifNew);
    return this.#byContent.get(content) as number;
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
