import type { Element, Node } from "@xmldom/xmldom";
import { attributesOf, declaredPrefix, isElement, namespacesInScope, walk, XMLNS_NAMESPACE } from "../dom.ts";
import { NamespaceScope } from "../scope.ts";
import { serializeInto } from "../serialize.ts";
import { escapeAttribute } from "../syntax.ts";

/**
 * The texts that an element may have had as a document, before it was put in a wrapper. The first is as it is written,
 * with only those of the wrapper's prefixes that it cannot do without. If it inherits a default namespace, the second
 * has that too, since tools drop a declaration that the wrapper repeats.
 */
export function cutOut(element: Element): string[] {
  const text = serializeInto(element, new NamespaceScope(namespacesInScope(element.parentNode)));
  const nameEnd = `<${element.nodeName}`.length;
  const declaring = (bindings: [prefix: string, uri: string][]): string => {
    const declarations = bindings.map(([prefix, uri]) => ` xmlns${prefix && ":"}${prefix}="${escapeAttribute(uri)}"`);
    return text.slice(0, nameEnd) + declarations.join("") + text.slice(nameEnd);
  };
  const used = [...inheritedAndUsed(element)];
  const prefixed = used.filter(([prefix]) => prefix !== "");
  return prefixed.length === used.length ? [declaring(used)] : [declaring(prefixed), declaring(used)];
}

function inheritedAndUsed(root: Element): Map<string, string> {
  const used = new Map<string, string>();
  const own = new NamespaceScope();
  const enter = (node: Node): boolean => {
    if (!isElement(node)) return false;
    own.enter();
    const attributes = attributesOf(node);
    for (const { name, value } of attributes) {
      const prefix = declaredPrefix(name);
      if (prefix !== undefined) own.bind(prefix, value);
    }
    for (const { prefix, namespaceURI: uri } of [node, ...attributes]) {
      if (uri && uri !== XMLNS_NAMESPACE && !own.get(prefix ?? "")) used.set(prefix ?? "", uri);
    }
    return true;
  };
  walk(root, { enter, leave: () => own.leave() });
  return used;
}
