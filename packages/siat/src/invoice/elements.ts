// Reads a document's elements into rows, as strictly as its schema would.
import { childElements, type Element, textOf } from "@lacre/xml";
import { type InvoiceFault, schemaFault, shownName, unknownField } from "./faults.ts";
import { XSI } from "./kinds.ts";
import type { Layout, Slot } from "./layout.ts";
import { checkLineCount, newRow, type Row, type Rows, setValue } from "./rows.ts";
import type { Field } from "./tables/fields.ts";
import type { InvoiceKind } from "./types.ts";
import { Refusal } from "./values.ts";

const XMLDSIG = "http://www.w3.org/2000/09/xmldsig#";
const XMLNS = "http://www.w3.org/2000/xmlns/";
/** XML Schema's own spellings, where they are narrower than what `buildInvoice` takes. */
const SPELLINGS: Partial<Record<Field["kind"], RegExp>> = {
  integer: /^[+-]?\d+$/,
  card: /^\d{1,16}$/,
  dateTime: /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d/,
};

/** With `keepsMisfits`, a value that is refused stays in its row as text. */
export function readRows(
  root: Element,
  { modality }: InvoiceKind,
  layout: Layout,
  faults: InvoiceFault[],
  keepsMisfits: boolean,
): Rows {
  checkContainer(root, "root", faults);
  const children = childElements(root);
  let position = 0;
  const take = (name: string): Element | undefined => {
    const next = children[position];
    return next && nameOf(next) === name ? children[position++] : undefined;
  };

  const header = newRow(layout.header, "cabecera");
  const headerElement = take("cabecera");
  if (headerElement) readRow(headerElement, header, faults, keepsMisfits);
  else faults.push(schemaFault("cabecera", "must be the first element"));

  const lines: Row[] = [];
  for (const block of layout.lines) {
    let count = 0;
    for (let line = take(block.name); line; line = take(block.name)) {
      lines.push(readRow(line, newRow(block, `${block.name}[${count++}]`), faults, keepsMisfits));
    }
    checkLineCount(block, count, faults);
  }

  if (modality === "electronica") take(`{${XMLDSIG}}Signature`);
  const stray = children[position];
  if (stray) faults.push(schemaFault(shownName(stray.nodeName), "does not belong here"));
  return { header, lines };
}

function readRow(parent: Element, row: Row, faults: InvoiceFault[], keepsMisfits: boolean): Row {
  const { block, path } = row;
  checkContainer(parent, path, faults);
  const elements = new Map<string, Element>();
  for (const element of childElements(parent)) {
    const name = nameOf(element);
    if (!block.names.has(name)) faults.push(unknownField(path, name, [...block.names]));
    else if (elements.has(name)) faults.push(schemaFault(`${path}.${name}`, "appears more than once"));
    else elements.set(name, element);
  }

  const order = [...elements.keys()];
  const rightOrder = block.slots.filter(({ name }) => elements.has(name));
  const misplaced = rightOrder.findIndex(({ name }, index) => name !== order[index]);
  if (misplaced >= 0)
    faults.push(schemaFault(`${path}.${order[misplaced]}`, `must come after ${rightOrder[misplaced]?.name}`));

  for (const slot of block.slots) {
    const { name } = slot;
    const element = elements.get(name);
    const reading = element ? readElement(element, slot) : new Refusal("is missing; every element must be present");
    if (reading instanceof Refusal) faults.push(schemaFault(`${path}.${name}`, reading.reason));
    else if (reading === null) row.values[name] = null;
    else setValue(row, slot, reading, faults);
    if (keepsMisfits && row.values[name] === undefined) row.values[name] = element ? textOf(element) : null;
  }
  return row;
}

function readElement(element: Element, { field, certain }: Slot): string | null | Refusal {
  if (childElements(element).length > 0) return new Refusal("cannot hold elements");
  if (hasOwnAttribute(element)) return new Refusal("can have no attribute but xsi:nil");
  const text = textOf(element);
  if (element.hasAttributeNS(XSI, "nil")) {
    const nil = element.getAttributeNS(XSI, "nil")?.trim();
    if (field.presence !== "nillable") return new Refusal("cannot be nil");
    if (nil === "true" || nil === "1") return text === "" ? null : new Refusal("is nil, so it must be empty");
    if (nil !== "false" && nil !== "0") return new Refusal("xsi:nil must be true or false");
  }
  // XML Schema gives an empty element its fixed value.
  if (text === "" && field.fixed !== undefined) return field.fixed;
  if (SPELLINGS[(certain ?? field).kind]?.test(text.trim()) === false)
    return new Refusal(`is not a valid ${field.kind}`);
  return text;
}

function checkContainer(element: Element, path: string, faults: InvoiceFault[]): void {
  if (hasOwnAttribute(element)) faults.push(schemaFault(path, "has an attribute that does not belong"));
  for (let node = element.firstChild; node; node = node.nextSibling) {
    const isText = node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE;
    if (isText && /[^ \t\r\n]/.test(node.nodeValue ?? "")) {
      faults.push(schemaFault(path, "has text between its elements"));
      return;
    }
  }
}

function hasOwnAttribute({ attributes }: Element): boolean {
  return (
    attributes.length > 0 && [...attributes].some(({ namespaceURI }) => namespaceURI !== XSI && namespaceURI !== XMLNS)
  );
}

/** An invoice's own elements are in no namespace, so one that has a namespace matches none of them. */
export function nameOf({ namespaceURI, localName, nodeName }: Element): string {
  return namespaceURI ? `{${namespaceURI}}${localName}` : nodeName;
}
