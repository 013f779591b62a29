import { sign } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createSelfSignedCertificate } from "@lacre/core";
import { expect, onTestFinished } from "vitest";
import { openIssuer, SiatClient } from "../src/index.ts";
import { startSandbox } from "../src/sandbox/index.ts";
import { sqliteStore } from "../src/sqlite/index.ts";
import { EMISOR, saleOf } from "./issuer-sales.ts";

let usualCredentials;
/** Valid since yesterday, so that a test can set the clock back. */
export function credentials() {
  const notBefore = new Date(Date.now() - 86_400_000);
  usualCredentials ??= createSelfSignedCertificate({
    commonName: "Emisor",
    serialNumber: "1003579028",
    notBefore,
    days: 3000,
  });
  return usualCredentials;
}

/** Credentials whose signer first awaits `before`. */
export async function signingAfter(before) {
  const { privateKey, certificate } = await credentials();
  const signer = async (data) => {
    await before();
    return sign("sha256", data, privateKey);
  };
  return { certificate, signer };
}

export function temporaryFile() {
  const folder = mkdtempSync(join(tmpdir(), "lacre-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, "facturas.db");
}

/** A sandbox, a store and an issuer whose clock follows the sandbox's. `open` makes another, as a second process. */
export async function openShop({ generation = "v2", sandbox: sandboxOptions, makeStore, ...usual } = {}) {
  const sandbox = await startSandbox({ generation, ...sandboxOptions });
  onTestFinished(() => sandbox.close());
  const file = temporaryFile();
  const store = makeStore ?? (() => sqliteStore(file));

  const client = (options) =>
    new SiatClient({ ...sandbox.account, baseUrl: sandbox.url, retries: 0, ...usual.client, ...options });

  async function open({ client: clientOptions, ...options } = {}) {
    const issuer = await openIssuer({
      client: client(clientOptions),
      credentials: await credentials(),
      store: store(),
      emisor: EMISOR,
      recoverEveryMs: 0,
      clock: () => sandbox.now(),
      ...withoutClient(usual),
      ...options,
    });
    onTestFinished(() => issuer.close());
    return issuer;
  }

  const calls = (operation) => sandbox.requests().filter((request) => request.operation === operation);
  const sale = (key, changes) => saleOf(generation, key, changes);
  return { sandbox, file, client, open, issuer: await open(), calls, sale };
}

const withoutClient = ({ client: _, ...options }) => options;

export async function listed(issuer, filter) {
  const invoices = [];
  for await (const invoice of issuer.list(filter)) invoices.push(invoice);
  return invoices;
}

export function heard(issuer, name) {
  const details = [];
  issuer.on(name, (detail) => details.push(detail));
  return details;
}

/** The store has `count` accepted invoices, and they are exactly the valid ones that SIAT holds, byte for byte. */
export async function expectAgreement({ issuer, sandbox }, count) {
  const accepted = await listed(issuer, { status: "accepted" });
  const valid = sandbox.invoices().filter(({ annulled }) => !annulled);
  expect(accepted.map(({ cuf }) => cuf).sort()).toEqual(valid.map(({ cuf }) => cuf).sort());
  expect(accepted).toHaveLength(count);
  for (const { cuf, xml } of accepted) expect(sandbox.invoiceXml(cuf)).toBe(xml);
  expect((await issuer.status()).unsettled).toBe(0);
}

/** Resolves `reached` when `pause` is first called, and holds that caller until `resume`. */
export function gate() {
  let arrive;
  let resume;
  const reached = new Promise((resolve) => {
    arrive = resolve;
  });
  const resumed = new Promise((resolve) => {
    resume = resolve;
  });
  let isUsed = false;
  const pause = async () => {
    if (isUsed) return;
    isUsed = true;
    arrive();
    await resumed;
  };
  return { reached, pause, resume };
}

export async function sell({ issuer, sale }, prefix, count, changes) {
  for (let index = 0; index < count; index++) await issuer.issue(sale(`${prefix}-${index}`, changes));
}

/** A client's `http` that changes the text of each reply. */
export const rewriting = (change) => ({
  async request({ url, headers, data }) {
    const reply = await fetch(url, { method: "POST", headers, body: data });
    return { status: reply.status, data: change(await reply.text()) };
  },
});

/** The address of a server that takes connections and never answers their TLS handshake. */
export async function stalledServer() {
  const server = createServer((socket) => socket.on("error", () => {}).resume());
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `https://127.0.0.1:${server.address().port}/v2`;
}
