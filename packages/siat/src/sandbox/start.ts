import { inflateRawSync } from "node:zlib";
import { amount, requireOption } from "../client/settings.ts";
import { toInstant } from "../invoice/time.ts";
import { GENERATION_PATHS } from "../soap/names.ts";
import { Gateway } from "./gateway.ts";
import { HOST, Listener } from "./listener.ts";
import { MESSAGES, type MessageCode } from "./messages.ts";
import { holdPackages } from "./packages.ts";
import { resolveSettings } from "./settings.ts";
import { State } from "./state.ts";
import type { Sandbox, SandboxOptions } from "./types.ts";

/** An unknown buyer NIT, the likeliest fault in an invoice made offline. */
const USUAL_OBSERVATION = 1037;

/**
 * Starts a stand-in for SIAT on a loopback port, for tests. It keeps its state in memory.
 *
 * @example
 * const sandbox = await startSandbox({ generation: "v3" });
 * const client = new SiatClient({ ...sandbox.account, baseUrl: sandbox.url });
 * await sandbox.fail("drop-reply", { operation: "recepcionFactura", times: 1 });
 * await sandbox.close();
 */
export async function startSandbox(options: SandboxOptions): Promise<Sandbox> {
  const settings = resolveSettings(options);
  const state = new State(settings);
  const gateway = new Gateway(state);
  const listener = new Listener(settings.port, (request, response) => gateway.serve(request, response));
  await listener.setOpen(true);
  let isClosed = false;

  function setClock(time: Date): void {
    const instant = toInstant(time);
    requireOption(instant !== undefined, "The sandbox's clock takes a valid Date with a four-digit year.");
    state.clockOffsetMs = instant - Date.now();
  }

  return {
    url: `http://${HOST}:${listener.port}${GENERATION_PATHS[settings.account.generation]}`,
    account: { ...settings.account },
    cafc: settings.cafc,

    invoices: () =>
      Array.from(state.invoices.values(), ({ cuf, numeroFactura, annulled }) => ({ cuf, numeroFactura, annulled })),
    invoiceXml(cuf) {
      const packed = state.invoices.get(cuf)?.packedXml;
      return packed && inflateRawSync(Buffer.from(packed, "latin1")).toString();
    },
    requests: () => [...gateway.requests],
    cases: () => structuredClone([...state.cases.values()]),

    async fail(failure, scope) {
      const isTotal = gateway.failures.add(failure, scope);
      if (isTotal) await listener.setOpen(failure !== "refuse" && !isClosed);
    },
    async comeBack() {
      gateway.failures.clear();
      await Promise.all([listener.setOpen(!isClosed), gateway.release()]);
    },
    holdPackages(polls) {
      holdPackages(state, amount("polls", polls, Infinity, 0));
    },
    observe(picks, codigo = USUAL_OBSERVATION) {
      requireOption(
        picks === undefined || typeof picks === "function",
        "observe takes a function that picks invoices.",
      );
      requireOption(Number.isInteger(codigo), "codigo must be one of SIN's message codes.");
      const descripcion = MESSAGES[codigo as MessageCode] ?? "OBSERVACION DE PRUEBA";
      state.observation = picks && { picks, message: { codigo, descripcion } };
    },

    now: () => new Date(state.now()),
    setClock,
    advanceClock(ms) {
      requireOption(Number.isFinite(ms), "advanceClock takes a number of milliseconds.");
      setClock(new Date(state.now() + ms));
    },
    close() {
      isClosed = true;
      return listener.setOpen(false);
    },
  };
}
