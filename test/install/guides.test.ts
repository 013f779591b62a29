import { exec, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, it, onTestFinished, vi } from "vitest";
import { startPostOffice } from "../support/post-office.ts";
import { scratchFolder } from "../support/scratch.ts";
import { readText } from "../support/workspace.ts";
import { env as usualEnv } from "./environment.ts";
import { installedProject } from "./installed.ts";

const scratch = scratchFolder();
const BLOCK = /(?:`([\w.]+)`:\n\n)?^```(\w*)\n([\s\S]*?)^```/gm;

/** Does as a reader would: saves each file under the name that the page gives, and types each command. */
async function follow(page, { folder, write }, env) {
  const options = { cwd: folder, env };
  const type = async (line) => (await promisify(exec)(line, options)).stdout;
  let printed = "";
  for (const [, named, language, code] of readText(page).matchAll(BLOCK)) {
    if (language === "js") write(code.match(/^\/\/ (\w+\.mjs)\n/)[1], code);
    else if (language === "json" && named) write(named, code);
    else if (language === "json") {
      // The pilot's settings, which only a command that sends nothing may read.
      write("pilot.json", code);
      await type("npx lacre siat validate venta.json -s pilot.json");
    } else if (code.includes("siat sandbox")) {
      const sandbox = spawn(code, { ...options, shell: true, detached: true, stdio: "ignore" });
      // As Ctrl-C does, to the shell, npx and the command alike.
      onTestFinished(() => process.kill(-sandbox.pid, "SIGINT") && once(sandbox, "exit"));
      await vi.waitUntil(() => existsSync(join(folder, "siat.json")), { timeout: 60_000 });
    } else {
      expect(language).toBe("sh");
      for (const line of code.trim().split("\n")) printed += await type(line);
    }
  }
  return printed;
}

// The English one is followed with mail turned on, and the Spanish one as it stands.
it.each([
  ["siat-guide.md", true],
  ["siat-guide.es.md", false],
])(
  "%s runs as printed",
  async (page, withMail) => {
    const project = installedProject(scratch.path(page));
    const office = await startPostOffice();
    const mail = {
      SIAT_SMTP_URL: `smtp://127.0.0.1:${office.port}?ignoreTLS=true`,
      SIAT_MAIL_FROM: "caja@example.com",
    };
    const printed = await follow(`docs/${page}`, project, { ...usualEnv, ...(withMail && mail) });

    expect(printed.match(/^(accepted|venta-\d|nota-1|problems) .*/gm)).toEqual([
      "accepted 1",
      "venta-2 accepted 2",
      "venta-2 accepted 2",
      "nota-1 accepted",
      "venta-3 offline 3",
      "accepted 1",
      "venta-4 accepted 4",
      "venta-4 accepted 4",
      "problems []",
    ]);
    expect(printed).toMatch(/4392 counted calls to make.*\nTotal +14 +14 +100%/s);
    const start = (name) => readFileSync(join(project.folder, name)).toString("latin1", 0, 2);
    expect(["factura.pdf", "diciembre.xlsx"].map(start)).toEqual(["%P", "PK"]);
    // Four sales, an annulment and its reversal, the note and the paper invoice. The restore sends none again.
    expect(office.inbox.map(({ subject }) => subject)).toHaveLength(withMail ? 8 : 0);
  },
  600_000,
);

it("both guides show all 15 items of the inspection, and every reason for attention", () => {
  const [union] = readText("packages/siat/src/issuer/reports.ts").match(/reason:[^;]*;/s);
  const reasons = union.match(/(?<=\| ")[\w-]+/g);
  expect(reasons).toContain("rejected");
  for (const page of ["docs/siat-guide.md", "docs/siat-guide.es.md"].map((name) => readText(name))) {
    for (let item = 1; item <= 15; item++) expect(page).toMatch(new RegExp(`^\\| ${item} +\\|`, "m"));
    for (const reason of reasons) expect(page).toContain(`| \`${reason}\``);
  }
});
