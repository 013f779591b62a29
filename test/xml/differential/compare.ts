import { DEFAULT_LIMITS, LacreError } from "@lacre/core";
import { canonicalize, parseXml } from "@lacre/xml";
import { CANONICALIZATIONS, canonicalBytes } from "@lacre/xml/security";
import { inputsFor } from "./inputs.ts";
import { saxesAccepts, xmllintReadings } from "./judges.ts";

export const INPUTS_PER_SEED = 8;
const FLAGS = { "1.0": "--c14n", 1.1: "--c14n11", exclusive: "--exc-c14n" };
const ALGORITHMS = CANONICALIZATIONS.filter(({ comments }) => comments);

const says = (pattern) => (ours) => pattern.test(ours.message ?? "");
const sameAfter = (mend) => (ours, theirs) => ours.isAccepted && mend(ours.canonical) === mend(theirs.canonical);
const SPACE = String.raw`(\s|&#(9|13|32|xa|xD);)`;
const PADDED_URI = new RegExp(String.raw`xmlns:[^\s=]+\s*=\s*["'](${SPACE}|[^"']*${SPACE}["'])`);
const withoutEmptyBases = (text) => text.replaceAll(' xml:base=""', "");
const withBareUris = (text) =>
  text.replace(/ xmlns\S*="[^"]*"/g, (declaration) => declaration.replaceAll("&amp;", "&").replaceAll("&#38;", "&"));

/** Where a judge departs from the standards. Each names the rule that Lacre follows. */
const DEPARTURES = [
  ["saxes", "reads no encoding's label (XML §4.3.3)", says(/encoding .* is not supported/)],
  [
    "saxes",
    "lets a local part start with any name character (Namespaces [11])",
    says(/:([-.\d·]|\u0300).* is not a name/),
  ],
  ["saxes", "needs no space after an instruction's target (XML [16])", says(/needs a space after its target/)],
  [
    "saxes",
    "trims a namespace URI, which can make it empty or equal to another (Namespaces §2.3)",
    (ours, _, text) => ours.isAccepted && PADDED_URI.test(text),
  ],
  ["xmllint", "guesses at a misspelt label (XML §4.3.3)", says(/encoding .* is not supported/)],
  ["xmllint", "needs no space before standalone (XML [32])", says(/a space or "\?>" belongs/)],
  ["xmllint", 'takes the version "1." (XML [26])', says(/"1\." is not a valid version/)],
  ["xmllint", "stops at a zero after the root (XML [1])", (ours, _, text) => !ours.isAccepted && text.includes("\0")],
  ["xmllint", "drops an empty xml:base in 1.1 with no ancestor left out (C14N 1.1 §2.4)", sameAfter(withoutEmptyBases)],
  [
    "xmllint",
    'does not escape "&" in a namespace URI (C14N §2.3)',
    sameAfter((text) => withBareUris(withoutEmptyBases(text))),
  ],
];

function ourReading(input, algorithm) {
  try {
    return { isAccepted: true, canonical: canonicalize(input, { algorithm: algorithm.name }) };
  } catch (error) {
    if (error instanceof LacreError) return { isAccepted: false, message: error.message };
    throw error;
  }
}

/** A filter has the canonicalizer write every node anew, from a tree that was built, written out and scanned again. */
function withoutSpanCopying(input, algorithm) {
  const nodes = { root: parseXml(input), comments: true, filter: () => true };
  return canonicalBytes(nodes, { algorithm }, DEFAULT_LIMITS).toString();
}

/**
 * Compares Lacre with saxes and xmllint on the inputs of `count` seeds. Adds to the counts in `tally`, and gives the
 * differences that no known departure explains. xmllint is slow to refuse, so with `isThorough` off it is not asked about
 * what the other two have both refused.
 */
export function compare(firstSeed, count, { tally, folder, isThorough }) {
  const algorithm = ALGORITHMS[Math.floor(firstSeed / count) % ALGORITHMS.length];
  const inputs = Array.from({ length: count }, (_, index) => inputsFor(firstSeed + index, INPUTS_PER_SEED)).flat();
  const differences = [];
  const note = (name) => tally.set(name, (tally.get(name) ?? 0) + 1);
  const differ = (judge, { input, ours }, theirs) => {
    const known = DEPARTURES.find(([whose, , explains]) => whose === judge && explains(ours, theirs, input.toString()));
    if (known) note(`${judge} ${known[1]}`);
    else differences.push({ judge, algorithm: algorithm.name, text: input.toString(), ours, theirs });
  };

  const forXmllint = [];
  for (const input of inputs) {
    const ours = ourReading(input, algorithm);
    const isForSaxes = saxesAccepts(input);
    note(ours.isAccepted ? "well-formed" : "malformed");
    if (isForSaxes !== ours.isAccepted) differ("saxes", { input, ours });
    const anew = ours.isAccepted ? withoutSpanCopying(input, algorithm) : undefined;
    if (anew !== ours.canonical) differ("no span copying", { input, ours }, anew);
    if (isThorough || isForSaxes || ours.isAccepted) forXmllint.push({ input, ours });
  }

  const asked = forXmllint.map(({ input }) => input);
  for (const [index, theirs] of xmllintReadings(asked, FLAGS[algorithm.version], folder).entries()) {
    const { ours } = forXmllint[index];
    const hasBothForms = ours.isAccepted && theirs.canonical !== "";
    note("verdicts from xmllint");
    if (hasBothForms) note("canonical forms from xmllint");
    if (theirs.isAccepted !== ours.isAccepted || (hasBothForms && theirs.canonical !== ours.canonical)) {
      differ("xmllint", forXmllint[index], theirs);
    }
  }
  return differences;
}
