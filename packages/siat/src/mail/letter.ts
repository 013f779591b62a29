import { qrAddress } from "../invoice/qr.ts";
import type { Delivery } from "../issuer/types.ts";
import { formatTime } from "../pdf/content.ts";
import { readSource } from "../pdf/source.ts";
import { mainTotalOf } from "../pdf/totals.ts";

/** What a message is about. The names are the buyer's and the issuer's own text: escape them in any HTML of yours. */
export interface MailFacts extends Delivery {
  /** "factura", or the kind of note. */
  document: string;
  razonSocialEmisor: string;
  nitEmisor: string;
  /** Empty if the sale had no name. */
  nombreRazonSocial: string;
  /** As printed: `01/12/2026 09:30`. */
  date: string;
  /** In bolivianos, as printed: `1,234.50`. */
  total: string;
  /** Where the buyer checks it with SIN. */
  link: string;
}

export interface MailText {
  subject: string;
  text: string;
  /** By default `text`, escaped. */
  html?: string | undefined;
}

const CONCILIATION = 29;

/** A name cannot start a line, a header or a change of writing direction of its own. */
export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, " ").trim();

export function factsOf(delivery: Delivery): MailFacts {
  const { invoice, environment } = delivery;
  const source = readSource(invoice.xml);
  const field = (name: string): string => oneLine(source.header.get(name) ?? "");
  const note = source.sector === CONCILIATION ? "nota de conciliación" : "nota de crédito-débito";
  return {
    ...delivery,
    document: source.isNote ? note : "factura",
    razonSocialEmisor: field("razonSocialEmisor"),
    nitEmisor: field("nitEmisor"),
    nombreRazonSocial: field("nombreRazonSocial").replace(/^S\/N$/i, ""),
    date: formatTime(field("fechaEmision")),
    total: mainTotalOf(source),
    link: qrAddress({ environment, nit: field("nitEmisor"), cuf: invoice.cuf, numero: source.numero }),
  };
}

export function usualText(facts: MailFacts): MailText {
  const { kind, invoice, document, razonSocialEmisor: issuer, nombreRazonSocial: buyer, previousCuf } = facts;
  const name = `${document} N° ${invoice.numeroFactura}`;
  const [state, news] = {
    issued: ["", `Le enviamos su ${name}.`],
    reissued: [
      " (reemitida)",
      `Su ${name} fue emitida de nuevo, con otro código de autorización. Esta copia reemplaza a la anterior${previousCuf ? ` (${previousCuf})` : ""}, que ya no es válida.`,
    ],
    annulled: [" (ANULADA)", `Su ${name} fue anulada y ya no es válida. No la use como crédito fiscal.`],
    reverted: [" (anulación revertida)", `Se revirtió la anulación de su ${name}, que vuelve a ser válida.`],
  }[kind];
  const isPilot = facts.environment === "pilot";
  const isWaiting = kind !== "annulled" && invoice.status !== "accepted" && invoice.status !== "annulled";
  const details = [
    `Emisor: ${issuer}, NIT ${facts.nitEmisor}`,
    `Fecha: ${facts.date}`,
    facts.total && `Importe: Bs ${facts.total}`,
    `Código de autorización (CUF): ${invoice.cuf}`,
  ];
  const paragraphs = [
    isPilot && "SIN VALOR LEGAL: este mensaje viene del ambiente de pruebas.",
    buyer ? `Hola, ${buyer}:` : "Hola:",
    `${news} Van adjuntos el PDF y el XML.`,
    details.filter(Boolean).join("\n"),
    invoice.status !== "rejected" && `Puede verificarla en Impuestos Nacionales:\n${facts.link}`,
    isWaiting && "Todavía no fue registrada allí, por lo que puede tardar en aparecer.",
  ];
  return {
    subject: `${isPilot ? "[PRUEBA] " : ""}Su ${name} de ${issuer}${state}`,
    text: `${paragraphs.filter(Boolean).join("\n\n")}\n`,
  };
}

/** Only `link` becomes a link, so a name that looks like an address stays text. */
export function toHtml(text: string, link: string): string {
  const escaped = (raw: string): string => raw.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
  const line = (raw: string): string => (raw === link ? `<a href="${escaped(raw)}">${escaped(raw)}</a>` : escaped(raw));
  const paragraphs = text.trim().split(/\n{2,}/);
  return paragraphs.map((paragraph) => `<p>${paragraph.split("\n").map(line).join("<br>")}</p>`).join("\n");
}
