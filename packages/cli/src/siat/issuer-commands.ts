import { type CommandSpec, type Flag, files, LIMIT, output } from "../flags.ts";
import { ISSUER, STRICT } from "./flags.ts";

const SAVE_XML = output("save the invoice's XML in this file, or as CUF.xml in this folder; - prints it");
const SALE_KEYS = ["[key...]", "the keys that the sales were issued under"] as const;
const LOOK_UP: readonly Flag[] = [
  { flag: "--cuf <cuf>", help: "the invoice with this CUF", repeats: true },
  { flag: "--number <number>", help: "the invoice with this number", repeats: true },
  { flag: "--sector <number>", help: "the sector of --number", fallback: "1" },
];

const ISSUE: CommandSpec = {
  name: "issue",
  summary: "Number, sign, store and send sales",
  details:
    'A sale is { "key", "sector", "cabecera", "detalle" }. The same key always gives the same invoice, so it is safe to run again. An outage is not a failure: the invoice is stored for "lacre siat recover".',
  examples: [
    "lacre siat issue venta.json --settings siat.json --strict -o factura.xml",
    "lacre siat issue ventas/*.json --settings siat.json -o facturas/ --json",
  ],
  argument: files("JSON files, each with a sale or a list of sales"),
  flags: [...ISSUER, STRICT, SAVE_XML, LIMIT],
  load: async () => (await import("./issue.ts")).issueSales,
};

const RECOVER: CommandSpec = {
  name: "recover",
  summary: "Settle the invoices that are offline, pending or unknown",
  details: "It is safe at any time. It exits 1 while any invoice is left waiting, or if SIAT rejects one.",
  examples: ["lacre siat recover --settings siat.json --quiet"],
  flags: [...ISSUER, { flag: "--wait <seconds>", help: "how long to wait for SIAT's verdicts", fallback: "60" }],
  load: async () => (await import("./manage.ts")).recoverInvoices,
};

const STATUS: CommandSpec = {
  name: "status",
  summary: "Show what the store holds on the point of sale, or on some invoices",
  examples: ["lacre siat status --settings siat.json", "lacre siat status venta-1 --settings siat.json -o factura.xml"],
  argument: SALE_KEYS,
  flags: [
    ...LOOK_UP,
    {
      flag: "--list <status>",
      help: "list the invoices that have this status",
      choices: ["all", "accepted", "rejected", "annulled", "offline", "queued", "pending", "unknown"],
    },
    ...ISSUER,
    SAVE_XML,
  ],
  load: async () => (await import("./manage.ts")).showStatus,
};

const ANNUL: CommandSpec = {
  name: "annul",
  summary: "Annul an invoice, or undo its annulment",
  examples: ["lacre siat annul venta-1 --reason 1 --settings siat.json"],
  argument: SALE_KEYS,
  flags: [
    { flag: "--reason <code>", help: "1 wrong invoice, 2 wrong note, 3 wrong issue data, 4 returned" },
    { flag: "--revert", help: "undo the annulment, which SIAT allows once" },
    ...LOOK_UP,
    ...ISSUER,
  ],
  load: async () => (await import("./manage.ts")).annulInvoices,
};

export const ISSUER_COMMANDS: readonly CommandSpec[] = [ISSUE, RECOVER, STATUS, ANNUL];
