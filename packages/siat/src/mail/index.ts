export { type MailDeliveryOptions, type MailTransport, mailDelivery } from "./delivery.ts";
export type { MailFacts, MailText } from "./letter.ts";
