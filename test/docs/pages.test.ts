import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { scratchFolder } from "../support/scratch.ts";
import { typeErrorsIn } from "../support/type-check.ts";
import { inRoot, packages, readText } from "../support/workspace.ts";

const manual = readdirSync(inRoot("docs")).map((name) => `docs/${name}`);
const pages = [
  "README.md",
  "CONTRIBUTING.md",
  "SECURITY.md",
  "examples/saml-login/README.md",
  ...manual,
  ...packages.map(({ folder }) => `packages/${folder}/README.md`),
];
const scratch = scratchFolder();

it("every TypeScript example in the docs type-checks against the built packages", () => {
  const files = pages.flatMap((page) =>
    [...readText(page).matchAll(/^```ts\n([\s\S]*?)^```/gm)].map(([, code], index) =>
      // The README imports from the one package that a git install gives.
      scratch.write(
        `${page.replaceAll("/", "-")}-${index}.mts`,
        `${code.replaceAll('from "lacre/', 'from "@lacre/')}export {};`,
      ),
    ),
  );
  expect(files.length).toBeGreaterThan(pages.length);
  expect(typeErrorsIn(scratch, files)).toEqual(["", 0]);
});

it("every link between pages leads to a file and a heading", () => {
  const anchorsOf = (page) =>
    (readText(page).match(/(?<=^#+ ).*/gm) ?? []).map((title) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\d _-]/gu, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) =>
    [...readText(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(inRoot(target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

it("the README leads to every page of the manual", () => {
  const indexes = readText("README.md") + readText("docs/siat.md").replaceAll("](", "](docs/");
  expect(manual.filter((page) => !indexes.includes(`](${page})`))).toEqual([]);
});
