import { LacreError } from "@lacre/core";
import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { buildInvoice } from "../src/invoice/index.ts";
import { amountInWords, renderInvoicePdf } from "../src/pdf/index.ts";
import { sale } from "./invoice-data.ts";

const { xml } = buildInvoice(sale("v2"));

it.each([
  ["0.5", "Cero 50"],
  [1, "Uno 00"],
  [16, "Dieciséis 00"],
  [21, "Veintiuno 00"],
  [31.07, "Treinta y uno 07"],
  [100, "Cien 00"],
  [101, "Ciento uno 00"],
  [555, "Quinientos cincuenta y cinco 00"],
  ["999.995", "Mil 00"],
  [1001, "Mil uno 00"],
  [21_000, "Veintiún mil 00"],
  [101_000, "Ciento un mil 00"],
  [1e6, "Un millón 00"],
  [31_100_000, "Treinta y un millones cien mil 00"],
  [1e9, "Mil millones 00"],
  ["2000000000001", "Dos billones uno 00"],
  [-7, "Menos siete 00"],
])("spells %s", (amount, words) => {
  expect(amountInWords(amount)).toBe(`${words}/100 Bolivianos`);
});

it.each([
  [undefined, /environment/],
  [{ environment: "pilot", format: "a5" }, /format/],
  [{ environment: "pilot", paper: "a5" }, /paper/],
  [{ environment: "pilot", units: {} }, /units/],
  [{ environment: "pilot", fonts: { regular: "font.ttf" } }, /fonts needs/],
  [{ environment: "pilot", fonts: { regular: new Uint8Array(9) } }, /fonts needs/],
  [{ environment: "pilot", logo: "logo.png" }, /bytes of a PNG/],
  [{ environment: "pilot", logo: new Uint8Array([0x89, 0x50, 0x4e, 0x47]) }, /whole PNG/],
  [{ environment: "pilot", logo: new Uint8Array([0xff, 0xd8, 0xff]) }, /whole PNG/],
  [{ environment: "pilot", anulled: true }, /Did you mean annulled/],
])("refuses the options %j", async (options, message) => {
  await expect(renderInvoicePdf(xml, options)).rejects.toMatchObject({
    code: "invalid-option",
    message: expect.stringMatching(message),
  });
});

it("warns of each field that is not printed as written, on standard error unless onWarning is given", async () => {
  const foreign = buildInvoice(
    sale("v2", { nombreRazonSocial: "王 Łoś" }, [{ descripcion: "Qʼillu ñ" }, { descripcion: "😀" }]),
  );
  const warnings = [];
  await renderInvoicePdf(foreign.xml, { environment: "pilot", onWarning: (warning) => warnings.push(warning) });
  expect(warnings.map(({ field }) => field)).toEqual(["cabecera.nombreRazonSocial", "detalle[1].descripcion"]);
  expect(warnings[0].message).toContain('"王" as "?", "Ł" as "L", "ś" as "s"');

  const emitWarning = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  await renderInvoicePdf(xml, { environment: "pilot" });
  await renderInvoicePdf(foreign.xml, { environment: "pilot" });
  expect(emitWarning).toHaveBeenCalledTimes(2);
  emitWarning.mockRestore();
});

it("refuses XML that is not an invoice, and an amount that is not a number", async () => {
  for (const input of ["<a/>", xml.replace("<montoTotal>", "$&1,")]) {
    await expect(renderInvoicePdf(input, { environment: "pilot" })).rejects.toMatchObject({ code: "invalid-invoice" });
  }
});

it("gives a PDF or a LacreError, whatever a field holds", async () => {
  const names = [...xml.matchAll(/<(\w+)>[^<]+</g)].map(([, name]) => name);
  const values = fc.oneof(
    fc.string({ unit: "grapheme" }),
    fc.constantFrom("", "-1", "0", "1e9", "9".repeat(30), '{"a'),
  );
  const property = fc.asyncProperty(
    fc.constantFrom(...names),
    values,
    fc.constantFrom("page", "roll"),
    (name, value, format) =>
      renderInvoicePdf(
        xml.replace(new RegExp(`(?<=<${name}>)[^<]*`), () => `<![CDATA[${value}]]>`),
        { environment: "pilot", format, onWarning() {} },
      ).then(
        (pdf) => Buffer.from(pdf).toString("latin1", 0, 5) === "%PDF-",
        (error) => error instanceof LacreError,
      ),
  );
  await fc.assert(property, { numRuns: 150, seed: 1 });
});
