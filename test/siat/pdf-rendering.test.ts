import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import * as fontkit from "@cantoo/fontkit";
import { renderInvoicePdf } from "@lacre/siat/pdf";
import { buildSync } from "esbuild";
import jsQR from "jsqr";
import { PNG } from "pngjs";
import { expect, it } from "vitest";
import { buildInvoice, generateCuf, parseCuf } from "../../packages/siat/src/invoice/index.ts";
import { anyInvoice, CUF, EVERY_TABLE, note, sale } from "../../packages/siat/test/invoice-data.ts";
import { lacre } from "../cli/support.ts";
import { describeWith, file, program } from "../support/requirements.ts";
import { scratchFolder } from "../support/scratch.ts";
import { entryPoints } from "../support/workspace.ts";

const FORMATS = ["page", "roll"];
const FONT = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf";

const render = (data, options = {}) =>
  renderInvoicePdf(buildInvoice(data).xml, { environment: "production", ...options });
const poppler = (command, input, ...args) => execFileSync(command, args, { input, maxBuffer: 2 ** 26 });
const textOf = (pdf) => poppler("pdftotext", pdf, "-raw", "-", "-").toString().replace(/\s+/g, " ");

/** Words that reach past their page's margins, or that lie on the word before them. */
function misplacedWords(pdf) {
  const pages = poppler("pdftotext", pdf, "-bbox", "-", "-").toString().split("<page ").slice(1);
  return pages.flatMap((page) => {
    const [width, height] = page.match(/[\d.]+/g).map(Number);
    const words = [...page.matchAll(/<word (.*?)>(.*?)</g)].map(([, box, text]) => ({
      text,
      box: box.match(/-?[\d.]+/g).map(Number),
    }));
    const overlap = (a, b) => a[0] < b[2] - 1 && b[0] < a[2] - 1 && a[1] < b[3] - 1 && b[1] < a[3] - 1;
    return words.filter(
      ({ box }, index) =>
        Math.min(box[0], box[1], width - box[2], height - box[3]) < 10 ||
        (index > 0 && overlap(box, words[index - 1].box)),
    );
  });
}

