import { type CommandSpec, files, force, LIMIT, OUTPUT, output } from "../flags.ts";
import { SIGN, VALIDATE, VERIFY } from "./document-commands.ts";
import { GENERATION, MODALITY, SETTINGS } from "./flags.ts";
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
  commands: [SIGN, VERIFY, VALIDATE, ...ISSUER_COMMANDS, PDF, SANDBOX],
};
