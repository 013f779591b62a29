import { paymentMethodNames } from "../invoice/payment.ts";
import { knownSectors, sectorInfo } from "../invoice/sectors.ts";
import { CURRENCY_NAMES, UNIT_NAMES } from "../pdf/names.ts";
import type { CATALOGUE_OPERATIONS } from "../soap/operations/catalogues.ts";
import { MESSAGES } from "./messages.ts";
import { checkCuis } from "./session.ts";
import type { Answer, Handlers, Received, State } from "./state.ts";

type CodeList = Readonly<Record<number, string>>;
type Request = Received<"sincronizarFechaHora">;
type Handler<Reply> = (state: State, request: Request) => Reply;

export const EVENT_TYPES: CodeList = {
  1: "CORTE DEL SERVICIO DE INTERNET",
  2: "SERVICIO WEB DE LA ADMINISTRACION TRIBUTARIA INACCESIBLE",
  3: "DESPLIEGUE DE PUNTO DE VENTA EN ZONA SIN INTERNET",
  4: "VENTA EN LUGARES SIN INTERNET",
  5: "VIRUS INFORMATICO O FALLA DE SOFTWARE",
  6: "CAMBIO DE INFRAESTRUCTURA O FALLA DE HARDWARE",
  7: "CORTE DE SUMINISTRO DE ENERGIA ELECTRICA",
};

export const ANNULMENT_REASONS: CodeList = {
  1: "FACTURA MAL EMITIDA",
  2: "NOTA DE CREDITO-DEBITO MAL EMITIDA",
  3: "DATOS DE EMISION INCORRECTOS",
  4: "FACTURA O NOTA DE CREDITO-DEBITO DEVUELTA",
};

export const POINT_OF_SALE_TYPES: CodeList = {
  1: "PUNTO VENTA COMISIONISTA",
  2: "PUNTO VENTA VENTANILLA DE COBRANZA",
  3: "PUNTO DE VENTA MOVILES",
  4: "PUNTO DE VENTA YPFB",
  5: "PUNTO DE VENTA CAJEROS",
  6: "PUNTO DE VENTA CONJUNTA",
};

const LEGENDS = [
  "Ley N° 453: El proveedor deberá entregar el producto en las modalidades y términos ofertados o convenidos.",
  "Ley N° 453: Los servicios deben suministrarse en condiciones de inocuidad, calidad y seguridad.",
];

const sectorName = (sector: number): string => sectorInfo(sector).name.toUpperCase();
const activities = ({ settings }: State): string[] => [...settings.activityCodes];

/** As many made-up entries as SIN's catalogue has real ones. */
const numbered = (label: string, count: number): CodeList =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [index + 1, `${label} ${index + 1}`]));

function synced<Reply>(answer: (state: State) => Reply): Handler<Reply> {
  return (state, request) => {
    checkCuis(state, request);
    return answer(state);
  };
}

function codeList(list: CodeList): Handler<Answer<"sincronizarParametricaTipoMoneda">> {
  return synced(() => ({
    listaCodigos: Object.entries(list).map(([code, descripcion]) => ({
      codigoClasificador: Number(code),
      descripcion,
    })),
  }));
}

export const CATALOGUE_HANDLERS: Handlers<keyof typeof CATALOGUE_OPERATIONS> = {
  sincronizarFechaHora: synced((state) => ({ fechaHora: new Date(state.now()) })),
  sincronizarActividades: synced((state) => ({
    listaActividades: activities(state).map((codigoCaeb, index) => ({
      codigoCaeb,
      descripcion: `ACTIVIDAD DE PRUEBA ${codigoCaeb}`,
      tipoActividad: index === 0 ? "P" : "S",
    })),
  })),
  sincronizarListaActividadesDocumentoSector: synced((state) => ({
    listaActividadesDocumentoSector: activities(state).flatMap((codigoActividad) =>
      knownSectors().map((sector) => ({
        codigoActividad,
        codigoDocumentoSector: sector,
        tipoDocumentoSector: sectorName(sector),
      })),
    ),
  })),
  sincronizarListaLeyendasFactura: synced((state) => ({
    listaLeyendas: activities(state).flatMap((codigoActividad) =>
      LEGENDS.map((descripcionLeyenda) => ({ codigoActividad, descripcionLeyenda })),
    ),
  })),
  sincronizarListaProductosServicios: synced(({ settings }) => ({
    listaCodigos: settings.products.map((product) => ({
      ...product,
      descripcionProducto: `PRODUCTO DE PRUEBA ${product.codigoProducto}`,
      nandina: [],
    })),
  })),
  sincronizarListaMensajesServicios: codeList(MESSAGES),
  sincronizarParametricaEventosSignificativos: codeList(EVENT_TYPES),
  sincronizarParametricaMotivoAnulacion: codeList(ANNULMENT_REASONS),
  sincronizarParametricaPaisOrigen: codeList(numbered("PAIS DE PRUEBA", 211)),
  sincronizarParametricaTipoDocumentoIdentidad: codeList({
    1: "CI - CEDULA DE IDENTIDAD",
    2: "CEX - CEDULA DE IDENTIDAD DE EXTRANJERO",
    3: "PAS - PASAPORTE",
    4: "OD - OTRO DOCUMENTO DE IDENTIDAD",
    5: "NIT - NUMERO DE IDENTIFICACION TRIBUTARIA",
  }),
  sincronizarParametricaTipoDocumentoSector: codeList(
    Object.fromEntries(knownSectors().map((sector) => [sector, sectorName(sector)])),
  ),
  sincronizarParametricaTipoEmision: codeList({ 1: "EN LINEA", 2: "FUERA DE LINEA", 3: "MASIVO", 4: "CONTINGENCIA" }),
  sincronizarParametricaTipoHabitacion: codeList(numbered("HABITACION DE PRUEBA", 16)),
  sincronizarParametricaTipoMetodoPago: codeList(paymentMethodNames()),
  sincronizarParametricaTipoMoneda: codeList(Object.fromEntries(CURRENCY_NAMES)),
  sincronizarParametricaTipoPuntoVenta: codeList(POINT_OF_SALE_TYPES),
  sincronizarParametricaTiposFactura: codeList({
    1: "FACTURA CON DERECHO A CREDITO FISCAL",
    2: "FACTURA SIN DERECHO A CREDITO FISCAL",
    3: "DOCUMENTO DE AJUSTE",
    4: "DOCUMENTO EQUIVALENTE",
  }),
  sincronizarParametricaUnidadMedida: codeList(Object.fromEntries(UNIT_NAMES)),
};
