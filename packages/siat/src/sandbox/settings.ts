import { createHmac, randomBytes } from "node:crypto";
import { checkOptions, is, type OptionShape } from "@lacre/core/internal";
import { amount, oneOf, readNit, requireOption } from "../client/settings.ts";
import { MODALITY_CODES } from "../invoice/kinds.ts";
import { GENERATION_PATHS } from "../soap/names.ts";
import { wholeNumber } from "../soap/scalars.ts";
import type { SandboxAccount, SandboxOptions } from "./types.ts";

export interface Product {
  codigoActividad: string;
  codigoProducto: string;
}

export interface Settings {
  account: SandboxAccount;
  port: number;
  cafc: string;
  tokenExpiresAt: number;
  products: Product[];
  activityCodes: Set<string>;
  productCodes: Set<string>;
  tables: NonNullable<SandboxOptions["tables"]>;
  unknownNits: Set<string>;
  inactiveNits: Set<string>;
  massiveIssue: boolean;
  firstPointOfSale: boolean;
  clockToleranceMs: number;
  onlineWindowMs: number;
  beforeReply: SandboxOptions["beforeReply"];
}

const SAMPLE_NIT = "1003579028";
const SAMPLE_PRODUCTS = [
  { codigoActividad: "451010", codigoProducto: "49111" },
  { codigoActividad: "4752100", codigoProducto: "1001912" },
];
const CODIGO_SISTEMA = "5A4DB0C5A4DB0C5A4DB0C";
const CAFC = "1011A2B3C4D5E";
const TEN_YEARS_MS = 3653 * 86_400_000;

const SHAPE: OptionShape<SandboxOptions> = {
  generation: is.any,
  modality: is.any,
  nit: is.any,
  port: is.any,
  products: is.any,
  tables: is.object,
  unknownNits: is.any,
  inactiveNits: is.any,
  massiveIssue: is.flag,
  firstPointOfSale: is.flag,
  tokenExpiresAt: is.any,
  clockToleranceMs: is.any,
  onlineWindowMs: is.any,
  beforeReply: is.any,
};

const isDate = (value: unknown): value is Date => value instanceof Date && !Number.isNaN(value.getTime());

export function resolveSettings(options: SandboxOptions): Settings {
  const generation = oneOf("generation", options?.generation, GENERATION_PATHS);
  checkOptions(options, SHAPE, "startSandbox");
  const modality = oneOf("modality", options.modality ?? "electronica", MODALITY_CODES);
  const nit = readNit(options.nit ?? SAMPLE_NIT);
  const { port = 0, tokenExpiresAt = new Date(Date.now() + TEN_YEARS_MS), beforeReply } = options;
  requireOption(Number.isInteger(port) && port >= 0 && port <= 65535, "port must be a whole number up to 65535.");
  requireOption(isDate(tokenExpiresAt), "tokenExpiresAt must be a Date.");
  requireOption(beforeReply === undefined || typeof beforeReply === "function", "beforeReply must be a function.");
  const products = [...SAMPLE_PRODUCTS, ...listOf("products", options.products).map(readProduct)];
  const token = makeToken({ nit, codigoSistema: CODIGO_SISTEMA, exp: Math.floor(tokenExpiresAt.getTime() / 1000) });
  return {
    account: { token, nit, codigoSistema: CODIGO_SISTEMA, environment: "pilot", generation, modality },
    port,
    cafc: CAFC,
    tokenExpiresAt: tokenExpiresAt.getTime(),
    products,
    activityCodes: new Set(products.map((product) => product.codigoActividad)),
    productCodes: new Set(products.map((product) => product.codigoProducto)),
    tables: options.tables ?? {},
    unknownNits: new Set(listOf("unknownNits", options.unknownNits).map(readNit)),
    inactiveNits: new Set(listOf("inactiveNits", options.inactiveNits).map(readNit)),
    massiveIssue: options.massiveIssue ?? true,
    firstPointOfSale: options.firstPointOfSale ?? true,
    clockToleranceMs: amount("clockToleranceMs", options.clockToleranceMs, 5 * 60_000, 0),
    onlineWindowMs: amount("onlineWindowMs", options.onlineWindowMs, Infinity, 0),
    beforeReply,
  };
}

function listOf<T>(name: string, list: readonly T[] | undefined = []): readonly T[] {
  requireOption(Array.isArray(list), `${name} must be an array.`);
  return list;
}

function readProduct(product: NonNullable<SandboxOptions["products"]>[number]): Product {
  const codigoActividad = String(product?.codigoActividad ?? "");
  const codigoProducto = wholeNumber(product?.codigoProducto, 64);
  requireOption(
    /^\w+$/.test(codigoActividad) && codigoProducto !== undefined,
    'Each of products is like { codigoActividad: "451010", codigoProducto: 49111 }.',
  );
  return { codigoActividad, codigoProducto };
}

/** A JWT like the portal's. The key is thrown away, because the sandbox compares the whole token. */
function makeToken(claims: object): string {
  const parts = [{ typ: "JWT", alg: "HS512" }, claims];
  const signed = parts.map((part) => Buffer.from(JSON.stringify(part)).toString("base64url")).join(".");
  return `${signed}.${createHmac("sha512", randomBytes(64)).update(signed).digest("base64url")}`;
}
