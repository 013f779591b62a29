import { spawn } from "node:child_process";
import { once } from "node:events";
import { createTestIdentityProvider } from "@lacre/saml/testing";
import { beforeAll, expect, it, onTestFinished, vi } from "vitest";
import { freePort } from "../saml/processes.ts";
import { scratchFolder } from "../support/scratch.ts";
import { readText } from "../support/workspace.ts";
import { env } from "./environment.ts";
import { installedProject } from "./installed.ts";

const scratch = scratchFolder();
const blocks = [...readText("README.md").matchAll(/^```[jt]s\n(\/\/ (\w+\.mjs)\n)?([\s\S]*?)^```/gm)];
const examples = Object.fromEntries(blocks.map(([, , name, code]) => [name, code]));
let project;

beforeAll(() => {
  project = installedProject(scratch.path("project"));
  for (const [name, code] of Object.entries(examples)) project.write(name, code);
});

it("the README has no example but those run here", () => {
  expect(Object.keys(examples)).toEqual(["sign.mjs", "login.mjs", "invoice.mjs"]);
});

it.each(["sign.mjs", "invoice.mjs"])("the README's %s prints what it says, also when run again", (name) => {
  const [, expected] = /^console\.log.* \/\/ (.*)$/m.exec(examples[name]);
  expect([project.run("node", name), project.run("node", name)]).toEqual([`${expected}\n`, `${expected}\n`]);
});

it("the README's login.mjs logs in the browser that asked, and no other", async () => {
  const [idp, port] = [await createTestIdentityProvider(), await freePort()];
  project.write("idp.xml", idp.metadata);
  project.write("login.mjs", examples["login.mjs"].replaceAll("3000", port));
  const server = spawn("node", ["login.mjs"], { cwd: project.folder, env, stdio: "ignore" });
  onTestFinished(() => server.kill() && once(server, "exit"));

  const base = `http://localhost:${port}/saml`;
  const request = await vi.waitFor(() => fetch(`${base}/login`, { redirect: "manual" }), { timeout: 60_000 });
  const sp = { entityId: `${base}/metadata`, acsUrl: `${base}/acs` };
  const { url, fields } = await idp.createLoginResponse(sp, { request, nameId: "user@example.org" });
  const post = async (cookie) =>
    (await fetch(url, { method: "POST", headers: { cookie }, body: new URLSearchParams(fields) })).text();
  expect(await post("")).toContain("saml-unknown-request");
  expect(await post(request.headers.getSetCookie()[0].split(";")[0])).toBe("Hello, user@example.org");
});
