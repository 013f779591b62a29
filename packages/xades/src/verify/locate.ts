import { LacreError } from "@lacre/core";
import {
  type Document,
  type Element,
  findChild,
  hasName,
  isElement,
  rootElement,
  textOf,
  type XmlInput,
} from "@lacre/xml";
import { cutOut, requireOneReading, toPrivateNode } from "@lacre/xml/internal";
import { counterpart, Dereferencer, DS, isNode, topOf } from "@lacre/xml/security";
import type { VerifyOptions } from "@lacre/xmldsig";
import { choose, signaturesIn } from "../signatures.ts";

/** Nodes that no caller can reach. `verify` is handed these very ones, so what is read later is what it checked. */
export interface Located {
  readonly root: Document | Element;
  readonly signature: Element;
  readonly dereferencer: Dereferencer;
}

/** The Signature that the options choose. What is cut out of a wrapper may have been signed in either of two forms. */
export function locate(input: XmlInput, options: VerifyOptions): Located[] {
  const root = toPrivateNode(input, options);
  const signature = chosenIn(root, input, options);
  if (!options.ignoreInheritedNamespaces || !isElement(root) || !isElement(root.parentNode)) {
    return [{ root, signature, dereferencer: new Dereferencer(root, options, { companion: signature }) }];
  }
  // The text that is cut out no longer shows how the file was encoded.
  requireOneReading(root);
  requireOneReading(signature);
  const index = signaturesIn(root).indexOf(signature);
  const apart = index < 0 && topOf(signature) === topOf(root) ? cutOut(signature).at(-1) : signature;
  return cutOut(root).flatMap((text) => locate(text, { ...options, signature: index < 0 ? apart : index }));
}

function chosenIn(root: Document | Element, input: XmlInput, options: VerifyOptions): Element {
  const { signature: choice } = options;
  if (choice === undefined || typeof choice === "number") return choose(signaturesIn(root), choice);
  const isWithin = isNode(input) && isNode(choice) && topOf(input) === topOf(choice);
  const given = rootElement(
    isWithin ? counterpart(choice as Element, topOf(root) as Document) : toPrivateNode(choice, options),
  );
  if (!hasName(given, [DS, "Signature"])) {
    throw new LacreError("no-signature", "The `signature` option is not a Signature element.");
  }
  if (isWithin) return given;
  // `verify` takes a copy to stand for the document's own Signature, so the properties must come from that one too.
  const value = valueIn(given);
  const twins = signaturesIn(root).filter((each) => valueIn(each) === value);
  return twins.length > 0 ? choose(twins) : given;
}

function valueIn(signature: Element): string | undefined {
  const value = findChild(signature, [DS, "SignatureValue"]);
  return value && textOf(value).replace(/\s+/g, "");
}
