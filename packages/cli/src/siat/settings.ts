import type { KeyObject, X509Certificate } from "node:crypto";
import { dirname, resolve } from "node:path";
import { loadCertificate, quote } from "@lacre/core";
import { loadCredentials } from "@lacre/siat";
import { about, wrongUse } from "../errors.ts";
import { isObject, type Json, type JsonObject, parseJson } from "../io/json.ts";
import { readProtected, STANDARD_STREAM } from "../io/read.ts";
import { type KeyFlags, Keyring, readSecretLine } from "../keys/keyring.ts";
import { wholeNumber } from "../policy.ts";
import type { Session } from "../session.ts";

/** Each setting's name in the file, and the variable that stands in for it. */
const VARIABLES = {
  token: "SIAT_TOKEN",
  tokenPath: "SIAT_TOKEN_PATH",
  nit: "SIAT_NIT",
  codigoSistema: "SIAT_CODIGO_SISTEMA",
  environment: "SIAT_ENVIRONMENT",
  generation: "SIAT_GENERATION",
  modality: "SIAT_MODALITY",
  baseUrl: "SIAT_BASE_URL",
  timeoutMs: "SIAT_TIMEOUT_MS",
  connectTimeoutMs: "SIAT_CONNECT_TIMEOUT_MS",
  keyPath: "SIAT_KEY_PATH",
  certPath: "SIAT_CERT_PATH",
  p12Path: "SIAT_P12_PATH",
  privateKey: "SIAT_PRIVATE_KEY",
  certificate: "SIAT_CERTIFICATE",
  password: "SIAT_KEY_PASSWORD",
  store: "SIAT_STORE",
  archive: "SIAT_ARCHIVE",
  strict: "SIAT_STRICT",
  "emisor.razonSocial": "SIAT_RAZON_SOCIAL",
  "emisor.municipio": "SIAT_MUNICIPIO",
  "emisor.telefono": "SIAT_TELEFONO",
  sucursal: "SIAT_SUCURSAL",
  puntoVenta: "SIAT_PUNTO_VENTA",
  firstNumber: "SIAT_FIRST_NUMBER",
  cafc: "SIAT_CAFC",
  smtpUrl: "SIAT_SMTP_URL",
  mailFrom: "SIAT_MAIL_FROM",
  logoPath: "SIAT_LOGO_PATH",
  fontPath: "SIAT_FONT_PATH",
  boldFontPath: "SIAT_BOLD_FONT_PATH",
  sandbox: "",
} as const;

type Name = keyof typeof VARIABLES;

/** A file that has one of a group takes none of it from the environment, so two accounts are never mixed. */
const GROUPS: readonly (readonly Name[])[] = [
  ["token", "tokenPath"],
  ["keyPath", "certPath", "p12Path", "privateKey", "certificate"],
];

const NAMES = Object.keys(VARIABLES) as Name[];

export const isPostgresUrl = (store: string): boolean => /^postgres(?:ql)?:\/\//.test(store);

export interface SettingsFlags extends KeyFlags {
  settings?: string;
  strict?: boolean;
}

/** The settings file, with the environment in its gaps. */
export class Settings {
  readonly #session: Session;
  readonly #flags: SettingsFlags;
  readonly #values: Map<Name, string>;

  private constructor(session: Session, flags: SettingsFlags, values: Map<Name, string>) {
    this.#session = session;
    this.#flags = flags;
    this.#values = values;
  }

  static async read(session: Session, flags: SettingsFlags): Promise<Settings> {
    const { env } = session.host;
    const file = flags.settings ?? (env.SIAT_SETTINGS || undefined);
    const inFile = file === undefined ? new Map<Name, string>() : await readFile(session, file);
    const values = new Map(inFile);
    for (const name of NAMES) {
      const group = GROUPS.find((names) => names.includes(name)) ?? [name];
      const value = env[VARIABLES[name]];
      if (value && !group.some((each) => inFile.has(each))) values.set(name, value);
    }
    return new Settings(session, flags, values);
  }

  get(name: Name): string | undefined {
    return this.#values.get(name);
  }

  number(name: Name): number | undefined {
    const text = this.get(name);
    return text === undefined ? undefined : wholeNumber(text.trim(), `The setting ${name}`);
  }

