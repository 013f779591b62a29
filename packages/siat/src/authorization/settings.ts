import { assertKeyMatchesCertificate, loadCertificate, loadPrivateKey, quote } from "@lacre/core";
import { checkOptions, is, type OptionShape } from "@lacre/core/internal";
import { amount, requireOption } from "../client/settings.ts";
import { isObject, layoutOf } from "../invoice/layout.ts";
import type { Credentials } from "../signing/credentials.ts";
import { type Counts, casesOf, isNote, STAGES } from "./cases.ts";
import type { Data } from "./made-up.ts";
import type { AuthorizationCase, AuthorizationOptions, AuthorizationStage, StageCounts } from "./types.ts";

export interface Cafc {
  codigo: string;
  first: number;
  last: number;
}

export interface Settings extends Pick<AuthorizationOptions, "client" | "emisor" | "sectors" | "signal"> {
  /** Undefined in the computerised modality. */
  credentials: Credentials | undefined;
  cases: AuthorizationCase[];
  cafcs: ReadonlyMap<number, Cafc>;
  samples: ReadonlyMap<number, Data>;
  pauseMs: number;
}

const SHAPE: OptionShape<AuthorizationOptions> = {
  client: is.object,
  credentials: is.object,
  store: is.object,
  emisor: is.object,
  sectors: is.listOf(is.number),
  stages: is.listOf(is.text),
  cafc: is.either(is.text, is.object),
  counts: is.object,
  samples: is.listOf(is.object),
  pauseMs: is.number,
  plan: is.flag,
  signal: { expected: "an AbortSignal", accepts: (value) => value instanceof AbortSignal },
  onProgress: is.function,
};
const STAGE_NAMES = Object.keys(STAGES) as AuthorizationStage[];
const PRODUCTION_HOST = /^siatrest\.impuestos\.gob\.bo\.?$/;
const THIS_MACHINE = /^(127(\.\d+){3}|localhost|\[::1\])$/;
const USUAL_PAUSE_MS = 250;
/** A full package must hold more than one that is not. */
const FEWEST_IN_FULL = 2;
const LAST_NUMBER = 9_999_999_999;

export function resolveSettings(options: AuthorizationOptions): Settings {
  checkOptions(options, SHAPE, "runAuthorization");
  const { client, store, emisor, signal } = options;
  requireOption(typeof client?.call === "function", "client must be a SiatClient.");
  const { hostname } = new URL(client.baseUrl);
  requireOption(
    client.environment === "pilot" && !PRODUCTION_HOST.test(hostname),
    "The authorisation tests are for the pilot or the sandbox. In production their invoices would be real, and taxed.",
  );
  requireOption(typeof store?.open === "function", "store must be a sqliteStore or a postgresStore.");
  requireOption(Boolean(emisor?.razonSocial && emisor.municipio), "emisor must be { razonSocial, municipio }.");
  const sectors = [...new Set(options.sectors ?? [])];
  requireOption(sectors.length > 0, "sectors must list those that the system was registered for, such as [1, 24].");
  for (const sector of sectors) layoutOf({ generation: client.generation, modality: client.modality, sector });

  const isSigned = client.modality === "electronica";
  const [stages, counts] = [options.stages ?? STAGE_NAMES, options.counts ?? {}];
  for (const stage of [...stages, ...Object.keys(counts)]) {
    requireOption(
      Object.hasOwn(STAGES, stage),
      `There is no stage ${quote(stage)} here. They are ${STAGE_NAMES.join(", ")}.`,
    );
  }
  const cases = STAGE_NAMES.filter((stage) => stages.includes(stage) && (isSigned || stage !== "VIII")).flatMap(
    (stage) => casesOf(stage, countsOf(stage, counts[stage]), sectors),
  );
  const signs = isSigned && !options.plan && cases.some(({ sector }) => sector !== undefined);
  const pauseMs = amount("pauseMs", options.pauseMs ?? undefined, THIS_MACHINE.test(hostname) ? 0 : USUAL_PAUSE_MS, 0);
  requireOption(pauseMs <= 3_600_000, "pauseMs must be an hour or less.");
  return {
    client,
    emisor,
    sectors,
    signal: signal ?? undefined,
    cases,
    pauseMs,
    credentials: signs ? readCredentials(options.credentials) : undefined,
    cafcs: readCafcs(options.cafc, sectors),
    samples: new Map((options.samples ?? []).map((sample) => readSample(sample, sectors))),
  };
}

function countsOf(stage: AuthorizationStage, given: number | StageCounts | undefined): Counts {
  const usual = STAGES[stage];
  const names = [...Object.keys(usual), ...(usual.invoices ? ["validations"] : [])];
  const own = Object.entries(isObject(given) ? (given as StageCounts) : { calls: given });
  const isWhole = (value: unknown, least: number): boolean => Number.isSafeInteger(value) && Number(value) >= least;
  const changes = own.filter(([, value]) => value !== undefined);
  for (const [name, value] of changes) {
    requireOption(names.includes(name), `The counts of stage ${stage} are ${names.join(", ")}, not ${quote(name)}.`);
    if (name === "events") {
      const isSound = Array.isArray(value) && value.every((event) => isWhole(event, 1));
      requireOption(
        isSound && new Set(value).size === value.length,
        `${stage}.events must list kinds of event, each once.`,
      );
    } else {
      const least = name === "invoices" ? FEWEST_IN_FULL : 0;
      requireOption(isWhole(value, least), `${stage}.${name} must be a whole number, ${least} or more.`);
    }
  }
  return { ...usual, ...Object.fromEntries(changes) };
}

/** Loaded once, not for each of many thousands of invoices. */
function readCredentials(given: Credentials | undefined): Credentials {
  requireOption(
    given?.certificate !== undefined && (given.privateKey ?? given.signer) !== undefined,
    "The electronic modality needs credentials: a certificate, with its privateKey or a signer.",
  );
  const certificate = loadCertificate(given.certificate);
  if (given.privateKey === undefined) return { ...given, certificate };
  const privateKey = loadPrivateKey(given.privateKey, { password: given.password });
  assertKeyMatchesCertificate(privateKey, certificate);
  return { privateKey, certificate };
}

function readCafcs(given: AuthorizationOptions["cafc"], sectors: readonly number[]): Map<number, Cafc> {
  const cafcs = new Map<number, Cafc>();
  for (const sector of sectors) {
    const text = typeof given === "string" ? given : given?.[sector];
    if (text === undefined) continue;
    const [, codigo, first = 1, last = LAST_NUMBER] =
      /^(\w+)(?::(\d{1,10})-(\d{1,10}))?$/.exec(String(text).trim()) ?? [];
    requireOption(
      codigo !== undefined && Number(first) >= 1 && Number(first) <= Number(last),
      'cafc must be the code from the portal, alone or with its range of numbers, as in "1011A2B3C4D5E:1-1000".',
    );
    cafcs.set(sector, { codigo, first: Number(first), last: Number(last) });
  }
  return cafcs;
}

function readSample(sample: object, sectors: readonly number[]): [number, Data] {
  const { sector: given, key: _, email: __, ...data } = sample as Record<string, unknown>;
  const sector = Number(given);
  requireOption(
    sector > 0 && isObject(data.cabecera),
    "A sample is a sale: it needs a sector, which is a number, and a cabecera.",
  );
  requireOption(!isNote(sector), "A note takes no sample. It is made from the invoice that it adjusts.");
  requireOption(
    sectors.includes(sector) || sectors.some(isNote),
    `There is a sample of sector ${sector}, which is not among the sectors.`,
  );
  return [sector, data as Data];
}