describeWith(
  [program("pdftotext"), program("pdftoppm"), program("zbarimg")],
  "the buyer's copy, as Poppler reads it",
  () => {
    const scratch = scratchFolder();

    it.each([
      [
        "page",
        "production",
        `https://siat.impuestos.gob.bo/consulta/QR?nit=123456789&cuf=${CUF}&numero=1&t=2`,
        sale("v2"),
      ],
      [
        "roll",
        "pilot",
        `https://pilotosiat.impuestos.gob.bo/consulta/QR?nit=123456789&cuf=${CUF}&numero=7&t=1`,
        note("v3", {}, [{}], [{}]),
      ],
    ])(
      "has a QR code of 3 cm or more on the %s that two readers decode",
      async (format, environment, address, data) => {
        // The resolution of a till's printer.
        const dpi = 203;
        const image = poppler(
          "pdftoppm",
          await render(data, { format, environment }),
          "-r",
          String(dpi),
          "-png",
          "-singlefile",
          "-",
        );
        const { data: pixels, width, height } = PNG.sync.read(image);
        const { data: decoded, location } = jsQR(new Uint8ClampedArray(pixels), width, height);
        expect(decoded).toBe(address);
        expect(((location.topRightCorner.x - location.topLeftCorner.x) / dpi) * 2.54).toBeGreaterThan(3);
        expect(
          execFileSync("zbarimg", ["-q", "--raw", "--nodbus", scratch.write("qr.png", image)], {
            encoding: "utf8",
          }).trim(),
        ).toBe(address);
        expect(Math.round((width / dpi) * 25.4)).toBe(format === "roll" ? 80 : 216);
      },
    );

    it.each(FORMATS)("shows the parties, V2 totals, words and three legends on the %s", async (format) => {
      const data = sale("v2", { descuentoAdicional: 10, codigoMetodoPago: 35, montoGiftCard: 20, complemento: "1A" }, [
        { cantidad: 12.5 },
      ]);
      const text = textOf(await render(data, { format, units: [{ codigoClasificador: 58, descripcion: "SERVICIO" }] }));
      for (const expected of [
        "Empresa de prueba S.R.L.",
        "Cliente de prueba",
        "1234567-1A",
        "01/12/2026 09:30",
        "SERVICIO",
        "(Con Derecho a Crédito Fiscal)",
        "SUBTOTAL 1,250.00 DESCUENTO 10.00 TOTAL Bs 1,240.00 MONTO GIFT CARD Bs 20.00 MONTO A PAGAR Bs 1,220.00",
        "Son: Mil doscientos veinte 00/100 Bolivianos",
        "EL USO ILÍCITO SERÁ SANCIONADO PENALMENTE DE ACUERDO A LEY",
        "Ley N° 453: leyenda de prueba.",
        "emitido en una modalidad de facturación en línea",
      ]) {
        expect(text).toContain(expected);
      }
      expect(text.match(/\b[0-9A-F]{10,}\b/g).join("")).toBe(CUF);
      expect(text).not.toMatch(/SIN VALOR LEGAL|ANULADA/);
    });

    it("shows V3's VAT, also in a sector that has no table", async () => {
      const xml = buildInvoice(sale("v3"))
        .xml.replaceAll("CompraVenta", "SeguridadAlimentaria")
        .replace("<usuario>", '<numeroLote>{"Lote A":9,"B":1}</numeroLote>$&');
      const text = textOf(await renderInvoicePdf(xml, { environment: "production" }));
      expect(text).toContain("TOTAL PRECIO NETO Bs 100.00 IVA Bs 13.00 MONTO A PAGAR Bs 113.00 Son: Ciento trece");
      expect(text).toContain("Número lote: Lote A: 9, B: 1");
      expect(text).toContain("Sin Derecho");
    });

    it("sets a note's returned lines apart and spells what is returned", async () => {
      const text = textOf(await render(note("v2", {}, [{}, { price: 50 }], [{ price: 50 }])));
      expect(text).toMatch(/NOTA N°: 7.*FACTURA ORIGINAL.*DEVOLUCIÓN.*Son: Cincuenta 00/);
    });

    it.each(["page", "roll", "roll-58"])(
      "puts each of a note's totals under its own lines on the %s",
      async (format) => {
        const data = note("v2", { montoDescuentoCreditoDebito: 5 }, [{}, { price: 50 }], [{ price: 50 }]);
        const text = textOf(await render(data, { format })).replace(/ Bs/g, "");
        expect(text).toMatch(
          /FACTURA ORIGINAL.*ORIGINAL 150\.00.*DEVOLUCIÓN.*SUBTOTAL DEVUELTO 50\.00 DESCUENTO DEVUELTO 5\.00.*45\.00/,
        );
      },
    );

    it("names units and currencies with no catalogue, and prefers a catalogue that is given", async () => {
      const data = sale("v2", { codigoMoneda: 7, tipoCambio: 8 }, [{}, { unidadMedida: 22 }, { unidadMedida: 199 }]);
      expect(textOf(await render(data))).toMatch(/UNIDAD \(SERVICIOS\).*KILOGRAMO.*Cód\. 199.*TOTAL EN EURO 37\.50/);
      const currencies = [{ codigoClasificador: 7, descripcion: "MONEDA NUEVA" }];
      expect(textOf(await render(data, { currencies }))).toContain("Moneda: MONEDA NUEVA");
    });

    it.each(FORMATS)("has the issuer, NIT, CUF and ANULADA on every page of a long %s", async (format) => {
      const lines = Array.from({ length: format === "page" ? 40 : 500 }, () => ({ numeroSerie: "1\n2" }));
      const pdf = await render(sale("v2", {}, lines), { format, annulled: true });
      const pages = poppler("pdftotext", pdf, "-raw", "-", "-").toString().split("\f").slice(0, -1);
      expect(pages.length).toBeGreaterThan(1);
      for (const page of pages) {
        for (const mark of ["EmpresadepruebaS.R.L.", "123456789", CUF, "ANULADA"]) {
          expect(page.replace(/\s/g, "")).toContain(mark);
        }
      }
    });

    it("keeps a 58 mm roll within the 48 mm that are printed, with its logo and a QR code that reads", async () => {
      const logo = new PNG({ width: 40, height: 10 });
      logo.data.fill(Buffer.from([255, 0, 0, 255]));
      const pdf = await render(sale("v3"), { format: "roll-58", logo: PNG.sync.write(logo), annulled: true });
      const { data, width, height } = PNG.sync.read(poppler("pdftoppm", pdf, "-r", "203", "-png", "-singlefile", "-"));
      const inked = Array.from({ length: width * height }, (_, pixel) => pixel).filter((at) => data[at * 4 + 1] < 128);
      const columns = [...new Set(inked.map((pixel) => pixel % width))];
      expect(Math.round(width / 8)).toBe(58);
      expect((Math.max(...columns) - Math.min(...columns)) / 8).toBeLessThanOrEqual(48);
      expect([...data.subarray(inked[0] * 4, inked[0] * 4 + 3)]).toEqual([255, 0, 0]);
      expect(jsQR(new Uint8ClampedArray(data), width, height).data).toContain(`${CUF}&numero=1&t=1`);
    });

    it("says when an invoice was issued offline, comes from the pilot or is annulled", async () => {
      const cuf = generateCuf({ ...parseCuf(CUF), tipoEmision: 2 });
      const text = textOf(await render(sale("v2", { cuf }), { environment: "pilot", annulled: true }));
      expect(text).toMatch(/ANULADA SIN VALOR LEGAL.*emitido fuera de línea, verifique su envío/);
      expect(text).not.toContain("facturación en línea");
    });

    it.each(FORMATS)("runs 500 lines over as much of the %s as they need, losing none", async (format) => {
      const lines = Array.from({ length: 500 }, (_, index) => ({
        codigoProducto: `ITEM${index}`,
        numeroSerie: "1\n2",
      }));
      const pdf = await render(sale("v3", {}, lines), { format, paper: "a4" });
      const text = textOf(pdf);
      expect(text.match(/ITEM\d+/g)).toEqual(lines.map((line) => line.codigoProducto));
      expect(misplacedWords(pdf)).toEqual([]);
      if (format === "page")
        expect(text.match(/DESCRIPCIÓN/g).length).toBeGreaterThanOrEqual(text.match(/Página/g).length - 1);
    });

    it.each(FORMATS)(
      "breaks a word that is longer than the %s, and stands in for letters that Helvetica lacks",
      async (format) => {
        const data = sale("v2", { nombreRazonSocial: "Qʼillu Łoś\u202e 北😀 n\u0303" }, [
          { numeroSerie: "W".repeat(1500), numeroImei: "W\n".repeat(750) },
        ]);
        const pdf = await render(data, { format });
        expect(textOf(pdf)).toContain("Q’illu Los ?? ñ");
        expect(textOf(pdf).match(/W/g)).toHaveLength(2250);
        expect(misplacedWords(pdf)).toEqual([]);
      },
    );

    it.each(EVERY_TABLE)("fits %s sector %i with every field at its longest", async (generation, sector) => {
      const pdf = await render(anyInvoice(generation, sector, "electronica", true), {
        format: [...FORMATS, "roll-58"][sector % 3],
      });
      expect(textOf(pdf)).toMatch(/Son: .*Bolivianos/);
      expect(misplacedWords(pdf)).toEqual([]);
    });

    it("renders from a bundle that has no node_modules beside it", () => {
      const outfile = scratch.path("bundle.cjs");
      const contents = `import { renderInvoicePdf } from "./src/pdf/index.ts";
      renderInvoicePdf(process.argv[2], { environment: "pilot" }).then((pdf) => process.stdout.write(pdf));`;
      const packages = (path) => fileURLToPath(new URL(`../../packages/${path}`, import.meta.url));
      const alias = Object.fromEntries(entryPoints.map(({ specifier, source }) => [specifier, source]));
      buildSync({
        stdin: { contents, resolveDir: packages("siat") },
        alias,
        bundle: true,
        platform: "node",
        outfile,
        logLevel: "error",
      });
      expect(textOf(execFileSync(process.execPath, [outfile, buildInvoice(sale("v2")).xml]))).toContain(
        "Cliente de prueba",
      );
    });
  },
);

