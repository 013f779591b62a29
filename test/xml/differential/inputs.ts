/** Small documents that are rich in what a scanner gets wrong. A seed gives the same one on every machine. */

const PREFIXES = ["a", "Z", "b", "é", "saml2", "ķ", "Ä·"];
const NAMES = ["e", "f", "k", "K", "name", "names", "a-long.name_1", "xmlnsx", "año", "名前", "\uFF21", "\u{10000}"];
const URIS = ["urn:1", "urn:2", "urn:10", "urn:&#49;", "http://example.org/x"];
const SPACES = [" ", " ", " ", " ", "  ", "\n", "\r\n", "\t", "\r"];
const CHARACTERS = `x|plain text of some length|7| |\n|\r\n|\r|\t|ñ|漢字，|\u{1F600}|\uFFFD|\uFEFF|\u0085|\u2028|\x7f|>|]|-|?|=|/|;`;
const REFERENCES = "&amp;|&lt;|&gt;|&quot;|&apos;|&#13;|&#xD;|&#9;|&#xa;|&#32;|&#38;|&#060;|&#241;|&#x20AC;|&#x1F600;";
const TEXT = `${CHARACTERS}|${REFERENCES}`.split("|");
const DECLARATIONS = [
  '<?xml version="1.0"?>',
  "<?xml version = '1.0' encoding='utf-8' ?>\r\n",
  '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n',
];
const DAMAGE = [
  ..."<>&\"'=/?!:;#-[] \n\rx1.·\0\x0b\uFFFE\uFFFF\u0300×",
  ..."]]>|--|<!--|-->|<?|?>|<![CDATA[|</|/>|<e>|</e>|<e/>|&#0;|&#xD800;|&#x110000;|&#X41;|&#;|&e;|xml|xmlns".split("|"),
  ...' k="1"| a:k="1"| b:k="1"| xmlns:a=""| xmlns:b="urn:1"| xmlns:xml="urn:1"| xmlns:xmlns="urn:1"'.split("|"),
  ' xmlns:a="http://www.w3.org/XML/1998/namespace"',
  ' xmlns:xml="http://www.w3.org/XML/1998/namespace"',
  ' xmlns="http://www.w3.org/2000/xmlns/"',
].map((piece) => Buffer.from(piece));
const NOT_UTF_8 = ["80", "c0af", "e080", "eda080", "f4908080", "ff"].map((hex) => Buffer.from(hex, "hex"));

/** A whole number below its argument. */
export function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1) ^ 0x5bd1e995;
  return (below) => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d);
    return (Math.imul(mixed ^ (mixed >>> 12), 0x297a2d39) >>> 8) % below;
  };
}

export function wellFormed(random) {
  const pick = (list) => list[random(list.length)];
  const some = (most, make) => {
    let text = "";
    for (let count = random(most + 1); count > 0; count--) text += make();
    return text;
  };
  const text = () => some(4, () => pick(TEXT));
  const rarely = (list) => (random(6) === 0 ? pick(list) : "");
  const comment = () => `<!--${text().replace(/-/g, "-<")}-->`;
  const instruction = () => `<?${pick(NAMES)}${random(3) ? pick(SPACES) + text().replaceAll(">", "<") : ""}?>`;
  const misc = () => some(1, () => pick([comment, instruction, () => pick(SPACES)])());
  const cdata = () => `<![CDATA[${text().replaceAll("]]>", "]]<&")}]]>`;

  const element = (inherited, depth) => {
    const values = new Map();
    const bound = [...inherited];
    // The scanner keeps its first 32 prefixes and namespaces in one way, and the rest in another.
    const crowd = depth === 0 && random(16) === 0 ? 26 + random(6) : 0;
    for (let count = 0; count < crowd; count++) values.set(`xmlns:c${count}`, `urn:c${count}`);
    for (let count = random(5) - 2; count > 0; count--) {
      const prefix = random(3) ? pick(PREFIXES) : "";
      values.set(prefix ? `xmlns:${prefix}` : "xmlns", prefix || random(3) ? pick(URIS) : "");
      if (prefix) bound.push(prefix);
    }
    const qualify = (local) => (bound.length > 0 && random(2) ? `${pick(bound)}:${local}` : local);
    for (let count = random(5) - 1; count > 0; count--) {
      values.set(random(8) ? qualify(pick(NAMES)) : pick(["xml:lang", "xml:base"]), text());
    }
    const attributes = [];
    for (const [name, value] of values) {
      const quoted = random(5) ? `"${value}${value && name.startsWith("xmlns") ? "" : rarely(["'"])}"` : `'${value}'`;
      const written = `${pick(SPACES)}${name}${rarely(SPACES)}=${rarely(SPACES)}${quoted}`;
      attributes.splice(random(attributes.length + 1), 0, written);
    }
    const name = qualify(pick(NAMES));
    const start = `<${name}${attributes.join("")}${rarely(SPACES)}`;
    if (random(5) === 0) return `${start}/>`;
    const child = () => (depth < 3 ? element(bound, depth + 1) : text());
    const content = some(3, () => pick([text, text, child, child, child, comment, instruction, cdata])());
    return `${start}>${content}</${name}${rarely(SPACES)}>`;
  };
  return (random(4) ? "" : pick(DECLARATIONS)) + misc() + element([], 0) + misc();
}

function damage(bytes, random) {
  const at = random(bytes.length + 1);
  const from = random(bytes.length + 1);
  const piece = random(30) ? DAMAGE[random(DAMAGE.length)] : NOT_UTF_8[random(NOT_UTF_8.length)];
  const [added, removed] = [
    [piece, 0],
    [piece, 0],
    [piece, 1],
    [Buffer.alloc(0), 1 + random(3)],
    [bytes.subarray(from, from + random(24)), 0],
    [Buffer.alloc(0), random(4) ? 1 : bytes.length],
  ][random(6)];
  return Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]);
}

/** A document, and copies of it that are each damaged once or twice. */
export function inputsFor(seed, count) {
  const random = randomFrom(seed);
  const whole = Buffer.from(wellFormed(random));
  const damaged = () => (random(4) ? damage(whole, random) : damage(damage(whole, random), random));
  return [whole, ...Array.from({ length: count - 1 }, damaged)];
}
