import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createSelfSignedCertificate, quote } from "@lacre/core";
import type { Generation, Modality } from "@lacre/siat";
import { type Sandbox, startSandbox } from "@lacre/siat/sandbox";
import type { OutputFlags } from "../io/convert.ts";
import { STANDARD_STREAM } from "../io/read.ts";
import { outputExists, writeWhole } from "../io/write.ts";
import { toPem } from "../keys/create-certificate.ts";
import { splitList, splitPair, wholeNumber } from "../policy.ts";
import { count } from "../report.ts";
import type { Session } from "../session.ts";

interface Flags extends OutputFlags {
  generation: Generation;
  modality?: Modality;
  nit?: string;
  port?: string;
  data?: string;
  product?: string[];
}

const RAZON_SOCIAL = "Empresa de prueba";

export async function runSandbox(session: Session, flags: Flags): Promise<void> {
  const { generation, modality, nit, output = STANDARD_STREAM } = flags;
  const products = splitList(flags.product).map((text) => {
    const [codigoActividad, codigoProducto] = splitPair(text, text.indexOf(":"), "--product takes ACTIVITY:CODE");
    return { codigoActividad, codigoProducto };
  });
  const port = flags.port === undefined ? undefined : wholeNumber(flags.port, "--port");
  const storage = storageIn(flags.data);
  const stopped = session.host.untilStopped();
  const sandbox = await startSandbox({ generation, modality, nit, port, products });
  try {
    const settings = await settingsFor(sandbox, storage);
    const text = `${JSON.stringify(settings, null, session.isJson ? 0 : 2)}\n`;
    if (output === STANDARD_STREAM) session.write(text);
    else {
      await writeWhole(session, output, text, { isPrivate: true, mustBeNew: !flags.force && !(await isOurs(output)) });
      if (session.isJson) session.printJson({ ok: true, output, baseUrl: sandbox.url });
    }
    const advice = output === STANDARD_STREAM ? "Save these settings for --settings" : `Use --settings ${output}`;
    if (!session.isQuiet) session.tell([`The ${generation} sandbox is at ${sandbox.url}. ${advice}. Ctrl-C stops it.`]);
    await stopped;
    const held = `The sandbox has stopped. It held ${count(sandbox.invoices().length, "invoice")}.`;
    if (!session.isQuiet) session.tell([held, ...callsByStage(sandbox)]);
  } finally {
    await sandbox.close();
  }
}

function callsByStage(sandbox: Sandbox): string[] {
  const calls = new Map<string, number>();
  for (const each of sandbox.cases()) calls.set(each.stage, (calls.get(each.stage) ?? 0) + each.calls);
  const stages = [...calls].map(([stage, amount]) => `${stage} ${amount}`).join(", ");
  return calls.size > 0 ? [`Successful calls, by stage of the authorisation: ${stages}.`] : [];
}

/** The sandbox forgets everything when it stops, so each run has a store and an archive of its own. */
function storageIn(folder: string | undefined): { store: string; archive: string } {
  if (folder === undefined) {
    const place = join(tmpdir(), `lacre-sandbox-${randomBytes(8).toString("hex")}`);
    return { store: `${place}.db`, archive: `${place}-archive` };
  }
  const storage = { store: resolve(folder, "facturas.db"), archive: resolve(folder, "archivo") };
  if (!Object.values(storage).some(existsSync)) return storage;
  throw outputExists(
    `${quote(folder)} has a store already, and a new sandbox knows none of its invoices. Give a new folder.`,
  );
}

async function settingsFor({ account, url, cafc }: Sandbox, storage: object): Promise<object> {
  const { privateKey, certificate } = await createSelfSignedCertificate({
    commonName: RAZON_SOCIAL,
    serialNumber: account.nit,
    country: "BO",
    notBefore: new Date(Date.now() - 3_600_000),
  });
  return {
    sandbox: true,
    ...account,
    baseUrl: url,
    emisor: { razonSocial: RAZON_SOCIAL, municipio: "La Paz" },
    ...storage,
    ...(account.generation === "v2" && { cafc }),
    certificate: certificate.toString(),
    privateKey: toPem(privateKey),
  };
}

/** Real settings may have started as a sandbox's, so the mark counts only beside a loopback address. */
async function isOurs(path: string): Promise<boolean> {
  try {
    if (!(await stat(path)).isFile()) return false;
    const { sandbox, baseUrl } = JSON.parse(await readFile(path, "utf8"));
    return sandbox === true && new URL(baseUrl).hostname === "127.0.0.1";
  } catch {
    return false;
  }
}
