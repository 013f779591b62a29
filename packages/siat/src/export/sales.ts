import type Big from "big.js";
import { CENTS, Decimal, VAT, ZERO } from "../invoice/formulas.ts";
import { isExport } from "../invoice/sectors.ts";
import { formatInstant } from "../invoice/time.ts";
import { readSource, type Source } from "../pdf/source.ts";
import type { InvoiceRecord } from "../store/records.ts";

export interface Column {
  title: string;
  /** A `date` is Bolivian time, as `2026-12-01 09:30:00`. An `amount` has two decimals. */
  kind: "date" | "number" | "text" | "amount";
  /** In characters. */
  width: number;
}

/** One cell for each column. An empty one is "". */
export interface SheetRow {
  cells: string[];
  isSum?: boolean;
}

const AMOUNTS = ["Total Bs", "Descuentos Bs", "Gift card Bs", "Base imponible Bs", "IVA Bs"];

export const COLUMNS: readonly Column[] = [
  { title: "Fecha", kind: "date", width: 19 },
  { title: "Número", kind: "number", width: 12 },
  { title: "CUF", kind: "text", width: 66 },
  { title: "NIT/CI", kind: "text", width: 17 },
  { title: "Complemento", kind: "text", width: 15 },
  { title: "Nombre o razón social", kind: "text", width: 42 },
  ...AMOUNTS.map((title): Column => ({ title, kind: "amount", width: 19 })),
  { title: "Estado", kind: "text", width: 13 },
  { title: "Documento", kind: "text", width: 13 },
  { title: "Sector", kind: "number", width: 9 },
  { title: "Sucursal", kind: "number", width: 11 },
  { title: "Punto de venta", kind: "number", width: 17 },
];

export type SaleState = "VÁLIDA" | "PENDIENTE" | "POR ANULAR" | "ANULADA" | "RECHAZADA";

const SUM_LABELS = {
  invoices: "Suma de facturas vigentes",
  notes: "Suma de notas vigentes",
  void: "Anuladas y rechazadas (no cuentan)",
  net: "TOTAL (sin anuladas ni rechazadas)",
};

function stateOf({ status, cancelled, request }: InvoiceRecord): SaleState {
  if (status === "annulled") return "ANULADA";
  if (status === "rejected") return "RECHAZADA";
  if (cancelled !== null || request?.action === "annul") return "POR ANULAR";
  return status === "accepted" ? "VÁLIDA" : "PENDIENTE";
}

/** In the order of `AMOUNTS`. What a note gives back is negative. */
function amountsOf({ header, lines, sector, isNote }: Source): Big[] {
  const of = (...names: string[]): Big => Decimal(names.map((name) => header.get(name)).find(Boolean) ?? 0);
  if (header.has("montoTotalConciliado")) {
    const vat = of("debitoFiscalIva").minus(of("creditoFiscalIva"));
    const total = of("montoTotalConciliado").times(vat.lt(0) ? -1 : 1);
    return [total, ZERO, ZERO, total, vat];
  }
  const counted = lines.filter(({ values }) => !isNote || values.get("codigoDetalleTransaccion") === "2");
  const onLines = counted.reduce((sum, { values }) => sum.plus(values.get("montoDescuento") ?? 0), ZERO);
  if (isNote) {
    return [
      of("montoaPagarDevuelto", "montoTotalDevuelto"),
      onLines.plus(of("montoDescuentoDevuelto", "montoDescuentoCreditoDebito")),
      ZERO,
      of("totalPrecioNetoDevuelto", "montoTotalDevuelto"),
      of("ivaDevuelto", "montoEfectivoCreditoDebito"),
    ].map((amount) => amount.neg());
  }
  // An export's lines are in the buyer's currency.
  const discounts = onLines.plus(of("descuentoAdicional")).times(isExport(sector) ? of("tipoCambio") : 1);
  // V2's prices include VAT, which it does not state. V3 states it, as 0 where there is no tax credit.
  const isNet = header.has("totalPrecioNeto");
  const base = isNet ? of(of("iva").gt(0) ? "totalPrecioNeto" : "iva") : of("montoTotalSujetoIva");
  return [of("montoaPagar", "montoTotal"), discounts, of("montoGiftCard"), base, isNet ? of("iva") : base.times(VAT)];
}

/** Turns stored invoices into rows, and keeps only their sums. */
export class SalesBook {
  readonly states = new Map<SaleState, number>();
  readonly #sums = new Map<keyof typeof SUM_LABELS, Big[]>([["net", AMOUNTS.map(() => ZERO)]]);

  /** Of all that is not void. */
  get total(): string {
    return (this.#sums.get("net")?.[0] ?? ZERO).toFixed(CENTS);
  }

  rowOf(invoice: InvoiceRecord): SheetRow {
    const source = readSource(invoice.xml);
    const field = (name: string): string => source.header.get(name) ?? "";
    const state = stateOf(invoice);
    const amounts = amountsOf(source).map((amount) => amount.round(CENTS));
    const stands = state === "VÁLIDA" || state === "PENDIENTE";
    this.states.set(state, (this.states.get(state) ?? 0) + 1);
    for (const sum of stands ? ([source.isNote ? "notes" : "invoices", "net"] as const) : (["void"] as const)) {
      const before = this.#sums.get(sum);
      this.#sums.set(
        sum,
        amounts.map((amount, index) => amount.plus(before?.[index] ?? 0)),
      );
    }
    const cells = [
      formatInstant(invoice.issuedAt).slice(0, 19).replace("T", " "),
      String(invoice.numero),
      invoice.cuf,
      ...["numeroDocumento", "complemento", "nombreRazonSocial"].map(field),
      ...amounts.map(written),
      state,
      source.isNote ? "NOTA" : "FACTURA",
      String(invoice.sector),
      ...["codigoSucursal", "codigoPuntoVenta"].map((name) => field(name) || "0"),
    ];
    return { cells };
  }

  /** The net total is last. The others explain why it is not the sum of the column. */
  *sums(): Generator<SheetRow> {
    const first = COLUMNS.findIndex(({ kind }) => kind === "amount");
    for (const [name, label] of Object.entries(SUM_LABELS)) {
      const amounts = this.#sums.get(name as keyof typeof SUM_LABELS);
      if (!amounts || (name === "invoices" && !this.#sums.has("notes"))) continue;
      const cells = COLUMNS.map(() => "");
      cells.splice(first - 1, amounts.length + 1, label, ...amounts.map(written));
      yield { cells, isSum: true };
    }
  }
}

const written = (amount: Big): string => (amount.eq(0) ? ZERO : amount).toFixed(CENTS);
