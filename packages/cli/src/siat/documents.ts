import {
  buildInvoice,
  type Generation,
  headerFields,
  InvoiceError,
  type InvoiceInput,
  type InvoiceWarning,
  type Modality,
  signInvoice,
  validateInvoice,
} from "@lacre/siat";
import { conclude, warningOn } from "@lacre/siat/internal";
import { CommandError, wrongUse } from "../errors.ts";
import { convertEach, type OutputFlags } from "../io/convert.ts";
import { isObject, type JsonObject } from "../io/json.ts";
import { inputsOf, readInput } from "../io/read.ts";
import { looksLikeXml } from "../io/text.ts";
import { type PolicyFlags, readPolicy } from "../policy.ts";
import { count, deliver, forEach, nameOf, type Report } from "../report.ts";
import type { Session } from "../session.ts";
import { refusalOf, salesIn } from "./issue.ts";
import { Settings, type SettingsFlags } from "./settings.ts";
import { tellWarnings } from "./warnings.ts";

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
  const strict = settings.isStrict();
  await convertEach(session, files, { ...flags, limits, extension: ".xml" }, async (input, file) => {
    if (isXml(input)) {
      const faults = strict ? validateInvoice(input, { limits, strict }) : [];
      if (faults.length > 0) throw new InvoiceError(faults);
      return signInvoice(input, { ...credentials, limits });
    }
    const [invoice, second] = salesIn(input);
    if (!invoice || second) throw new CommandError("invalid-invoice", "To be signed, each invoice needs its own file.");
    const data = withKind(invoice, { ...flags, modality: "electronica" }, settings);
    const { xml, warnings } = buildInvoice({ ...data, strict: strict || data.strict });
    tellWarnings(session, nameOf(file), warnings);
    return signInvoice(xml, { ...credentials, limits });
  });
}

export async function validateInvoices(session: Session, flags: Flags, files: string[]): Promise<void> {
  const { limits } = await readPolicy(session, flags);
  const settings = await Settings.read(session, flags);
  const { generation, modality } = flags;
  const strict = settings.isStrict();
  await forEach(session, inputsOf(session, files), async (file) => {
    const input = await readInput(session, file, limits);
    if (isXml(input)) {
      const warnings = conclude(validateInvoice(input, { generation, modality, limits, strict: true }), strict);
      tellWarnings(session, nameOf(file), warnings);
      const verdict = `its fields and totals are sound${caveat(warnings)}; any signature was not checked`;
      return { lines: [`${nameOf(file)}: ${verdict}`], data: { warnings } };
    }
    for (const sale of salesIn(input)) {
      deliver(session, validateSale(session, file, sale, withKind(sale, flags, settings), strict), file);
    }
    return undefined;
  });
}

const caveat = ({ length }: readonly InvoiceWarning[]): string =>
  length > 0 ? `, but for ${count(length, "warning")}` : "";

/** An empty file is more likely a failed download of XML. */
const isXml = (input: Buffer): boolean => input.length === 0 || looksLikeXml(input);

function validateSale(session: Session, file: string, sale: JsonObject, input: InvoiceInput, strict: boolean): Report {
  try {
    const names = headerFields(input.generation, input.sector);
    const standIns = Object.entries(STAND_INS).filter(([name]) => names.includes(name));
    const numbers = OWN_NUMBERS.filter((name) => names.includes(name))
      .slice(0, 1)
      .map((name) => [name, 1]);
    const filled = Object.fromEntries([...standIns, ...numbers]);
    const given = isObject(sale.cabecera) ? sale.cabecera : {};
    const built = buildInvoice({ ...input, strict: false, cabecera: { ...filled, ...given } } as InvoiceInput);
    const { cabecera, detalle } = built;
    // A CUF cannot agree with stand-ins.
    const isWhole = ["cuf", "nitEmisor", "fechaEmision"].every((name) => name in given);
    const found = built.warnings.filter(({ field }) => isWhole || field !== "cabecera.cuf");
    const warnings = conclude(
      found.map(({ field, message }) => warningOn(field, message)),
      strict,
    );
    const own = Object.entries(cabecera).filter(([name]) => !(name in filled) || name in given);
    const total = cabecera.montoaPagar ?? cabecera.montoTotal ?? cabecera.montoTotalDevuelto;
    const what = typeof sale.key === "string" ? `sale ${sale.key}` : "the sale";
    tellWarnings(session, `${nameOf(file)}: ${what}`, warnings);
    return {
      lines: [`${nameOf(file)}: ${what} is sound${caveat(warnings)}${total ? `, with a total of ${total}` : ""}`],
      data: { key: sale.key, cabecera: Object.fromEntries(own), detalle, warnings },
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
