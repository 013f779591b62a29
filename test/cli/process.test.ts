import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { describeWith, file, program } from "../support/requirements.ts";
import { ORDER, workspace } from "./support.ts";

const BIN = fileURLToPath(new URL("../../packages/cli/dist/bin.js", import.meta.url));

describeWith([file(BIN), file("/dev/full"), program("script")], "the built command as a process", () => {
  const { write, identity, folder, path } = workspace();
  const env = { PATH: process.env.PATH, NODE: process.execPath, BIN };
  const define = 'lacre() { "$NODE" "$BIN" "$@"; }; ';
  const shell = (line) =>
    spawnSync("bash", ["--norc", "-o", "pipefail", "-c", define + line], { cwd: folder, env, encoding: "utf8" });

  /** Runs a line on a terminal of its own, types `keys` once `cue` shows, and gives all that the screen showed. */
  async function atTerminal(line, cue, keys) {
    const child = spawn("script", ["-qec", define + line, "/dev/null"], { cwd: folder, env });
    let screen = "";
    child.stdout.on("data", (chunk) => {
      const wasCued = screen.includes(cue);
      screen += chunk;
      if (!wasCued && screen.includes(cue)) child.stdin.write(keys);
    });
    const [code] = await once(child, "close");
    return { code, screen };
  }

  it("starts with a shebang, and works in a pipeline", () => {
    write("order.xml", ORDER);
    const steps =
      "lacre sign order.xml -k k.pem | lacre encrypt -c k.pem | lacre decrypt -k k.pem | lacre verify -c k.pem";
    expect(readFileSync(BIN, "utf8")).toMatch(/^#!\/usr\/bin\/env node\n/);
    expect(shell(`lacre cert create --name x -q -o k.pem && ${steps}`)).toMatchObject({ status: 0, stderr: "" });
  });

  it("is quiet when its reader leaves, and fails when its output is lost", () => {
    write("large.xml", `<a>${"x".repeat(2_000_000)}</a>`);
    expect(shell("lacre c14n large.xml | head -c 3")).toMatchObject({ status: 0, stdout: "<a>", stderr: "" });
    expect(shell("lacre c14n large.xml >/dev/full")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^lacre: .*\n$/),
    });
  });

  it("gives one line for a folder or an endless device as input", () => {
    expect(shell("lacre c14n <.")).toMatchObject({ status: 2, stderr: expect.stringMatching(/^lacre: .*folder.*\n$/) });
    expect(shell("lacre c14n /dev/zero")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("limit-exceeded"),
    });
  });

  it.each(["lacre sign -k locked.pem in.xml", "cat in.xml | lacre sign -k locked.pem"])(
    "asks for a password without echo: %s",
    async (line) => {
      const { privateKey } = await identity("locked");
      write(
        "locked.pem",
        privateKey.export({ type: "pkcs8", format: "pem", cipher: "aes-256-cbc", passphrase: "señal42" }),
      );
      write("in.xml", "<a/>");
      const { code, screen } = await atTerminal(line, "Password for", "señal4x\x7F2\r");
      expect([code, screen]).toEqual([0, expect.stringContaining("SignatureValue")]);
      expect(screen).not.toContain("señal");
    },
  );

  it("takes a pasted message that is longer than a terminal's line", async () => {
    const xml = `<Response xmlns="urn:oasis:names:tc:SAML:2.0:protocol"${" ".repeat(9000)} ID="pasted"/>`;
    const { code, screen } = await atTerminal(
      "lacre saml inspect",
      "Paste",
      `${Buffer.from(xml).toString("base64")}\r\x04`,
    );
    expect([code, screen]).toEqual([0, expect.stringContaining("pasted")]);
  });

  it("runs the manual's SIAT session as it is written", async () => {
    const manual = readFileSync(new URL("../../docs/cli.md", import.meta.url), "utf8");
    write("venta.json", /```json\n(\{\n.*?)```/s.exec(manual)[1]);
    const child = spawn(process.execPath, [BIN, "siat", "sandbox", "-o", path("sandbox.json")], {
      env: { TMPDIR: folder },
    });
    await once(child.stderr, "data");
    const { status, stdout, stderr } = shell(
      `set -e; ${/```sh\n(export SIAT_SETTINGS.*?)```/s.exec(manual)[1].replaceAll("npx ", "")}`,
    );
    const piped = shell("cat venta.json | lacre siat issue -s sandbox.json");
    child.kill();
    expect(piped).toMatchObject({ status: 0, stderr: "" });
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/total of 37.50.*accepted.*VALID.*annulled/s);
  });

  it("prints the sandbox's settings, and stops cleanly on a signal", async () => {
    const child = spawn(process.execPath, [BIN, "siat", "sandbox", "--json"], { env: { TMPDIR: folder } });
    const [line] = await once(child.stdout, "data");
    write("printed.json", line);
    const status = shell("cat printed.json | lacre siat status -s -");
    child.kill("SIGTERM");
    expect(await once(child, "close")).toEqual([0, null]);
    expect(status.stdout).toContain("online");
  });
});
