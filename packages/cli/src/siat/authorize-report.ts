import type {
  AuthorizationCase,
  AuthorizationProgress,
  AuthorizationReport,
  AuthorizationStage,
} from "@lacre/siat/authorization";
import { count } from "../report.ts";

const TITLES: Readonly<Record<AuthorizationStage, string>> = {
  I: "CUIS",
  II: "Synchronising catalogues",
  III: "CUFD",
  IV: "Online issue",
  V: "Significant events",
  VI: "Offline packages",
  VII: "Annulment",
  VIII: "Digital signature",
  IX: "Massive issue",
  XI: "Reverting an annulment",
};
const BAR_WIDTH = 20;
const CASES_SHOWN = 3;

const sum = (cases: readonly AuthorizationCase[], of: (each: AuthorizationCase) => number): number =>
  cases.reduce((total, each) => total + of(each), 0);
const countedOf = ({ done, required }: AuthorizationCase): number => Math.min(done, required);
const leftOf = (each: AuthorizationCase): number => each.required - countedOf(each);

function labelOf({ operation, sector, event, invoices }: AuthorizationCase): string {
  const details = [sector && `sector ${sector}`, event && `event ${event}`, invoices && count(invoices, "invoice")];
  return [operation, ...details].filter(Boolean).join(", ");
}

export const describeCase = (each: AuthorizationCase): string =>
  `${each.stage} ${labelOf(each)}, point of sale ${each.puntoVenta}`;

export function progressBar({ done, total, remainingMs, case: { stage } }: AuthorizationProgress): string {
  const bar = "#".repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, "-");
  const left = remainingMs === undefined ? "" : `, about ${duration(remainingMs)} left`;
  return `[${bar}] ${done}/${total}${left}: ${stage} ${TITLES[stage]}`;
}

function duration(ms: number): string {
  const minutes = Math.round(ms / 60_000);
  if (ms < 90_000) return `${Math.ceil(ms / 1000)} s`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** Each stage with its figures, and its cases under it. */
function byStage(
  cases: readonly AuthorizationCase[],
  headings: readonly string[],
  figures: (some: readonly AuthorizationCase[]) => (string | number)[],
): string[] {
  const rows = [["Stage and case", "Point of sale", ...headings]];
  for (const stage of new Set(cases.map((each) => each.stage))) {
    const own = cases.filter((each) => each.stage === stage);
    rows.push([`${stage}. ${TITLES[stage]}`, "", ...figures(own).map(String)]);
    for (const each of own) rows.push([`  ${labelOf(each)}`, ...[each.puntoVenta, ...figures([each])].map(String)]);
  }
  rows.push(["Total", "", ...figures(cases).map(String)]);
  const widthOf = (column: number): number => rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0);
  const widths = rows[0]?.map((_, column) => widthOf(column)) ?? [];
  const pad = (cell: string, column: number): string => cell[column === 0 ? "padEnd" : "padStart"](widths[column] ?? 0);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

export function resultLines({ cases }: AuthorizationReport): string[] {
  return byStage(cases, ["Expected", "Correct", "Progress", ""], (some) => {
    const [required, done] = [sum(some, (each) => each.required), sum(some, countedOf)];
    const percent = required === 0 ? 100 : Math.floor((100 * done) / required);
    return [required, done, `${percent}%`, some.some(({ problem }) => problem) ? "stopped" : ""];
  });
}

export function planLines({ cases }: AuthorizationReport): string[] {
  const invoices = sum(cases, (each) => leftOf(each) * (each.invoices ?? 0));
  return [
    ...byStage(cases, ["Expected", "To call"], (some) => [sum(some, (each) => each.required), sum(some, leftOf)]),
    "",
    `${count(sum(cases, leftOf), "counted call")} to make, with ${count(invoices, "invoice")} in packages. Nothing was sent.`,
    "Some need others first: a CUFD for each event, an event for each case of packages, and an invoice for each note.",
  ];
}

/** Each problem once, with the cases that it stopped. */
export function problemLines({ cases }: AuthorizationReport): string[] {
  const messages = new Set(cases.flatMap(({ problem }) => problem?.message ?? []));
  return [...messages].flatMap((message) => {
    const stopped = cases.filter(({ problem }) => problem?.message === message);
    const more = stopped.length > CASES_SHOWN ? [`  and ${count(stopped.length - CASES_SHOWN, "more case")}`] : [];
    return [
      "",
      ...message.split("\n"),
      ...stopped.slice(0, CASES_SHOWN).map((each) => `  in ${describeCase(each)}`),
      ...more,
      `  Likely fix: ${stopped[0]?.problem?.fix}`,
    ];
  });
}
