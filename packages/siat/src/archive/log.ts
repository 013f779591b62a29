import { LacreError } from "@lacre/core";
import { hash, randomUUID, toText } from "@lacre/core/internal";
import { formatInstant } from "../invoice/time.ts";
import type { CufdRecord, DeliveryRecord, EventRecord, InvoiceRecord } from "../store/records.ts";
import { type ArchiveStorage, reportingFailures } from "./storage.ts";

/** Entries hold the store's records as they are, so a change to those records is a new format. */
const FORMAT = 1;
const ENTRIES_IN_FOLDER = 1000;
const FURTHEST_LOOK = 12;

export type Entry =
  /** An invoice at a milestone, with all that is needed to send it. */
  | { kind: "invoice"; invoice: InvoiceRecord; cufd: CufdRecord; event: EventRecord | null }
  /** An event that is about to be registered, and that no invoice may join any more. */
  | { kind: "event"; channel: string; cufd: CufdRecord; event: EventRecord }
  | { kind: "delivery"; saleKey: string; delivered: number; delivery: DeliveryRecord }
  /** For the record only: a late copy that is about to be annulled. */
  | { kind: "duplicate"; saleKey: string; cuf: string };

/** One point of sale's part of the archive: its documents by month, and a log numbered from 1 without gaps. */
export class Log {
  readonly #storage: ArchiveStorage;
  readonly #folder: string;

  constructor(storage: ArchiveStorage, scope: string) {
    this.#storage = reportingFailures(storage);
    this.#folder = scope.replaceAll("/", "-");
  }

  /** What tells this archive from another. It is made on first use. */
  async identity(): Promise<string> {
    const name = `${this.#folder}/archive.json`;
    let text = await this.#storage.read(name);
    if (text === undefined) {
      await this.#storage.create(name, seal({ id: randomUUID() }));
      text = await this.#storage.read(name);
    }
    return unseal<{ id: string }>(name, text ?? "").id;
  }

  async has(position: number): Promise<boolean> {
    return (await this.#storage.read(this.#nameOf(position))) !== undefined;
  }

  async read(position: number): Promise<Entry | undefined> {
    const name = this.#nameOf(position);
    const text = await this.#storage.read(name);
    return text === undefined ? undefined : unseal(name, text);
  }

  /** False if another process has taken the position. */
  write(position: number, entry: Entry): Promise<boolean> {
    return this.#storage.create(this.#nameOf(position), seal(entry));
  }

  /** The exact bytes that SIAT gets, for the taxpayer to keep. The log has them too, and never reads these. */
  async writeDocument({ issuedAt, sector, numero, cuf, xml }: InvoiceRecord): Promise<void> {
    const month = formatInstant(issuedAt).slice(0, 7);
    await this.#storage.create(`${this.#folder}/${month}/${sector}-${numero}-${cuf.replace(/\W/g, "_")}.xml`, xml);
  }

  /** A missing file would pass for the end of the log and hide all after it, so this looks further at growing steps. */
  async requireEnd(last: number): Promise<void> {
    const further = Array.from({ length: FURTHEST_LOOK }, (_, step) => [2 ** step + 1, 3 * 2 ** step + 1]).flat();
    const found = await Promise.all(further.map((distance) => this.has(last + distance)));
    if (found.includes(true) && !(await this.has(last + 1))) throw damaged(this.#nameOf(last + 1), "is missing");
  }

  #nameOf(position: number): string {
    const folder = String(Math.floor(position / ENTRIES_IN_FOLDER)).padStart(6, "0");
    return `${this.#folder}/log/${folder}/${String(position).padStart(9, "0")}.json`;
  }
}

const digestOf = (content: unknown): string => toText(hash("sha256", JSON.stringify(content)), "hex");

const seal = (content: object): string => `${JSON.stringify({ format: FORMAT, sha256: digestOf(content), content })}\n`;

function unseal<Content>(name: string, text: string): Content {
  let sealed: { format?: unknown; sha256?: unknown; content?: unknown; lost?: unknown };
  try {
    sealed = Object(JSON.parse(text.trim()));
  } catch {
    throw damaged(name, "is damaged");
  }
  if (sealed.lost === true) return { id: "lost" } as Content;
  if (typeof sealed.format === "number" && sealed.format > FORMAT) {
    const message = `The archive's ${name} has format ${sealed.format}, and this release knows up to ${FORMAT}.`;
    throw new LacreError("store-too-new", `${message} Upgrade Lacre.`);
  }
  if (!sealed.content || sealed.sha256 !== digestOf(sealed.content)) throw damaged(name, "is damaged");
  return sealed.content as Content;
}

function damaged(name: string, how: string): LacreError {
  return new LacreError(
    "archive-failed",
    `The archive's ${name} ${how}, so the store may lack a sale. Put the file back from a copy. If there is none, ` +
      'write {"lost":true} in it, and compare the store with SIN\'s portal before repeating any sale.',
  );
}