describeWith([program("pdftotext"), file(FONT)], "the buyer's copy in the caller's font", () => {
  it("is what the command's warning advises", async () => {
    const input = buildInvoice(sale("v2", { nombreRazonSocial: "Иванов" })).xml;
    const args = ["siat", "pdf", "--environment", "pilot", "--format", "roll-58"];
    const plain = await lacre(args, { input });
    expect([plain.code, plain.err]).toEqual([0, expect.stringMatching(/warning: cabecera.nombreRazonSocial.*--font/)]);
    const own = await lacre([...args, "--font", FONT], { input });
    expect([own.err, textOf(own.bytes)]).toEqual(["", expect.stringMatching(/Иванов.*UNIDAD \(SERVICIOS\)/)]);
  });

  it("warns of letters that this font lacks too", async () => {
    const warnings = [];
    const fonts = { fontkit, regular: readFileSync(FONT) };
    await render(sale("v2", { nombreRazonSocial: "Łoś 北" }), { fonts, onWarning: (each) => warnings.push(each) });
    expect(warnings).toEqual([
      { field: "cabecera.nombreRazonSocial", message: expect.stringMatching(/prints "北" as "\?"\./) },
    ]);
  });

  it("keeps letters that Helvetica lacks", async () => {
    const pdf = await render(sale("v2", { nombreRazonSocial: "Łoś Иванов" }), {
      fonts: { fontkit, regular: readFileSync(FONT) },
    });
    expect(textOf(pdf)).toContain("Łoś Иванов");
    expect(misplacedWords(pdf)).toEqual([]);
  });
});
