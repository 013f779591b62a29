import type { Limits } from "@lacre/core";
import { childElements, type Element, rootElement, textOf, type XmlInput } from "@lacre/xml";
import { InvoiceError, type InvoiceFault, schemaFault } from "../invoice/faults.ts";
import { identify } from "../invoice/identify.ts";
import type { InvoiceKind } from "../invoice/types.ts";
import { Refusal, readValue } from "../invoice/values.ts";
import { TOTAL_LABELS } from "./wording.ts";

/** A header or a line: the fields that have a value, in document order. */
export type Values = ReadonlyMap<string, string>;

/** An invoice read without its table, so that a sector with none can be printed too. */
export interface Source extends InvoiceKind {
  isNote: boolean;
  numero: string;
  header: Values;
  lines: { block: string; path: string; values: Values }[];
}

const NUMBER_FIELDS = ["numeroNotaCreditoDebito", "numeroNotaConciliacion", "numeroFactura"];
const LINE_AMOUNTS = new Set([
  "cantidad",
  "precioUnitario",
  "precioNetoUnitario",
  "montoDescuento",
  "montoOriginal",
  "montoFinal",
  "montoConciliado",
]);

export function readSource(xml: XmlInput, limits?: Partial<Limits>): Source {
  const root = rootElement(xml, { limits });
  const faults: InvoiceFault[] = [];
  const [cabecera] = childElements(root, "cabecera");
  const header = cabecera ? readValues(cabecera, "cabecera", faults) : new Map<string, string>();
  const lines = childElements(root)
    .filter(({ nodeName }) => nodeName.startsWith("detalle"))
    .map((line, index) => {
      const path = `detalle[${index}]`;
      return { block: line.nodeName, path, values: readValues(line, path, faults) };
    });

  const numberField = NUMBER_FIELDS.find((name) => header.has(name)) ?? "numeroFactura";
  for (const [name, shape] of [
    ["nitEmisor", /^\d{1,13}$/],
    [numberField, /^\d{1,10}$/],
    ["cuf", /^[!-~]{1,100}$/],
  ] as const) {
    if (!shape.test(header.get(name) ?? "")) faults.push(schemaFault(`cabecera.${name}`, "is missing or malformed"));
  }
  if (faults.length > 0) throw new InvoiceError(faults);
  const numero = header.get(numberField) ?? "";
  header.delete(numberField);
  return { ...identify(root), isNote: root.nodeName.startsWith("nota"), numero, header, lines };
}

function readValues(parent: Element, path: string, faults: InvoiceFault[]): Map<string, string> {
  const values = new Map<string, string>();
  for (const element of childElements(parent)) {
    const [name, text] = [element.nodeName, textOf(element).trim()];
    if (text === "") continue;
    const isAmount = TOTAL_LABELS.has(name) || LINE_AMOUNTS.has(name);
    const value = isAmount ? readValue(text, { kind: "decimal", presence: "required" }) : text;
    if (value instanceof Refusal) faults.push(schemaFault(`${path}.${name}`, value.reason));
    else values.set(name, String(value));
  }
  return values;
}
