import { randomInt } from "node:crypto";
import { LacreError } from "@lacre/core";
import { buildInvoice } from "../invoice/build.ts";
import { generateCuf } from "../invoice/cuf.ts";
import { MODALITY_CODES } from "../invoice/kinds.ts";
import { fieldsIn, type Layout, layoutOf } from "../invoice/layout.ts";
import { sectorInfo } from "../invoice/sectors.ts";
import type { Invoice, InvoiceInput } from "../invoice/types.ts";
import { signInvoice } from "../signing/sign-invoice.ts";
import { isAirTicket, isNote } from "./cases.ts";
import type { Cufd, Line, Point } from "./line.ts";
import { type Data, type Facts, madeUpNote, madeUpSale, type Values } from "./made-up.ts";
import type { Settings } from "./settings.ts";

/** How one document is issued. */
export interface Stamp {
  puntoVenta: Point;
  sector: number;
  /** 1 online, 2 offline, 3 massive. */
  emission: 1 | 2 | 3;
  cufd: Pick<Cufd, "codigo" | "codigoControl" | "codigoInterno" | "direccion">;
  numero: number;
  at: number;
  cafc?: string | undefined;
}

export interface Written {
  cuf: string;
  xml: string;
  data: Invoice;
}

const OWN_NUMBERS = ["numeroNotaCreditoDebito", "numeroNotaConciliacion", "numeroFactura"];
const [SALE, ICE_SALE, DISCOUNT_NOTE, ICE_NOTE] = [1, 14, 47, 48];
const LONGEST_LEGEND = 200;

/** Makes and signs the test documents. */
export class Writer {
  readonly #settings: Settings;
  readonly #line: Line;
  readonly #facts = new Map<number, Facts & { legends: string[] }>();

  constructor(settings: Settings, line: Line) {
    this.#settings = settings;
    this.#line = line;
  }

  /** The sector of the invoices that a note adjusts. */
  originalSector(note: number): number {
    const { sectors } = this.#settings;
    if (note === ICE_NOTE) return ICE_SALE;
    const adjustable = (sector: number): boolean => !isNote(sector) && !isAirTicket(sector) && sector !== ICE_SALE;
    const givesCredit = (sector: number): boolean => sectorInfo(sector).tipoFacturaDocumento === 1;
    return sectors.includes(SALE) ? SALE : (sectors.filter(adjustable).find(givesCredit) ?? SALE);
  }

