import {
  buildInvoice,
  type Generation,
  headerFields,
  InvoiceError,
  type InvoiceInput,
  type Modality,
  signInvoice,
  validateInvoice,
} from "@lacre/siat";
import { CommandError, wrongUse } from "../errors.ts";
import { convertEach, type OutputFlags } from "../io/convert.ts";
import { isObject, type JsonObject, parseJson } from "../io/json.ts";
import { inputsOf, readInput } from "../io/read.ts";
import { looksLikeXml } from "../io/text.ts";
import { type PolicyFlags, readPolicy } from "../policy.ts";
import { deliver, forEach, nameOf, type Report } from "../report.ts";
import type { Session } from "../session.ts";
import { refusalOf, salesIn } from "./issue.ts";
import { Settings, type SettingsFlags } from "./settings.ts";

interface Flags extends SettingsFlags, PolicyFlags, OutputFlags {
  generation?: Generation;
  modality?: Modality;
}

/** What the issuer fills in, so that a sale can be checked without it. */
const STAND_INS: JsonObject = {
  nitEmisor: 1,
  razonSocialEmisor: "-",
  municipio: "-",
  direccion: "-",
  leyenda: "-",
  cuf: "0",
  cufd: "0",
  codigoInterno: "0",
  codigoSucursal: 0,
  fechaEmision: "2000-01-01T00:00:00.000",
};
const OWN_NUMBERS = ["numeroNotaCreditoDebito", "numeroNotaConciliacion", "numeroFactura"];

export async function signInvoices(session: Session, flags: Flags, files: string[]): Promise<void> {
  const { limits } = await readPolicy(session, flags);
  const settings = await Settings.read(session, flags);
  const credentials = await settings.credentials();
  await convertEach(session, files, { ...flags, limits, extension: ".xml" }, async (input) => {
    if (isXml(input)) return signInvoice(input, { ...credentials, limits });
    const [invoice, second] = salesIn(parseJson(input));
    if (!invoice || second) throw new CommandError("invalid-invoice", "To be signed, each invoice needs its own file.");
    const { xml } = buildInvoice(withKind(invoice, { ...flags, modality: "electronica" }, settings));
    return signInvoice(xml, { ...credentials, limits });
  });
}

export async function validateInvoices(session: Session, flags: Flags, files: string[]): Promise<void> {
  const { limits } = await readPolicy(session, flags);
  const settings = await Settings.read(session, flags);
  await forEach(session, inputsOf(session, files), async (file) => {
    const input = await readInput(session, file, limits);
    if (isXml(input)) {
      const faults = validateInvoice(input, { generation: flags.generation, modality: flags.modality, limits });
      if (faults.length > 0) throw new InvoiceError(faults);
      return { lines: [`${nameOf(file)}: its fields and totals are sound; any signature was not checked`], data: {} };
    }
    for (const sale of salesIn(parseJson(input)))
      deliver(session, validateSale(file, sale, withKind(sale, flags, settings)), file);
    return undefined;
  });
}

/** An empty file is more likely a failed download of XML. */
const isXml = (input: Buffer): boolean => input.length === 0 || looksLikeXml(input);

function validateSale(file: string, sale: JsonObject, input: InvoiceInput): Report {
  try {
    const names = headerFields(input.generation, input.sector);
    const standIns = Object.entries(STAND_INS).filter(([name]) => names.includes(name));
    const numbers = OWN_NUMBERS.filter((name) => names.includes(name))
      .slice(0, 1)
      .map((name) => [name, 1]);
    const filled = Object.fromEntries([...standIns, ...numbers]);
    const given = isObject(sale.cabecera) ? sale.cabecera : {};
    const { cabecera, detalle } = buildInvoice({ ...input, cabecera: { ...filled, ...given } } as InvoiceInput);
    const own = Object.entries(cabecera).filter(([name]) => !(name in filled) || name in given);
    const total = cabecera.montoaPagar ?? cabecera.montoTotal ?? cabecera.montoTotalDevuelto;
    const what = typeof sale.key === "string" ? `sale ${sale.key}` : "the sale";
    return {
      lines: [`${nameOf(file)}: ${what} is sound${total ? `, with a total of ${total}` : ""}`],
      data: { key: sale.key, cabecera: Object.fromEntries(own), detalle },
    };
  } catch (error) {
    return refusalOf(sale, error);
  }
}

/** The generation and modality are the JSON's own, or else the flags', or else the settings'. */
function withKind(data: JsonObject, flags: Flags, settings: Settings): InvoiceInput {
  const generation = data.generation ?? flags.generation ?? settings.get("generation");
  if (!generation) throw wrongUse("V2 and V3 have different fields. Say which with --generation, or give --settings.");
  const modality = data.modality ?? flags.modality ?? settings.get("modality") ?? "electronica";
  const sector = typeof data.sector === "string" ? Number(data.sector) : data.sector;
  return { ...data, generation, modality, sector } as object as InvoiceInput;
}
