import { checkOptions, is, type OptionShape } from "@lacre/core/internal";
import { requireOption } from "../client/settings.ts";
import type { Delivery } from "../issuer/types.ts";
import { type InvoicePdfOptions, PDF_OPTIONS } from "../pdf/options.ts";
import { renderInvoicePdf } from "../pdf/render.ts";
import { factsOf, type MailFacts, type MailText, oneLine, toHtml, usualText } from "./letter.ts";

type Address = string | { name: string; address: string };

/** The part of a nodemailer transport that is used. */
export interface MailTransport {
  sendMail(message: {
    from: Address;
    replyTo?: Address;
    to: string;
    subject: string;
    text: string;
    html: string;
    attachments: { filename: string; contentType: string; content: Buffer; contentTransferEncoding: "base64" }[];
  }): Promise<unknown>;
}

export interface MailDeliveryOptions {
  transport: MailTransport;
  /** Such as `"Mi Empresa <facturas@example.com>"`. */
  from: Address;
  replyTo?: Address | undefined;
  /** Your own words. What it leaves out stays as in `usual`. */
  compose?: ((facts: MailFacts, usual: MailText) => Partial<MailText> | Promise<Partial<MailText>>) | undefined;
  /** For the attached copy: a logo, fonts, or another format. */
  pdf?: Omit<InvoicePdfOptions, "environment" | "annulled"> | undefined;
}

const ADDRESS = is.either(is.text, is.object);
const SHAPE: OptionShape<MailDeliveryOptions> = {
  transport: is.any,
  from: ADDRESS,
  replyTo: ADDRESS,
  compose: is.function,
  pdf: is.object,
};
/** One bare address. A comma, a bracket or a line end could name a second reader of someone's invoice. */
const ONE_ADDRESS = /^[^\s\p{Cc}@,;:<>()[\]"\\]+@[^\s\p{Cc}@,;:<>()[\]"\\]+$/u;

/**
 * Makes the issuer's `deliver`: it e-mails the buyer the XML and the printed form, and tells of a reissue, an annulment
 * or its reversal, in Spanish.
 *
 * @example
 * const deliver = mailDelivery({ transport: nodemailer.createTransport(smtpUrl), from: "facturas@example.com" });
 * const issuer = await openIssuer({ client, credentials, store, emisor, deliver });
 */
export function mailDelivery(options: MailDeliveryOptions): (delivery: Delivery) => Promise<void> {
  checkOptions(options, SHAPE, "mailDelivery");
  const { transport, from, replyTo, compose, pdf } = options;
  checkOptions(pdf ?? {}, PDF_OPTIONS, "mailDelivery's pdf");
  requireOption(
    typeof transport?.sendMail === "function",
    "transport must be what nodemailer's createTransport gives, or another object with its sendMail.",
  );
  const sender = typeof from === "string" ? from : from?.address;
  requireOption(
    typeof sender === "string" && sender.includes("@") && !/[\r\n]/.test(sender.trim()),
    'from must be the sender\'s address, such as "Mi Empresa <facturas@example.com>".',
  );

  return async (delivery) => {
    const { kind, invoice, environment, units, currencies } = delivery;
    const to = String(delivery.email).trim();
    requireOption(ONE_ADDRESS.test(to), "The buyer's email must be one address, such as cliente@example.com.");
    const facts = factsOf(delivery);
    const usual = usualText(facts);
    const { subject = usual.subject, text = usual.text, html } = (await compose?.(facts, usual)) ?? {};
    const annulled = kind === "annulled" || invoice.status === "annulled";
    const copy = await renderInvoicePdf(invoice.xml, { units, currencies, ...pdf, environment, annulled });
    const name = `${facts.document.split(" ")[0]}-${invoice.numeroFactura}${annulled ? "-anulada" : ""}`;
    const files = [
      { filename: `${name}.pdf`, contentType: "application/pdf", content: Buffer.from(copy) },
      { filename: `${name}.xml`, contentType: "application/xml", content: Buffer.from(invoice.xml) },
    ];
    await transport.sendMail({
      from,
      ...(replyTo && { replyTo }),
      to,
      subject: oneLine(subject),
      text,
      html: html ?? toHtml(text, facts.link),
      // Any other encoding lets a mail server change line ends, which would break the signature.
      attachments: files.map((file) => ({ ...file, contentTransferEncoding: "base64" })),
    });
  };
}
