import { type CommandSpec, files, force, LIMIT, OUTPUT, output } from "../flags.ts";
import { SIGN, VALIDATE, VERIFY } from "./document-commands.ts";
import { GENERATION, ISSUER, MODALITY, SETTINGS } from "./flags.ts";
import { ISSUER_COMMANDS } from "./issuer-commands.ts";

const PDF: CommandSpec = {
  name: "pdf",
  summary: "Render the buyer's copy of an invoice",
  examples: ["lacre siat pdf factura.xml --environment pilot -o factura.pdf"],
  argument: files("invoices as XML"),
  flags: [
    { flag: "--environment <name>", help: "where the QR code points", choices: ["pilot", "production"] },
    {
      flag: "--format <name>",
      help: "a sheet, an 80 mm roll or a 58 mm roll",
      choices: ["page", "roll", "roll-58"],
      fallback: "page",
    },
    { flag: "--paper <name>", help: "the sheet's size", choices: ["letter", "a4"], fallback: "letter" },
    { flag: "--annulled", help: "mark the copy as annulled" },
    { flag: "--logo <file>", help: "a PNG or JPEG; otherwise the setting logoPath" },
    { flag: "--font <file>", help: "a TrueType or OpenType font, for other alphabets; otherwise fontPath" },
    { flag: "--bold-font <file>", help: "its bold face; otherwise boldFontPath" },
    ...OUTPUT,
    SETTINGS,
    LIMIT,
  ],
  load: async () => (await import("./pdf.ts")).renderInvoices,
};

const AUTHORIZE: CommandSpec = {
  name: "authorize",
  summary: "Make the counted calls that SIN asks for before it authorises a system",
  details:
    "It runs phase I in the pilot or the sandbox, at points of sale 0 and 1. Successes are counted in the store, so the same command goes on after Ctrl-C or a refusal. It exits 1 while a case is short.",
  examples: [
    "lacre siat authorize --sectors 1,24 --settings piloto.json --plan",
    "lacre siat authorize --sectors 1,24 --settings piloto.json --cafc 1011A2B3C4D5E",
    "lacre siat authorize --sectors 1 --stages II,III --counts II=20 --settings piloto.json",
  ],
  flags: [
    { flag: "--sectors <numbers>", help: "the system's sectors, notes included", repeats: true, required: true },
    { flag: "--stages <names>", help: "only these, of I to IX and XI; all by default", repeats: true },
    { flag: "--cafc <code>", help: "for V2 events 5 to 7: CODE, CODE:FIRST-LAST, or SECTOR=CODE", repeats: true },
    { flag: "--counts <stage=number>", help: "such as II=20, VI.invoices=100 or VI.validations=10", repeats: true },
    { flag: "--sample <file>", help: "a sale as JSON, to send in place of a made-up one", repeats: true },
    { flag: "--pause <ms>", help: "the rest between calls; 250 by default, and 0 for a sandbox" },
    { flag: "--plan", help: "print the calls that are left to make, and make none" },
    ...ISSUER,
  ],
  load: async () => (await import("./authorize.ts")).authorize,
};

const EXPORT: CommandSpec = {
  name: "export",
  summary: "Write a period's sales as a workbook or CSV, for the accountant",
  details: "It reads the store alone, so it needs no token or key. Days are Bolivian, and both ends are included.",
  examples: [
    "lacre siat export --month 2026-12 --settings siat.json -o diciembre.xlsx",
    "lacre siat export --from 2026-12-01 --to 2026-12-15 --all --settings siat.json -o ventas.csv",
  ],
  flags: [
    { flag: "--month <yyyy-mm>", help: "a whole month" },
    { flag: "--from <date>", help: "the first day, such as 2026-12-01" },
    { flag: "--to <date>", help: "the last day" },
    { flag: "--all", help: "every till of this NIT in the store; the one in the settings by default" },
    { flag: "--till <branch/point>", help: "another till, such as 0/1" },
    { flag: "--format <name>", help: "by default, as the name in -o ends", choices: ["xlsx", "csv"] },
    {
      flag: "--separator <mark>",
      help: "of CSV; with ; amounts have a decimal comma",
      choices: [",", ";"],
      fallback: ",",
    },
    output("a .xlsx or .csv file; CSV on standard output by default"),
    SETTINGS,
  ],
  load: async () => (await import("./export.ts")).exportPeriod,
};

const SANDBOX: CommandSpec = {
  name: "sandbox",
  summary: "Run a stand-in for SIAT on this machine, until Ctrl-C",
  details: "It gives settings, with a test key and a new store, that the other commands take as they are.",
  examples: ["lacre siat sandbox --generation v3 -o sandbox.json"],
  flags: [
    { ...GENERATION, fallback: "v2" },
    MODALITY,
    { flag: "--nit <nit>", help: "the taxpayer; 1003579028 by default" },
    { flag: "--port <port>", help: "on 127.0.0.1; any free one by default" },
    { flag: "--data <folder>", help: "a new folder for the store and the archive; a temporary one by default" },
    { flag: "--product <activity:code>", help: "accept this product too, besides 451010:49111", repeats: true },
    output("write the settings to this file; standard output by default"),
    force("replace a file that is not a sandbox's settings"),
  ],
  load: async () => (await import("./sandbox.ts")).runSandbox,
};

export const SIAT: CommandSpec = {
  name: "siat",
  summary: "Issue and check Bolivian electronic invoices",
  examples: [
    "lacre siat sandbox -o sandbox.json    # leave it running, and in another terminal:",
    "lacre siat issue venta.json --settings sandbox.json -o factura.xml",
  ],
  commands: [SIGN, VERIFY, VALIDATE, ...ISSUER_COMMANDS, PDF, EXPORT, AUTHORIZE, SANDBOX],
};
