import { loadXmldom } from "./load-xmldom.ts";

type Xmldom = ReturnType<typeof loadXmldom>;

const waiting: ((loaded: Xmldom) => void)[] = [];
let loaded: Xmldom | undefined;

/** xmldom's classes. Every node belongs to a document, and making or testing one of those calls this first. */
export function xmldom(): Xmldom {
  if (loaded) return loaded;
  loaded = loadXmldom();
  for (const finish of waiting) finish(loaded);
  return loaded;
}

/** Makes a class of ours extend one of xmldom's, once that is loaded. A leaf's nodes share one empty list of children. */
export function inherit(
  ours: { prototype: object },
  name: keyof Xmldom,
  { isLeaf = false, clonesAsOurs = false } = {},
): void {
  const finish = ({ [name]: theirs, NodeList }: Xmldom): void => {
    Object.setPrototypeOf(ours.prototype, theirs.prototype);
    // cloneNode calls a node's constructor in xmldom's own way.
    if (!clonesAsOurs) Object.defineProperty(ours.prototype, "constructor", { value: theirs });
    if (!isLeaf) return;
    Object.defineProperty(ours.prototype, "childNodes", {
      value: Object.freeze(Reflect.construct(NodeList, [])),
      writable: true,
    });
  };
  // In a bundle that is split, a class can arrive after xmldom.
  if (loaded) finish(loaded);
  else waiting.push(finish);
}
