import { hash, toText } from "@lacre/core/internal";
import { childElements, type Element, textOf } from "@lacre/xml";
import { isCarrier } from "./locate.ts";

/** Tells copies of one carrier by what they say. One inside another is read once, however deep it lies. */
export class Fingerprints {
  readonly #known = new Map<Element, string>();

  of(carrier: Element): string {
    const unknown = this.#known.has(carrier) ? [] : [carrier];
    const parts = new Map<Element, Element[]>();
    for (const outer of unknown) {
      const elements = [outer];
      for (const element of elements) {
        if (element === outer || !isCarrier(element)) for (const child of childElements(element)) elements.push(child);
        else if (!this.#known.has(element)) unknown.push(element);
      }
      parts.set(outer, elements);
    }
    for (const [outer, elements] of [...parts].reverse()) {
      const description = elements.map((element) => this.#known.get(element) ?? describe(element)).join("\0");
      this.#known.set(outer, toText(hash("sha256", description), "base64"));
    }
    return this.#known.get(carrier) as string;
  }
}

function describe(element: Element): string {
  const attributes = Array.from(element.attributes, ({ name, value }) => `${name}=${value}\0`).join("");
  return `<${element.nodeName}\0${attributes}${childElements(element).length || `\0${textOf(element)}`}`;
}
