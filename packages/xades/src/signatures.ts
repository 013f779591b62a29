import { LacreError } from "@lacre/core";
import { type Element, findElements, type Node } from "@lacre/xml";
import { DS } from "@lacre/xml/security";

export const signaturesIn = (root: Node): Element[] => findElements(root, [DS, "Signature"]);

/** The one at `index`, or else the only one. Those inside it, such as countersignatures, are its content. */
export function choose(signatures: readonly Element[], index?: number): Element {
  const [count, chosen] = [signatures.length, signatures[index ?? 0]];
  if (count === 0) throw new LacreError("no-signature", "The document has no Signature element.");
  if (!chosen)
    throw new LacreError("no-signature", `There is no signature at index ${index}: the document has ${count}.`);
  if (index !== undefined || chosen.contains(signatures.at(-1) as Element)) return chosen;
  const advice = "Choose one with `signature`: its element, or its index.";
  throw new LacreError("ambiguous-signature", `The document has ${count} signatures. ${advice}`);
}
