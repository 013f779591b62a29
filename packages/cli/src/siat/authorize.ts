import { quote } from "@lacre/core";
import {
  type AuthorizationOptions,
  type AuthorizationProgress,
  type AuthorizationReport,
  type AuthorizationStage,
  runAuthorization,
} from "@lacre/siat/authorization";
import { about, CommandError, wrongUse } from "../errors.ts";
import { readInput } from "../io/read.ts";
import { splitList, splitPair, wholeNumber } from "../policy.ts";
import { deliver } from "../report.ts";
import type { Session } from "../session.ts";
import { describeCase, planLines, problemLines, progressBar, resultLines } from "./authorize-report.ts";
import { salesIn } from "./issue.ts";
import { ACCOUNT, clientFor, emisorOf, storeAt } from "./issuer.ts";
import { Settings, type SettingsFlags } from "./settings.ts";

interface Flags extends SettingsFlags {
  sectors: string[];
  stages?: string[];
  cafc?: string[];
  counts?: string[];
  sample?: string[];
  pause?: string;
  plan?: boolean;
}

const REDRAW_MS = 100;

export async function authorize(session: Session, flags: Flags): Promise<void> {
  const settings = await Settings.read(session, flags);
  const { store, environment } = settings.require(...ACCOUNT, "store", "emisor.razonSocial", "emisor.municipio");
  // Before a password is asked for, or a store is made.
  if (environment === "production") {
    throw wrongUse("These settings are for production, where test invoices would be real. Give the pilot's settings.");
  }
  const client = await clientFor(settings);
  const stop = new AbortController();
  const options: AuthorizationOptions = {
    client,
    sectors: splitList(flags.sectors).map((sector) => wholeNumber(sector, "--sectors")),
    stages: flags.stages && (splitList(flags.stages).map((stage) => stage.toUpperCase()) as AuthorizationStage[]),
    cafc: readCafc(splitList(flags.cafc ?? [settings.get("cafc") ?? []].flat())),
    counts: readCounts(splitList(flags.counts)),
    samples: await readSamples(session, flags.sample ?? []),
    pauseMs: flags.pause === undefined ? undefined : wholeNumber(flags.pause, "--pause"),
    emisor: emisorOf(settings),
    store: await storeAt(session, store),
  };
  const plan = await runAuthorization({ ...options, plan: true });
  if (flags.plan) return deliver(session, { lines: planLines(plan), data: plan });

  const credentials = client.modality === "electronica" ? await settings.credentials() : undefined;
  void session.host.untilStopped()?.then(() => stop.abort());
  const report = await runAuthorization({ ...options, credentials, signal: stop.signal, onProgress: watcher(session) });
  deliver(session, {
    lines: [...resultLines(report), ...problemLines(report)],
    data: report,
    failure: failureOf(report),
  });
}

/** A bar on a terminal. In a log, a line for each stage. */
function watcher(session: Session): (progress: AuthorizationProgress) => void {
  let [stage, drawnAt] = ["", Number.NEGATIVE_INFINITY];
  const told = new Set<string>();
  return (progress) => {
    const { problem } = progress.case;
    if (problem && !told.has(problem.message)) {
      told.add(problem.message);
      if (!session.isJson) session.tell([`lacre: stopped ${describeCase(progress.case)}: ${problem.message}`]);
    }
    const isNewStage = stage !== progress.case.stage;
    stage = progress.case.stage;
    if (!session.host.stderr.isTTY) {
      if (isNewStage && !session.isQuiet && !session.isJson) session.tell([progressBar(progress)]);
    } else if (isNewStage || problem || performance.now() - drawnAt > REDRAW_MS) {
      drawnAt = performance.now();
      session.progress(progressBar(progress));
    }
  };
}

function failureOf({ complete, aborted, done, total }: AuthorizationReport): CommandError | undefined {
  if (complete) return undefined;
  const why = aborted ? "The run was interrupted" : "Some cases were stopped";
  const message = `${why}, with ${done} of ${total} calls counted. The same command goes on from there.`;
  return new CommandError("authorization-blocked", message);
}

/** `CODE` for all sectors, or `SECTOR=CODE` for each. */
function readCafc(items: readonly string[]): AuthorizationOptions["cafc"] {
  if (items.length <= 1 && !items[0]?.includes("=")) return items[0];
  const pairs = items.map((item) => splitPair(item, item.indexOf("="), "Several CAFCs are each given as SECTOR=CODE"));
  return Object.fromEntries(pairs.map(([sector, code]) => [wholeNumber(sector, "A CAFC's sector"), code]));
}

function readCounts(items: readonly string[]): AuthorizationOptions["counts"] {
  const counts = new Map<string, Record<string, unknown>>();
  for (const item of items) {
    const [, stage, name = "calls", value = ""] = /^(\w+)(?:\.(\w+))?=(.+)$/.exec(item) ?? [];
    if (!stage)
      throw wrongUse(`--counts takes items such as II=20, VI.invoices=100 or V.events=1+2, not ${quote(item)}.`);
    const number = (text: string): number => wholeNumber(text, `--counts ${stage}`);
    const change = { [name]: name === "events" ? value.split("+").map(number) : number(value) };
    counts.set(stage.toUpperCase(), { ...counts.get(stage.toUpperCase()), ...change });
  }
  return Object.fromEntries(counts);
}

async function readSamples(session: Session, files: readonly string[]): Promise<AuthorizationOptions["samples"]> {
  const samples: object[] = [];
  for (const file of files) {
    samples.push(...(await about(file, async () => salesIn(await readInput(session, file)))));
  }
  return samples as AuthorizationOptions["samples"];
}
