import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

const PYTHON = "/usr/bin/python3";

/**
 * libxmlsec through Debian's python3-xmlsec, timed inside Python so that the pipe costs it nothing. `doing` gives the
 * contender that does "verify" or "sign" on one document, until it is called for the next.
 */
export function startLibxmlsec({ privateKey, certificate }) {
  if (spawnSync(PYTHON, ["-c", "import xmlsec"]).status !== 0) {
    console.log("libxmlsec is left out: it needs Debian's python3-xmlsec.");
    return { doing: () => ({}), stop() {} };
  }
  const folder = mkdtempSync(join(tmpdir(), "lacre-bench-"));
  const file = join(folder, "document.xml");
  const child = spawn(PYTHON, [fileURLToPath(new URL("libxmlsec.py", import.meta.url))], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const send = (message) => child.stdin.write(`${JSON.stringify(message)}\n`);
  send({
    privateKey: privateKey.export({ format: "pem", type: "pkcs8" }),
    publicKey: certificate.publicKey.export({ format: "pem", type: "spki" }),
    certificate: certificate.toString(),
  });
  return {
    doing(work, xml) {
      writeFileSync(file, xml);
      const batch = async (count) => {
        send({ work, file, count });
        const { value, done } = await answers.next();
        if (done) throw new Error("libxmlsec stopped.");
        return Number(value);
      };
      // Compiled code needs little warming.
      return { libxmlsec: Object.assign(batch, { warmUp: 150 }) };
    },
    stop() {
      child.stdin.end();
      rmSync(folder, { recursive: true });
    },
  };
}
