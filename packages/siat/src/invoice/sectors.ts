import { LacreError } from "@lacre/core";
import type { Modality } from "./kinds.ts";

export const SECTOR_SERVICES = [
  "CompraVenta",
  "ServicioBasico",
  "EntidadFinanciera",
  "Telecomunicaciones",
  "Hidrocarburos",
  "BoletoAereo",
  "DocumentoAjuste",
  "byModality",
] as const;

/** What SIAT needs to know about a document sector (`codigoDocumentoSector`). */
export interface SectorInfo {
  code: number;
  /** A short label, not the catalogue's text. */
  name: string;
  /** 1 with tax credit, 2 without, 3 adjustment note, 4 equivalent document. */
  tipoFacturaDocumento: 1 | 2 | 3 | 4;
  /** What follows `ServicioFacturacion` in the service's name. `"byModality"` is `Electronica` or `Computarizada`. */
  service: (typeof SECTOR_SERVICES)[number];
}

/** What a user's table can say of its sector, in place of what is known here. */
export type SectorRouting = Partial<Pick<SectorInfo, "tipoFacturaDocumento" | "service">>;

/** In a root element's name, `*` stands for the modality. */
type Row = [name: string, root: string, type: SectorInfo["tipoFacturaDocumento"], service?: SectorInfo["service"]];

const SECTORS: Readonly<Record<number, Row>> = {
  1: ["Compra y Venta", "factura*CompraVenta", 1, "CompraVenta"],
  2: ["Alquiler de Bienes Inmuebles", "factura*AlquilerBienInmueble", 1],
  3: ["Comercial de Exportación", "factura*ComercialExportacion", 2],
  4: ["Comercial de Exportación en Libre Consignación", "factura*LibreConsignacion", 2],
  5: ["Venta en Zona Franca", "factura*ZonaFranca", 2],
  6: ["Servicio Turístico y Hospedaje", "factura*ServicioTuristicoHospedaje", 2],
  7: ["Seguridad Alimentaria y Abastecimiento", "factura*SeguridadAlimentaria", 2],
  8: ["Tasa Cero", "factura*TasaCero", 2],
  9: ["Compra y Venta de Moneda Extranjera", "factura*MonedaExtranjera", 2],
  10: ["Dutty Free", "factura*DuttyFree", 2],
  11: ["Sectores Educativos", "factura*SectorEducativo", 1],
  12: ["Comercialización de Hidrocarburos", "factura*ComercializacionHidrocarburo", 1],
  13: ["Servicios Básicos", "factura*ServicioBasico", 1, "ServicioBasico"],
  14: ["Productos Alcanzados por el ICE", "factura*AlcanzadaIce", 1],
  15: ["Entidades Financieras", "factura*EntidadFinanciera", 1, "EntidadFinanciera"],
  16: ["Hoteles", "factura*Hotel", 1],
  17: ["Hospitales / Clínicas", "factura*HospitalClinica", 1],
  18: ["Juegos de Azar", "factura*JuegoAzar", 1],
  19: ["Hidrocarburos Alcanzada IEHD", "factura*HidrocarburoAlcanzadaIehd", 1],
  20: ["Comercial de Exportación de Minerales", "factura*ComercialExportacionMinera", 2],
  21: ["Venta de Minerales", "factura*VentaMineral", 1],
  22: ["Telecomunicaciones", "factura*Telecomunicacion", 1, "Telecomunicaciones"],
  23: ["Prevalorada", "factura*Prevalorada", 1],
  24: ["Nota de Crédito-Débito", "notaFiscal*CreditoDebito", 3, "DocumentoAjuste"],
  28: ["Comercial de Exportación de Servicios", "factura*ComercialExportacionServicio", 2],
  29: ["Nota de Conciliación", "nota*Conciliacion", 3, "DocumentoAjuste"],
  30: ["Boleto Aéreo", "factura*BoletoAereo", 4, "BoletoAereo"],
  31: ["Suministro de Energía", "factura*SuministroEnergia", 1],
  34: ["Seguros", "factura*Seguros", 1],
  35: ["Compra Venta Bonificaciones", "factura*CompraVentaBon", 1, "CompraVenta"],
  36: ["Prevalorada Sin Derecho a Crédito Fiscal", "factura*PrevaloradaSD", 2],
  37: ["Comercialización de GNV", "factura*ComercializacionGnv", 1],
  38: ["Hidrocarburos No Alcanzada IEHD", "factura*HidrocarburoNoAlcanzadaIehd", 1],
  39: ["Comercialización de GN y GLP", "factura*ComercializacionGnGlp", 1],
  40: ["Servicios Básicos Zona Franca", "factura*ServicioBasicoZf", 2, "ServicioBasico"],
  41: ["Compra Venta Tasas", "factura*CompraVentaTasas", 1, "CompraVenta"],
  42: ["Alquiler Zona Franca", "factura*AlquilerZF", 2],
  43: ["Comercial de Exportación Hidrocarburos", "factura*ComercialExportacionHidro", 2],
  44: ["Importación y Comercialización de Lubricantes", "factura*ImportacionComercializacionLubricantes", 1],
  45: ["Comercial de Exportación Precio Venta", "factura*ComercialExportacionPVenta", 2],
  46: ["Sector Educativo Zona Franca", "factura*SectorEducativoZF", 2],
  47: ["Nota Crédito Débito Descuentos", "nota*CreditoDebitoDescuento", 3, "DocumentoAjuste"],
  48: ["Nota Crédito Débito ICE", "nota*CreditoDebitoIce", 3, "DocumentoAjuste"],
  49: ["Telecomunicaciones Zona Franca", "factura*TelecomunicacionZF", 2, "Telecomunicaciones"],
  50: ["Hospitales / Clínicas Zona Franca", "factura*HospitalClinicaZF", 2],
  51: ["Engarrafadoras", "factura*Engarrafadoras", 1],
  52: ["Venta de Minerales al Banco Central", "factura*VentaMineralBCB", 2],
  53: ["Importación y Comercialización de Lubricantes IEHD", "factura*ImportacionComercializacionLubricantesIEHD", 1],
  54: ["Compra-Venta de Insumos para Biodiésel / Diésel Ecológico", "factura*Biodiesel", 2],
  55: ["Comercialización de Combustible", "factura*VentaCombustibleSinSubvencion", 1],
};

