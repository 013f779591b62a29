import { type CommandSpec, type Flag, files, LIMIT, output } from "../flags.ts";
import { ISSUER, STRICT } from "./flags.ts";

const SAVE_XML = output("save the invoice's XML in this file, or as CUF.xml in this folder; - prints it");
const SALE_KEYS = ["[key...]", "the keys that the sales were issued under"] as const;
const LOOK_UP: readonly Flag[] = [
  { flag: "--cuf <cuf>", help: "the invoice with this CUF", repeats: true },
  { flag: "--number <number>", help: "the invoice with this number", repeats: true },
  { flag: "--sector <number>", help: "the sector of --number", fallback: "1" },
];

const REASON: Flag = { flag: "--reason <code>", help: "1 wrong invoice, 2 wrong note, 3 wrong issue data, 4 returned" };
const WAIT: Flag = { flag: "--wait <seconds>", help: "how long to wait for SIAT's verdicts", fallback: "60" };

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
  flags: [
    ...ISSUER,
    WAIT,
    { flag: "--retry-refused", help: "also send packages that SIAT refused after their deadline" },
  ],
  load: async () => (await import("./manage.ts")).recoverInvoices,
};

const STATUS: CommandSpec = {
  name: "status",
  summary: "Show what the store holds on the point of sale, or on some invoices",
  details:
    "With no invoice named, it lists what needs a person at any till of the store, and exits 1 if anything does.",
  examples: [
    "lacre siat status --settings siat.json",
    "lacre siat status --all --settings siat.json --quiet",
    "lacre siat status venta-1 --settings siat.json -o factura.xml",
  ],
  argument: SALE_KEYS,
  flags: [
    ...LOOK_UP,
    { flag: "--all", help: "show every till; this needs only the setting store" },
    {
      flag: "--list <status>",
      help: "list the invoices that have this status",
      choices: ["all", "accepted", "rejected", "annulled", "offline", "queued", "pending", "unknown"],
    },
    ...ISSUER,
    SAVE_XML,
  ],
  load: async () => (await import("./status.ts")).showStatus,
};

const ANNUL: CommandSpec = {
  name: "annul",
  summary: "Annul an invoice, or undo its annulment",
  examples: ["lacre siat annul venta-1 --reason 1 --settings siat.json"],
  argument: SALE_KEYS,
  flags: [
    REASON,
    { flag: "--revert", help: "undo the annulment or cancellation, which SIAT allows once" },
    ...LOOK_UP,
    ...ISSUER,
  ],
  load: async () => (await import("./correct.ts")).annulInvoices,
};

const CANCEL: CommandSpec = {
  name: "cancel",
  summary: "Withdraw a sale in any state, even in an outage",
  details: 'It is annulled now if that can be done, and otherwise by "lacre siat recover".',
  examples: ["lacre siat cancel venta-1 --reason 1 --settings siat.json"],
  argument: SALE_KEYS,
  flags: [{ ...REASON, required: true }, ...LOOK_UP, ...ISSUER],
  load: async () => (await import("./correct.ts")).cancelSales,
};

const REISSUE: CommandSpec = {
  name: "reissue",
  summary: "Issue with today's date an invoice that SIAT will not take with its own",
  details: "It keeps its number. The buyer needs the new copy, and the sale may move to another tax period.",
  examples: ["lacre siat reissue venta-1 --settings siat.json"],
  argument: SALE_KEYS,
  flags: [...LOOK_UP, ...ISSUER],
  load: async () => (await import("./correct.ts")).reissueInvoices,
};

const REDELIVER: CommandSpec = {
  name: "redeliver",
  summary: "E-mail the buyer's copy again",
  examples: ["lacre siat redeliver venta-1 --email ana@example.com --settings siat.json"],
  argument: SALE_KEYS,
  flags: [
    { flag: "--email <address>", help: "in place of the sale's" },
    { flag: "--give-up", help: "forget the address, and send nothing more" },
    ...LOOK_UP,
    ...ISSUER,
  ],
  load: async () => (await import("./correct.ts")).redeliverCopies,
};

const OFFLINE: CommandSpec = {
  name: "offline",
  summary: 'Issue offline until "lacre siat online"',
  examples: ["lacre siat offline --event 2 --settings siat.json"],
  flags: [
    {
      flag: "--event <code>",
      help: "1 no internet, 2 SIAT unreachable, 3 or 4 a place without internet",
      fallback: "1",
    },
    ...ISSUER,
  ],
  load: async () => (await import("./manage.ts")).goOffline,
};

const ONLINE: CommandSpec = {
  name: "online",
  summary: "End an outage that is being held, and recover",
  examples: ["lacre siat online --settings siat.json"],
  flags: [...ISSUER, WAIT],
  load: async () => (await import("./manage.ts")).goOnline,
};

export const ISSUER_COMMANDS: readonly CommandSpec[] = [
  ISSUE,
  RECOVER,
  STATUS,
  ANNUL,
  CANCEL,
  REISSUE,
  REDELIVER,
  OFFLINE,
  ONLINE,
];