  /** The data of a sale. `note` is the sector of the note that will adjust it. */
  async sale(sector: number, note?: number): Promise<Data> {
    const layout = this.#layout(sector);
    const sample = this.#settings.samples.get(sector);
    if (sample) return sample;
    const data = madeUpSale(layout, await this.#factsOf(sector));
    // The writer's own values go in wherever these are missing.
    for (const name of ["razonSocialEmisor", "municipio", "direccion", "leyenda"]) delete data.cabecera[name];
    const isDiscounted =
      note === DISCOUNT_NOTE && layout.header.slots.some(({ name, field }) => name === "montoTotal" && field.total);
    if (isDiscounted && layout.header.names.has("descuentoAdicional")) data.cabecera.descuentoAdicional = "10";
    return data;
  }

  async note(sector: number, original: Invoice): Promise<Data> {
    return madeUpNote(sector, this.#layout(sector), original, await this.#factsOf(sector));
  }

  async write(data: Data, stamp: Stamp): Promise<Written> {
    const { credentials, signal } = this.#settings;
    signal?.throwIfAborted();
    const written = this.#build(data, stamp, (await this.#factsOf(stamp.sector)).legends);
    if (!credentials) return written;
    return { ...written, xml: await signInvoice(written.xml, { ...credentials, at: new Date(this.#line.now()) }) };
  }

  /** Throws for a faulty sample now, and not some thousands of calls later. */
  checkSamples(): void {
    const cufd = { codigo: "0", codigoControl: "0", codigoInterno: "0", direccion: "-" };
    for (const [sector, sample] of this.#settings.samples) {
      this.#build(sample, { puntoVenta: 0, sector, emission: 1, cufd, numero: 1, at: Date.now() }, ["-"]);
    }
  }

  #build(data: Data, { puntoVenta, sector, emission, cufd, numero, at, cafc }: Stamp, legends: string[]): Written {
    const { client, emisor } = this.#settings;
    const { nit, generation, modality } = client;
    const block = this.#layout(sector).header;
    const fechaEmision = new Date(at);
    const cuf = generateCuf({
      nit,
      fechaEmision,
      sucursal: 0,
      modalidad: MODALITY_CODES[modality],
      tipoEmision: emission,
      tipoFactura: sectorInfo(sector).tipoFacturaDocumento,
      sector,
      numero,
      puntoVenta,
      codigoControl: cufd.codigoControl,
    });
    const header: Values = {
      razonSocialEmisor: emisor.razonSocial,
      municipio: emisor.municipio,
      telefono: emisor.telefono,
      direccion: cufd.direccion,
      leyenda: legends[randomInt(legends.length || 1)],
    };
    const own = { nitEmisor: nit, codigoSucursal: 0, codigoPuntoVenta: puntoVenta, cuf, cufd: cufd.codigo, cafc };
    const more = { fechaEmision, codigoInterno: cufd.codigoInterno, codigoDocumentoSector: undefined };
    const number = { [OWN_NUMBERS.find((name) => block.names.has(name)) ?? ""]: numero };
    const cabecera = {
      ...fieldsIn(block, header),
      ...data.cabecera,
      ...fieldsIn(block, { ...own, ...more, ...number }),
    };
    const { xml, ...built } = buildInvoice({ ...data, cabecera, generation, modality, sector } as InvoiceInput);
    return { cuf, xml, data: built as Invoice };
  }

  #layout(sector: number): Layout {
    const { generation, modality } = this.#settings.client;
    return layoutOf({ generation, modality, sector });
  }

  /** A product of an activity that may issue in this sector. If there is none, any will do, and SIAT will say so. */
  async #factsOf(sector: number): Promise<Facts & { legends: string[] }> {
    const known = this.#facts.get(sector);
    if (known) return known;
    const { listaActividadesDocumentoSector } = await this.#line.catalogue(
      "sincronizarListaActividadesDocumentoSector",
    );
    const { listaCodigos: products } = await this.#line.catalogue("sincronizarListaProductosServicios");
    const { listaLeyendas } = await this.#line.catalogue("sincronizarListaLeyendasFactura");
    const allowed = listaActividadesDocumentoSector.filter((row) => row.codigoDocumentoSector === sector);
    const activities = new Set(allowed.map(({ codigoActividad }) => codigoActividad));
    const product = products.find(({ codigoActividad }) => activities.has(codigoActividad)) ?? products[0];
    if (!product) {
      throw new LacreError(
        "authorization-blocked",
        "SIAT lists no product for this NIT. Have its activities registered in the pilot.",
      );
    }
    const [line] = (this.#settings.samples.get(sector)?.detalle ?? []) as Values[];
    const activity = String(line?.actividadEconomica ?? product.codigoActividad);
    const fitting = listaLeyendas.filter(({ descripcionLeyenda: text }) => text && text.length <= LONGEST_LEGEND);
    const own = fitting.filter(({ codigoActividad }) => codigoActividad === activity);
    const facts = {
      nit: this.#settings.client.nit,
      actividadEconomica: product.codigoActividad,
      codigoProductoSin: product.codigoProducto,
      now: new Date(this.#line.now()),
      legends: (own.length > 0 ? own : fitting).map(({ descripcionLeyenda }) => descripcionLeyenda),
    };
    this.#facts.set(sector, facts);
    return facts;
  }
}
