import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { beforeAll, describe, expect, it } from "vitest";
import { scratchFolder } from "../support/scratch.ts";
import { entryPoints, inRoot, packages } from "../support/workspace.ts";
import { emptyProject, expectLoadable, expectTyped, run, tool } from "./consumer.ts";

const scratch = scratchFolder();
const tarballOf = ({ folder, version }) => scratch.path(`lacre-${folder}-${version}.tgz`);

const KEYS = 'const keys = await (await import("@lacre/core")).createSelfSignedCertificate({ commonName: "Test" });';

/** A little real work for each package, which also reaches what it loads lazily. Each returns "ok". */
const JOBS = {
  core: 'const kek = Buffer.alloc(16); return lacre.aesKeyUnwrap(kek, lacre.aesKeyWrap(kek, kek)).length === 16 && "ok";',
  xml: 'return (await import("@lacre/xml/query")).selectText(lacre.parseXml("<a>ok</a>"), "/a");',
  xmldsig: `${KEYS} const signed = await lacre.sign("<a>ok</a>", { ...keys, position: { lastIn: "/a" } });
    await import("@lacre/xmldsig/xml-crypto");
    return (await lacre.verify(signed, { keys: [keys.certificate] })).references[0].element.textContent;`,
  xmlenc: `${KEYS} const encrypted = await lacre.encryptBytes(Buffer.from("ok"), { recipients: [keys.certificate] });
    await import("@lacre/xmlenc/xml-encryption");
    return String(Buffer.from(await lacre.decryptBytes(encrypted, { keys: [keys.privateKey] })));`,
  xades: `${KEYS} const signed = await lacre.signXades("<a/>", keys);
    return (await lacre.verifyXades(signed, { keys: [keys.certificate] })).signingTime && "ok";`,
  saml: `${KEYS} const idp = { entityId: "urn:idp", certificates: [keys.certificate] };
    const metadata = await new lacre.ServiceProvider({ entityId: "ok", acsUrl: "https://sp.example.org/", idp }).createMetadata();
    return (await lacre.parseMetadata(metadata)).entities[0].entityId;`,
  siat: `const sandbox = await (await import("@lacre/siat/sandbox")).startSandbox({ generation: "v2" });
    const { codigo } = await new lacre.SiatClient({ ...sandbox.account, baseUrl: sandbox.url }).cuis();
    await Promise.all([sandbox.close(), lacre.packInvoices(["<a/>"]), import("@lacre/siat/pdf"), import("@lacre/siat/postgres")]);
    return codigo && "ok";`,
};

let instructions;

beforeAll(() => {
  instructions = run(inRoot(), "node", "scripts/pack.mjs", scratch.folder);
});

describe.each(packages)("the tarball of $name", (manifest) => {
  const { folder, name } = manifest;
  let project;
  beforeAll(() => {
    project = emptyProject(scratch.path(folder));
    project.run("sh", "-c", instructions.split(`# ${name}\n`)[1].split("\n")[0]);
  });

  it("is clean under publint, and has a README and the licence", () => {
    run(scratch.folder, tool("publint"), "run", tarballOf(manifest), "--strict");
    expect(readdirSync(join(project.folder, "node_modules", name))).toEqual(
      expect.arrayContaining(["README.md", "LICENSE"]),
    );
  });

  if (folder === "cli") {
    it("gives the command", () => {
      project.write("a.xml", "<a  b='1'/>");
      expect(project.run("node_modules/.bin/lacre", "c14n", "a.xml")).toBe('<a b="1"></a>');
    });
    return;
  }

  const specifiers = entryPoints
    .filter((entry) => entry.folder === folder && entry.isPublic)
    .map(({ specifier }) => specifier);

  it("loads by import, by require and in Jest", () => expectLoadable(project, specifiers));

  it("has types for every kind of TypeScript project, and passes Are The Types Wrong", () => {
    expectTyped(project, specifiers);
    project.run(tool("attw"), tarballOf(manifest), "--no-definitely-typed");
  });

  it("does its job in Jest", () => {
    const job = JOBS[folder].replaceAll("import(", "require(");
    const test = `test("job", async () => expect(await (async () => { ${job} })()).toBe("ok"), 60000);`;
    project.write("job.test.js", `const lacre = require("${name}"); ${test}`);
    project.run(tool("jest"), "job.test.js");
  });

  it.each(["cjs", "esm"])("works as it is, and bundled by esbuild as %s", (format) => {
    project.write(
      "job.mjs",
      `import * as lacre from "${name}"; (async () => { ${JOBS[folder]} })().then(console.log);`,
    );
    expect(project.run("node", "job.mjs")).toBe("ok\n");
    // Out of reach of node_modules, so that the bundle must stand alone.
    const outfile = scratch.path(`${folder}-bundle.${format === "cjs" ? "cjs" : "mjs"}`);
    buildSync({
      entryPoints: [join(project.folder, "job.mjs")],
      bundle: true,
      platform: "node",
      format,
      outfile,
    });
    expect(run(scratch.folder, "node", outfile)).toBe("ok\n");
  });

  if (folder === "core") {
    it("pulls in no XML, HTTP or database code", () => {
      const lockfile = JSON.parse(readFileSync(join(project.folder, "package-lock.json"), "utf8"));
      expect(Object.keys(lockfile.packages)).toEqual([
        "",
        ...["@lacre/core", "@noble/ciphers", "@noble/curves", "@noble/hashes", "node-forge"].map(
          (each) => `node_modules/${each}`,
        ),
      ]);
    });
  }
});