/** The name, document type and service of a sector. Your own table can give the last two, also for another sector. */
export function sectorInfo(sector: number, table?: SectorRouting): SectorInfo {
  const ownType = table?.tipoFacturaDocumento;
  const [name, , type, service = "byModality"] = rowOf(sector, ownType && ["Otro sector", "", ownType]);
  return { code: Number(sector), name, tipoFacturaDocumento: ownType ?? type, service: table?.service ?? service };
}

export const knownSectors = (): number[] => Object.keys(SECTORS).map(Number);

/** SIN does not list the sectors that count as exports, so these are the ones that it names so. */
export const isExport = (sector: number): boolean => SECTORS[sector]?.[0].includes("Exportación") ?? false;

export const rootPattern = (sector: number): string => rowOf(sector)[1];

export function rootName(pattern: string, modality: Modality): string {
  return pattern.replace("*", modality === "electronica" ? "Electronica" : "Computarizada");
}

function rowOf(sector: number, otherwise?: Row): Row {
  const code = typeof sector === "number" || typeof sector === "string" ? Number(sector) : Number.NaN;
  const row = SECTORS[code] ?? otherwise;
  if (row) return row;
  const problem = Number.isNaN(code) ? "sector must be a number" : `Sector ${code} is not known`;
  const advice = "A sector that is not built in needs your own table, with its root and tipoFacturaDocumento.";
  throw new LacreError("unknown-sector", `${problem}. An ordinary sale is sector 1, and its credit note 24. ${advice}`);
}
