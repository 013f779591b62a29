// What SIN asks of fields taken together. Building, validating, the issuer and the sandbox all run this one table.
import { cufDisagreement } from "./cuf-agreement.ts";
import { type InvoiceFault, schemaFault } from "./faults.ts";
import { CI, identityProblem, isSpecialBuyer, NIT } from "./identity.ts";
import type { Layout } from "./layout.ts";
import { paymentMethod } from "./payment.ts";
import type { Row } from "./rows.ts";
import type { InvoiceKind } from "./types.ts";

/** A field that the sector lacks, or whose value was refused, is `undefined`. */
type Header = Readonly<Row["values"]>;

interface Rule {
  field: string;
  /** The code of SIAT's answer. */
  siatCode?: number;
  warning?: true;
  /** Says what is wrong, if anything is. */
  check(header: Header, kind: InvoiceKind, layout: Layout): string | false | undefined;
}

const BOLIVIANO = 1;
const CONCILIATION = 29;

const RULES: readonly Rule[] = [
  { field: "numeroDocumento", siatCode: 1048, check: (header) => documentProblem(header, CI) },
  { field: "numeroDocumento", siatCode: 1037, check: (header) => documentProblem(header, NIT) },
  {
    field: "complemento",
    siatCode: 1011,
    check: ({ complemento, codigoTipoDocumentoIdentidad: type = CI }, { generation }) =>
      // SIN's V3 samples write 0 where there is none.
      type !== CI &&
      !!complemento &&
      !(generation === "v3" && complemento === "0") &&
      `goes only with a CI, whose codigoTipoDocumentoIdentidad is ${CI}; leave it out`,
  },
  {
    field: "codigoExcepcion",
    siatCode: 1037,
    check: (header) =>
      header.codigoTipoDocumentoIdentidad === NIT &&
      isSpecialBuyer(header) &&
      (header.codigoExcepcion === null || header.codigoExcepcion === 0) &&
      `must be 1 for the buyer ${header.numeroDocumento}`,
  },
  { field: "numeroTarjeta", siatCode: 1012, check: cardProblem },
  {
    field: "montoGiftCard",
    siatCode: 1050,
    check: (header, { generation }) => generation === "v2" && giftCardProblem(header),
  },

  // Four of SIN's own V3 samples pay in cash and have a gift card's amount.
  {
    field: "montoGiftCard",
    warning: true,
    check: (header, { generation }) => generation === "v3" && giftCardProblem(header),
  },
  { field: "cuf", warning: true, check: cufDisagreement },
  {
    field: "codigoTipoDocumentoIdentidad",
    warning: true,
    check({ codigoTipoDocumentoIdentidad: type }, { sector }) {
      const last = sector === CONCILIATION ? 9 : NIT;
      return Number(type) > last && `is ${type}, but SIN's schema has only the types 1 to ${last}`;
    },
  },
  {
    field: "codigoTipoDocumentoIdentidad",
    warning: true,
    check: (header) =>
      isSpecialBuyer(header) &&
      (header.codigoTipoDocumentoIdentidad ?? NIT) !== NIT &&
      `should be ${NIT} for the buyer ${header.numeroDocumento}, which is sent as a NIT`,
  },
  {
    field: "numeroDocumento",
    siatCode: 2013,
    warning: true,
    check: ({ numeroDocumento, nitEmisor }) =>
      nitEmisor !== undefined &&
      Number(numeroDocumento) === nitEmisor &&
      "is the issuer's own NIT; SIAT may refuse an invoice whose buyer is its issuer",
  },
  {
    field: "codigoExcepcion",
    warning: true,
    check: ({ codigoExcepcion, codigoTipoDocumentoIdentidad: type = NIT }) =>
      codigoExcepcion === 1 && type !== NIT && "is 1, which is only for a buyer with a NIT",
  },
  {
    field: "tipoCambio",
    warning: true,
    check: ({ codigoMoneda, tipoCambio = 1 }) =>
      codigoMoneda === BOLIVIANO &&
      Number(tipoCambio) !== 1 &&
      `is ${tipoCambio}, but codigoMoneda ${BOLIVIANO} is the boliviano, whose rate is 1`,
  },
  ...["montoTotal", "montoaPagar"].map(
    (field): Rule => ({
      field,
      warning: true,
      check: (header) =>
        Number(header[field]) === 0 &&
        !(Number(header.montoGiftCard) > 0) &&
        "is 0, which SIN allows only for a sale paid by gift card",
    }),
  ),
];

/** Adds what breaks a rule to `found`. A rule passes over a field that has no value to judge, or that is `unjudged`. */
export function applyRules(
  header: Row,
  kind: InvoiceKind,
  layout: Layout,
  found: InvoiceFault[],
  unjudged?: ReadonlySet<string>,
): void {
  for (const { field, siatCode, warning, check } of RULES) {
    const message = header.values[field] !== undefined && !unjudged?.has(field) && check(header.values, kind, layout);
    if (message)
      found.push({
        ...schemaFault(`cabecera.${field}`, message),
        ...(siatCode && { siatCode }),
        ...(warning && { warning }),
      });
  }
}

function documentProblem({ codigoTipoDocumentoIdentidad, numeroDocumento }: Header, type: number): string | undefined {
  return codigoTipoDocumentoIdentidad === type ? identityProblem(String(numeroDocumento), type) : undefined;
}

function cardProblem({ codigoMetodoPago: code, numeroTarjeta }: Header): string | undefined {
  const method = paymentMethod(Number(code));
  if (!method || method.hasCard === (numeroTarjeta !== null)) return undefined;
  return method.hasCard
    ? `is required when codigoMetodoPago is ${code}, which pays by card`
    : `must be left out when codigoMetodoPago is ${code}, which has no card payment`;
}

function giftCardProblem({ codigoMetodoPago: code, montoGiftCard }: Header): string | undefined {
  if (!(Number(montoGiftCard) > 0) || paymentMethod(Number(code))?.hasGiftCard !== false) return undefined;
  return `needs a codigoMetodoPago with a gift card, such as 27 (alone) or 35 (with cash), not ${code}`;
}
