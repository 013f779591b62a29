import { parseCuf } from "../invoice/cuf.ts";
import { knownSectors, sectorInfo } from "../invoice/sectors.ts";
import { formatInstant, toInstant } from "../invoice/time.ts";
import type { Source, Values } from "./source.ts";
import { formatAmount, type Total, totalsOf } from "./totals.ts";
import { CONTRIBUTION_LEGEND, labelOf, OFFLINE_LEGEND, ONLINE_LEGEND, TOTAL_LABELS, titleOf } from "./wording.ts";

export type Pair = readonly [label: string, value: string];

export interface Item {
  code: string;
  description: string;
  unit: string;
  /** One for each of its table's `headings`. */
  amounts: string[];
}

export interface ItemTable {
  caption: string;
  hasQuantities: boolean;
  headings: string[];
  items: Item[];
  /** Those that stand right under it, where another table follows. */
  totals: Total[];
}

/** Everything that is printed, as text. The page and the roll only arrange it. */
export interface Content {
  title: string;
  subtitle: string;
  isAnnulled: boolean;
  /** That it comes from the pilot, or nothing. */
  caution: string;
  issuerName: string;
  issuer: string[];
  identity: Pair[];
  cuf: Pair;
  /** The date, the buyer, and the fields that only this sector has. */
  facts: Pair[];
  tables: ItemTable[];
  totals: Total[];
  words: string;
  legends: string[];
}

export interface ContentOptions {
  isPilot: boolean;
  annulled?: boolean;
  units: ReadonlyMap<string, string>;
  currencies: ReadonlyMap<string, string>;
}

/** Header fields that have a place of their own, or that mean nothing to a buyer. */
const NOT_FACTS = new Set(
  `nitEmisor razonSocialEmisor municipio telefono cuf cufd codigoSucursal direccion codigoPuntoVenta complemento
  codigoTipoDocumentoIdentidad codigoMetodoPago numeroTarjeta codigoMoneda codigoExcepcion leyenda usuario codigoInterno
  codigoDocumentoSector`.split(/\s+/),
);
/** Likewise for a line. */
const NOT_REMARKS = new Set(
  "nroItem actividadEconomica codigoProductoSin codigoProducto descripcion unidadMedida codigoDetalleTransaccion".split(
    " ",
  ),
);
const ORIGINAL_CAPTION = "DATOS DE LA FACTURA ORIGINAL";
const CAPTIONS = new Map([
  ["1", ORIGINAL_CAPTION],
  ["2", "DATOS DE LA DEVOLUCIÓN O RESCISIÓN"],
  ["detalleOriginal", ORIGINAL_CAPTION],
  ["detalleConciliacion", "DATOS DE LA CONCILIACIÓN"],
]);
const OFFLINE = 2;
const BOLIVIANO = 1;

export function describeInvoice(source: Source, options: ContentOptions): Content {
  const { header, isNote, sector } = source;
  const field = (name: string): string => header.get(name) ?? "";
  const [title, subtitle] = titleOf(isNote, sector, givesCredit(source));
  const branch = Number(field("codigoSucursal"));
  const money = header.get("codigoMoneda") ?? String(BOLIVIANO);
  const currency = Number(money) === BOLIVIANO ? undefined : nameOf(money, options.currencies);
  const { original, own, words } = totalsOf(source, currency);
  const tables = tablesOf(source, options.units);
  const originalLines = tables.find(({ caption }) => caption === ORIGINAL_CAPTION);
  originalLines?.totals.push(...original);
  return {
    title,
    subtitle,
    isAnnulled: options.annulled === true,
    caution: options.isPilot ? "SIN VALOR LEGAL - AMBIENTE DE PRUEBAS" : "",
    issuerName: field("razonSocialEmisor"),
    issuer: [
      branch === 0 ? "CASA MATRIZ" : `SUCURSAL N° ${field("codigoSucursal")}`,
      `Punto de venta N° ${field("codigoPuntoVenta") || 0}`,
      field("direccion"),
      field("telefono") && `Teléfono: ${field("telefono")}`,
      field("municipio"),
    ].filter(Boolean),
    identity: [
      ["NIT", field("nitEmisor")],
      [isNote ? "NOTA N°" : "FACTURA N°", source.numero],
    ],
    cuf: ["CÓD. AUTORIZACIÓN", field("cuf")],
    facts: [...factsOf(header), ...(currency ? [[labelOf("codigoMoneda"), currency] as const] : [])],
    tables,
    totals: originalLines ? own : [...original, ...own],
    words,
    legends: [CONTRIBUTION_LEGEND, field("leyenda"), isOffline(field("cuf")) ? OFFLINE_LEGEND : ONLINE_LEGEND],
  };
}

