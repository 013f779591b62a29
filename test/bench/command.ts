// Runs the built command in a process of its own, so that its peak memory is its alone.
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { createSelfSignedCertificate } from "@lacre/core";
import { startSandbox } from "@lacre/siat/sandbox";
import { invoiceData } from "../support/invoices.ts";
import { inRoot } from "../support/workspace.ts";
import { figure } from "./harness.ts";

const PROBE = 'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

/** Gives `work` a V2 sandbox, a folder with its settings, and `siat`, which runs a command there and measures it. */
export async function inShop(work) {
  const sandbox = await startSandbox({ generation: "v2" });
  const folder = mkdtempSync(join(tmpdir(), "lacre-"));
  const { privateKey, certificate } = await createSelfSignedCertificate({
    commonName: "Emisor",
    serialNumber: sandbox.account.nit,
  });
  const { razonSocialEmisor: razonSocial, municipio } = invoiceData(0).cabecera;
  const keys = { privateKey: privateKey.export({ type: "pkcs8", format: "pem" }), certificate: certificate.toString() };
  const own = { baseUrl: sandbox.url, cafc: sandbox.cafc, store: "facturas.db", emisor: { razonSocial, municipio } };
  writeFileSync(join(folder, "siat.json"), JSON.stringify({ ...sandbox.account, ...own, ...keys }));

  async function siat(...args) {
    const start = performance.now();
    const command = [
      "--import",
      PROBE,
      inRoot("packages/cli/dist/bin.js"),
      "siat",
      ...args,
      "-s",
      "siat.json",
      "--json",
    ];
    const { stdout, stderr } = await promisify(execFile)(process.execPath, command, { cwd: folder });
    const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr.trim().split("\n").at(-1));
    const [seconds, cpu, megabytes] = [
      (performance.now() - start) / 1000,
      (userCPUTime + systemCPUTime) / 1e6,
      maxRSS / 1024,
    ];
    const cost = `${figure(seconds)} s, ${figure(cpu)} s of its own CPU, ${figure(megabytes)} MB at the peak`;
    return { result: JSON.parse(stdout), megabytes, cost };
  }

  try {
    await work({ sandbox, folder, siat });
  } finally {
    await sandbox.close();
    rmSync(folder, { recursive: true });
  }
}
