// Grows a small document into a large one by nesting and repeating its parts, as a sender who wants to waste time would.
import { childElements, rootElement } from "@lacre/xml";

const LONG_URI = `urn:${"u".repeat(2000)}`;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");
const numbered = (markup, index) =>
  markup.replace(/ (Id|ID|entityID|Name|Recipient)="|^<[\w:]+/g, (start, name) =>
    name ? `${start}${index}` : `${start} n${index}=""`,
  );

const TEXTS = ["A", " ", "a ", "../", "a/", "&amp;", "&#13;", "é", "%41", "0", "#", "(", "-"];
const CHILDREN = [
  "<a/>",
  "<p:a/>",
  '<a Id="a"/>',
  '<a p:b="" q:b=""/>',
  "a<!---->",
  "<![CDATA[a]]>",
  "<?p?>",
  "<a>a</a>",
];
const ATTRIBUTES = [
  (index) => ` xmlns:p${index}="urn:${index}"`,
  (index) => ` xmlns:p${index}="${LONG_URI}${index}"`,
  (index) => ` xml:a${index}=""`,
  (index) => ` a${(index * 7919) % 1000}=""`,
  (index) => ` ${"pq"[index % 2]}:a${(index * 7919) % 1000}=""`,
];
const choose = (list, variant) => list[variant % list.length];

/** Each changes one element's `{ name, attributes, content }`, or says how to write it. `most` is its largest amount. */
const GROWTHS = {
  text: { most: 2 ** 19, apply: (part, n, variant) => (part.content += choose(TEXTS, variant).repeat(n)) },
  children: { most: 2 ** 17, apply: (part, n, variant) => (part.content += choose(CHILDREN, variant).repeat(n)) },
  attributes: { most: 900, apply: (part, n, variant) => (part.attributes += times(n, choose(ATTRIBUTES, variant))) },
  base: {
    most: 2 ** 17,
    apply: (part, n, variant) => (part.attributes += ` xml:base="${choose(TEXTS, variant).repeat(n)}/"`),
  },
  value: {
    most: 2 ** 19,
    apply(part, n, variant) {
      const ends = [...part.attributes.matchAll(/(?<!xmlns[:\w]*)="[^"]*/g)].map(
        ({ index, 0: value }) => index + value.length,
      );
      const end = choose(ends, variant >> 4);
      if (end)
        part.attributes = part.attributes.slice(0, end) + choose(TEXTS, variant).repeat(n) + part.attributes.slice(end);
    },
  },
  repeat: { most: 2 ** 13, apply: (part, n, variant) => Object.assign(part, { copies: n, isNumbered: variant % 2 }) },
  // The element goes inside itself, alone or with the one or two ancestors that the schema puts between.
  nest: { most: 240, apply: (part, n, variant) => Object.assign(part, { levels: n, period: 1 + (variant % 3) }) },
};

const FILLINGS = ["text", "children", "attributes", "base", "value"];

export function anyStep({ below, pick }, element = below(1000), growth = pick(Object.keys(GROWTHS))) {
  return { growth, element, variant: below(1000), amount: GROWTHS[growth].most >> pick([0, 0, 0, 0, 1, 4]) };
}

/** What makes a product of two sizes: one element nested or repeated, and something large in it or near it. */
export function anyRecipe(random) {
  const { below, pick } = random;
  const first = anyStep(random, undefined, pick(["nest", "nest", "repeat"]));
  const fillings = FILLINGS.filter((growth) => below(growth === "text" ? 2 : 3) === 0);
  const place = () => pick([first.element, first.element, first.element, first.element + 1, 0, undefined]);
  return [first, ...fillings.map((growth) => anyStep(random, place(), growth))];
}

class TooLarge extends Error {}

/** `seed` with the steps applied, each cut down to its share of `size`; and the steps in words. */
export function grow(seed, steps, size) {
  const root = rootElement(seed);
  const elements = [root, ...root.getElementsByTagName("*")];
  const placed = [];
  let xml = seed;
  for (const given of steps) {
    const step = { ...given, element: choose(elements, given.element) };
    placed.push(step);
    const room = xml.length + (size - xml.length) / (steps.length - placed.length + 1);
    for (; step.amount > 0; step.amount >>= 1) {
      try {
        xml = write(root, [], placed, room);
        break;
      } catch (error) {
        if (!(error instanceof TooLarge)) throw error;
      }
    }
  }
  const words = placed.map((step) => `${step.growth}/${step.variant} ${step.element.localName} ×${step.amount}`);
  return { xml, recipe: words.join(", ") };
}

const escaped = (text) => text.replace(/[<&"]/g, (char) => `&#${char.charCodeAt(0)};`);

function write(element, ancestors, steps, size) {
  const own = steps.filter((step) => step.element === element && step.amount > 0);
  const attributes = Array.from(element.attributes, ({ name, value }) => ` ${name}="${escaped(value)}"`).join("");
  const part = { name: element.nodeName, attributes, content: "", copies: 1, levels: 0, period: 1 };
  if (ancestors.length === 0) part.attributes += ` xmlns:p="${LONG_URI}p" xmlns:q="${LONG_URI}q"`;
  for (const { growth, amount, variant } of own) GROWTHS[growth].apply(part, amount, variant);
  const requireRoom = (length) => {
    if (length > size) throw new TooLarge();
  };
  requireRoom(part.attributes.length + part.content.length);

  const path = [...ancestors, part];
  const children = childElements(element).map((child) => write(child, path, steps, size));
  const ring = path.slice(-part.period);
  const levels = Math.floor(part.levels / ring.length);
  const opening = ring.map(({ name, attributes }) => `<${name}${attributes}>`).join("");
  const closing = ring.reduce((inner, { name }) => `</${name}>${inner}`, "");
  const content = (children.join("") || escaped(element.textContent)) + part.content;
  requireRoom(
    (content.length + part.attributes.length + part.name.length * 2 + (opening + closing).length * levels) *
      part.copies,
  );
  const markup = `<${part.name}${part.attributes}>${opening.repeat(levels)}${content}${closing.repeat(levels)}</${part.name}>`;
  if (ancestors.length === 0) return markup;
  return part.isNumbered
    ? markup + times(part.copies - 1, (index) => numbered(markup, index))
    : markup.repeat(part.copies);
}