function givesCredit({ sector, header }: Source): boolean {
  if (knownSectors().includes(sector)) return sectorInfo(sector).tipoFacturaDocumento === 1;
  return Number(header.get("montoTotalSujetoIva") ?? header.get("iva")) > 0;
}

/** Only the CUF says how an invoice was issued. */
function isOffline(cuf: string): boolean {
  try {
    return parseCuf(cuf).tipoEmision === OFFLINE;
  } catch {
    return false;
  }
}

function factsOf(header: Values): Pair[] {
  const complement = header.get("complemento");
  const facts = [...header].filter(([name]) => !NOT_FACTS.has(name) && !TOTAL_LABELS.has(name));
  return facts.map(([name, value]) => {
    if (name === "numeroDocumento" && complement) return [labelOf(name), `${value}-${complement}`];
    return [labelOf(name), name.startsWith("fecha") ? formatTime(value) : plain(value)];
  });
}

const nameOf = (code: string, names: ReadonlyMap<string, string>): string =>
  code && (names.get(String(Number(code))) ?? `Cód. ${code}`);

function tablesOf({ lines, generation }: Source, units: ContentOptions["units"]): ItemTable[] {
  const price = generation === "v3" ? { precioNetoUnitario: "PRECIO NETO" } : { precioUnitario: "PRECIO UNITARIO" };
  const sale = { cantidad: "CANTIDAD", ...price, montoDescuento: "DESCUENTO", subTotal: "SUBTOTAL" };
  const reconciliation = { montoOriginal: "ORIGINAL", montoFinal: "FINAL", montoConciliado: "CONCILIADO" };
  const tables = new Map<string, ItemTable>();
  for (const { block, values } of lines) {
    const caption = CAPTIONS.get(values.get("codigoDetalleTransaccion") ?? block) ?? "";
    const hasQuantities = block !== "detalleConciliacion";
    const columns = hasQuantities ? sale : reconciliation;
    const table: ItemTable = tables.get(caption) ?? {
      caption,
      hasQuantities,
      headings: Object.values(columns),
      items: [],
      totals: [],
    };
    tables.set(caption, table);
    const remarks = [...values].filter(([name]) => !NOT_REMARKS.has(name) && !Object.hasOwn(columns, name));
    table.items.push({
      code: values.get("codigoProducto") ?? "",
      description: [
        values.get("descripcion"),
        ...remarks.map(
          ([name, value]) =>
            `${labelOf(name)}: ${name.startsWith("unidadMedida") ? nameOf(value, units) : plain(value)}`,
        ),
      ].join("\n"),
      unit: nameOf(values.get("unidadMedida") ?? "", units),
      amounts: Object.keys(columns).map((name) => formatAmount(values.get(name) ?? "0")),
    });
  }
  return [...tables.values()];
}

/** Breakdowns and guest lists are JSON in the XML. A buyer gets them without its punctuation. */
function plain(value: string): string {
  if (!/^(?:\[\s*)?\{\s*"/.test(value) || value.includes("\\")) return value;
  const between = (marks: string): string => marks.replace(/[\s[\]{}]/g, "").replace(/[:,]/g, "$& ");
  return value
    .split('"')
    .map((part, index) => (index % 2 === 1 ? part : between(part)))
    .join("");
}

export function formatTime(text: string): string {
  const instant = toInstant(text);
  return instant === undefined ? text : formatInstant(instant).replace(/^(.{4})-(..)-(..)T(.{5}).*/, "$3/$2/$1 $4");
}
