import { ALLOW, type CommandSpec, files, LIMIT, OUTPUT, SIGNING_KEY, TRUSTED_KEYS } from "../flags.ts";
import { GENERATION, MODALITY, SETTINGS, STRICT } from "./flags.ts";

export const SIGN: CommandSpec = {
  name: "sign",
  summary: "Sign an invoice as SIN's schema wants it",
  details: "With no key in the flags, it takes the one in the settings.",
  examples: ["lacre siat sign factura.xml --p12 firma.p12 -o firmada.xml"],
  argument: files("invoices, as XML or as JSON with every field"),
  flags: [...SIGNING_KEY, ...OUTPUT, SETTINGS, GENERATION, STRICT, LIMIT],
  load: async () => (await import("./documents.ts")).signInvoices,
};

export const VERIFY: CommandSpec = {
  name: "verify",
  summary: "Check that a trusted key signed the whole invoice",
  examples: ["lacre siat verify factura.xml --cert proveedor.pem"],
  argument: files("signed invoices"),
  flags: [...TRUSTED_KEYS, { ...SETTINGS, help: "trust the certificate in these settings" }, ALLOW, LIMIT],
  load: async () => (await import("./verify.ts")).verifyInvoices,
};

export const VALIDATE: CommandSpec = {
  name: "validate",
  summary: "Check the fields and totals of an invoice or a sale, sending nothing",
  examples: ["lacre siat validate factura.xml --strict", "lacre siat validate venta.json --generation v3"],
  argument: files("invoices as XML, or sales as JSON"),
  flags: [SETTINGS, GENERATION, MODALITY, STRICT, LIMIT],
  load: async () => (await import("./documents.ts")).validateInvoices,
};