  /** From --strict, or else the setting. */
  isStrict(): boolean {
    const text = this.get("strict")?.trim().toLowerCase() ?? "false";
    if (!/^(?:true|false|1|0)$/.test(text)) throw wrongUse("The setting strict must be true or false.");
    return this.#flags.strict ?? (text === "true" || text === "1");
  }

  /** Throws with all that are missing, so that they can be added in one go. */
  require<const Names extends readonly Name[]>(...names: Names): Record<Names[number], string> {
    const missing = names.filter((name) => !this.#values.has(name)).map((name) => `${name} (${VARIABLES[name]})`);
    if (missing.length === 0) return Object.fromEntries(names.map((name) => [name, this.get(name)])) as never;
    const advice = 'Give --settings FILE, or set the variables. "lacre siat sandbox" writes an example.';
    throw wrongUse(`These settings are missing: ${missing.join(", ")}. ${advice}`);
  }

  async token(): Promise<string> {
    const path = this.get("tokenPath");
    const token = this.get("token") ?? (path ? await readSecretLine(this.#session, path, "tokenPath") : undefined);
    return token ?? (await this.#session.host.askSecret("SIAT token: ")) ?? this.require("token").token;
  }

  /** The key in the flags, or else the one in the settings. */
  async credentials(): Promise<{ privateKey: KeyObject; certificate: X509Certificate }> {
    const { key, p12, cert } = this.#flags;
    const [privateKey, certificate, password] = [this.get("privateKey"), this.get("certificate"), this.get("password")];
    if (!key && !p12 && privateKey && certificate) return loadCredentials({ privateKey, certificate, password });
    const path = (name: Name): string[] => [this.get(name) ?? []].flat();
    const files = key || p12 ? {} : { key: path("keyPath"), p12: path("p12Path"), cert: cert ?? path("certPath") };
    const flags = { ...this.#flags, ...files };
    if (!flags.key?.length && !flags.p12?.length) {
      const advice = "Give --p12, or --key and --cert; or set p12Path (SIAT_P12_PATH), or keyPath and certPath.";
      throw wrongUse(`There is no key to sign invoices with. ${advice}`);
    }
    const pair = await new Keyring(this.#session, flags, undefined, password).signingPair();
    if (pair.certificate) return { privateKey: pair.privateKey, certificate: pair.certificate };
    throw wrongUse("An invoice carries the signer's certificate. Give --cert, or set certPath (SIAT_CERT_PATH).");
  }

  /** The certificate alone, which needs no private key unless it is in a .p12. */
  async certificate(): Promise<X509Certificate> {
    const text = this.get("certificate");
    const path = this.get("certPath");
    if (text) return loadCertificate(text);
    return path
      ? loadCertificate(await readProtected(this.#session, path, "certPath"))
      : (await this.credentials()).certificate;
  }
}

async function readFile(session: Session, file: string): Promise<Map<Name, string>> {
  const bytes = await readProtected(session, file, "--settings");
  const folder = file === STANDARD_STREAM ? "." : dirname(file);
  return about(file, () => {
    const json = parseJson(bytes);
    if (!isObject(json)) throw wrongUse("The settings must be a JSON object.");
    const values = new Map<Name, string>();
    for (const [name, value] of flatten(json)) {
      if (!isName(name)) throw wrongUse(`There is no setting ${quote(name)}. The settings are ${NAMES.join(", ")}.`);
      if (value === null || value === "") continue;
      if (typeof value === "object") throw wrongUse(`The setting ${name} must be text or a number.`);
      const text = String(value);
      // Beside the file, so that a command run from another folder finds the same store and the same numbers.
      const isPath = name.endsWith("Path") || name === "archive" || (name === "store" && !isPostgresUrl(text));
      values.set(name, isPath ? resolve(folder, text) : text);
    }
    return values;
  });
}

const isName = (name: string): name is Name => Object.hasOwn(VARIABLES, name);

function flatten({ emisor = null, ...rest }: JsonObject): [string, Json][] {
  if (emisor !== null && !isObject(emisor))
    throw wrongUse('emisor must be { "razonSocial", "municipio", "telefono" }.');
  return [
    ...Object.entries(rest),
    ...Object.entries(emisor ?? {}).map(([name, value]): [string, Json] => [`emisor.${name}`, value]),
  ];
}
