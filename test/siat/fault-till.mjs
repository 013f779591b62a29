// A till for fault.test.ts: it runs the built package, does what its parent asks, and kills itself where it is told to.
import { createPrivateKey, sign } from "node:crypto";
import { writeSync } from "node:fs";
import { openIssuer, SiatClient } from "@lacre/siat";

const settings = JSON.parse(process.env.TILL);
const { account, baseUrl, stalledUrl, place, archive, emisor, certificate, timeoutMs } = settings;
const privateKey = createPrivateKey(settings.privateKey);
const deadLine = new SiatClient({ ...account, baseUrl: stalledUrl, timeoutMs, connectTimeoutMs: 200, retries: 0 });
let trap;

function pass(point) {
  if (trap?.point !== point || --trap.after >= 0) return;
  writeSync(1, point);
  process.kill(process.pid, "SIGKILL");
}

class TrappedClient extends SiatClient {
  async call(operation, request, options) {
    pass(`before ${operation}`);
    const result = await (settings.isStalled
      ? deadLine.call(operation, request, options)
      : super.call(operation, request, options));
    pass(`after ${operation}`);
    return result;
  }
}

async function openStore() {
  if (place.startsWith("postgres:")) return (await import("@lacre/siat/postgres")).postgresStore(place);
  return (await import("@lacre/siat/sqlite")).sqliteStore(place);
}

async function signer(data) {
  pass("signing");
  return sign("sha256", data, privateKey);
}

async function open() {
  const issuer = await openIssuer({
    client: new TrappedClient({ ...account, baseUrl, timeoutMs, retries: 0 }),
    credentials: { certificate, signer },
    store: await openStore(),
    archive,
    emisor,
    clock: () => new Date(Date.now() + settings.skewMs),
    recoverEveryMs: 3_600_000,
  });
  for (const name of ["issued", "accepted", "online"]) issuer.on(name, () => pass(name));
  return issuer;
}

const brief = ({ numeroFactura, cuf, status, fechaEmision }) => ({ numeroFactura, cuf, status, fechaEmision });
const refusal = ({ code, stack, invoice, mayBeStored }) => ({
  error: { code, stack, invoice: invoice && brief(invoice), mayBeStored },
});

const opening = open();
const TASKS = {
  issue: async (sale) => (await opening).issue(sale).then(brief, refusal),
  cancel: async (key) => (await opening).cancel(key, 1).then(brief, refusal),
  recover: async () => (await opening).recover().then(({ unsettled }) => ({ unsettled }), refusal),
  set: async (changes) => void Object.assign(settings, changes),
  ready: async () => void (await opening),
  setTrap: async (given) => {
    trap = given;
  },
};

// An error that no call throws ends the process with a failure, which the parent reports.
process.on("message", async ({ id, task, detail }) => process.send({ id, result: await TASKS[task](detail) }));
