import { beforeAll, expect, it } from "vitest";
import { scratchFolder } from "../support/scratch.ts";
import { entryPoints, inRoot, readText } from "../support/workspace.ts";
import { expectLoadable, expectTyped, tool } from "./consumer.ts";
import { installedProject } from "./installed.ts";

const scratch = scratchFolder();
let project;

beforeAll(() => {
  project = installedProject(scratch.path("project"));
});

const specifiers = entryPoints.filter(({ isPublic }) => isPublic).map(({ specifier }) => specifier.slice(1));

it("gives every entry point under lacre/, to import, require and Jest", () => expectLoadable(project, specifiers));

it("has types for every kind of TypeScript project", () => expectTyped(project, specifiers));

it("gives a class one type, whether it was imported or required", () => {
  project.write(
    "mixed.cts",
    `import type { ServiceProvider } from "lacre/saml";
    export const load = async (): Promise<typeof ServiceProvider> => (await import("lacre/saml")).ServiceProvider;`,
  );
  const types = ["--types", "node", "--typeRoots", inRoot("node_modules/@types")];
  project.run(inRoot("node_modules/.bin/tsc"), "--noEmit", "--strict", "--module", "node16", ...types, "mixed.cts");
});

it("passes Are The Types Wrong", () => {
  // Unpacked by hand, because packing would run the package's own set-up.
  project.run("tar", "-czhf", "lacre.tgz", "-C", "node_modules", "--transform", "s/^lacre/package/", "lacre");
  project.run(tool("attw"), "lacre.tgz", "--no-definitely-typed");
});

it("gives the command", () => {
  const lacre = (...args) => project.run("node_modules/.bin/lacre", ...args);
  project.write("a.xml", "<a  b='1'/>");
  expect(lacre("c14n", "a.xml")).toBe('<a b="1"></a>');
});

it("runs the main job: a SAML login, and invoices through an outage", () => {
  project.write("package.json", '{ "type": "module" }');
  for (const name of ["decrypt-assertion", "submit-invoice", "survive-outage", "sale"]) {
    project.write(`${name}.ts`, readText("examples", `${name}.ts`));
  }
  const example = (name) => project.run(inRoot("node_modules/.bin/tsx"), `${name}.ts`);
  expect(example("decrypt-assertion")).toContain("Decrypted and verified: user@example.org");
  expect(example("submit-invoice")).toContain("908 VALIDADA");
  expect(example("survive-outage")).toContain("it holds invoices 1, 2, 3");
});
