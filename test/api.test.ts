// api/ lists each entry point's exports and types, so that a change to them shows in review. `npm run update` rewrites it.
import { readFileSync } from "node:fs";
import { invoiceTable } from "@lacre/siat";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { expect, it } from "vitest";
import { TABLES } from "../packages/siat/src/invoice/tables/index.ts";
import { OPERATIONS } from "../packages/siat/src/soap/operations/index.ts";
import { scratchFolder } from "./support/scratch.ts";
import { entryPoints, inRoot } from "./support/workspace.ts";

const scratch = scratchFolder();
const SILENT = { default: { logLevel: "none" } };

const nameOf = (specifier) => specifier.replace("@lacre/", "").replace("/", "-");
const publicEntryPoints = entryPoints.filter(({ isPublic }) => isPublic);

/** An entry point's declarations, with the unexported ones that they refer to. */
function extract({ folder, specifier, built }) {
  const name = nameOf(specifier);
  const entry = inRoot("packages", folder, "dist", built.types);
  const compilerOptions = {
    module: "nodenext",
    target: "es2023",
    skipLibCheck: true,
    types: ["node"],
    typeRoots: [inRoot("node_modules/@types")],
  };
  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder: inRoot("packages", folder),
      mainEntryPointFilePath: entry,
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: scratch.folder,
        reportTempFolder: scratch.path("temporary"),
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: SILENT, tsdocMessageReporting: SILENT },
      newlineKind: "lf",
    },
    configObjectFullPath: undefined,
    packageJsonFullPath: inRoot("packages", folder, "package.json"),
  });
  const { errorCount } = Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => Object.assign(message, { handled: true }),
  });
  expect(errorCount).toBe(0);
  const [, declarations] = /```ts\n(.*)```/s.exec(readFileSync(scratch.path(`${name}.api.md`), "utf8"));
  return (
    declarations
      .replace(/^ *\/\/ .*\n|^import .*\n/gm, "")
      // The tables from which SIAT's types follow are listed in a few lines each, by the tests below.
      .replace(/^const (\w+_(?:OPERATIONS|V2|V3)): .*\n(?: .*\n)*\}.*\n/gm, "const $1: Table;\n")
      .trim()
      .split(/\n\n+(?=\S)/)
  );
}

const mainListings = new Map();

it.each(publicEntryPoints)("the public API of $specifier is the one that is listed", async (entry) => {
  const main = entryPoints.find(({ folder }) => folder === entry.folder);
  if (!mainListings.has(main)) mainListings.set(main, extract(main));
  const inMain = mainListings.get(main);
  const isOwn = (declaration) => !inMain.includes(declaration) && !inMain.includes(`export ${declaration}`);
  const listing = (entry.subpath === "." ? inMain : extract(entry).filter(isOwn)).join("\n");
  const text = `# ${entry.specifier}\n\n\`\`\`ts\n${listing}\n\`\`\`\n`;
  await expect(text).toMatchFileSnapshot(inRoot("api", `${nameOf(entry.specifier)}.md`));
});

/** What `fields` has and lacks, beside `base`. */
function difference(fields, base) {
  const added = fields.filter((field) => !base.includes(field)).map((field) => `+${field}`);
  return [...added, ...base.filter((field) => !fields.includes(field)).map((field) => `-${field}`)].join(" ");
}

/** Each of `lists` in full or, where that is shorter, as its difference from an earlier one. */
function linesOf(lists) {
  return lists.map(([name, fields], index) => {
    const forms = lists.slice(0, index).map(([other, base]) => `as ${other} ${difference(fields, base)}`.trim());
    const [shortest] = [fields.join(" "), ...forms].toSorted((a, b) => a.length - b.length);
    return `${`${name}: ${shortest}`.trim().replace(/(.{80,}?) /g, "$1\n    ")}\n`;
  });
}

const page = (title, legend, lists) => `# ${title}\n\n${legend}\n\n\`\`\`text\n${linesOf(lists).join("")}\`\`\`\n`;

it("the fields of SIAT's operations are the ones that are listed", async () => {
  const flatten = (shape, prefix = "") =>
    Object.entries(shape).flatMap(([name, kind]) => {
      if (typeof kind !== "object") return `${prefix}${name}:${kind}`;
      return Array.isArray(kind) ? flatten({ [`${name}[]`]: kind[0] }, prefix) : flatten(kind, `${prefix}${name}.`);
    });
  const lists = Object.entries(OPERATIONS).flatMap(([name, { request, reply, states, answers }]) => [
    [`${name}.request`, flatten(request?.[1] ?? {})],
    [
      `${name}.reply`,
      [...flatten(reply[1]), ...Object.values({ ...states, ...answers }).map((each) => `status=${each}`)],
    ],
  ]);
  const legend = "`SiatRequest` and `SiatResult` follow from these. `?` marks what may be left out.";
  await expect(page("SIAT's operations", legend, lists)).toMatchFileSnapshot(inRoot("api/siat-operations.md"));
});

it("the fields of SIAT's sectors are the ones that are listed", async () => {
  const describe = (fields, asText = []) =>
    Object.entries(fields).map(([name, { kind, presence }]) => {
      const type = asText.includes(name) ? "" : { integer: "#", dateTime: "@" }[kind];
      return `${name}${type ?? ""}${{ required: "", nillable: "?" }[presence] ?? "="}`;
    });
  const lists = Object.entries(TABLES).flatMap(([generation, tables]) =>
    Object.keys(tables).flatMap((sector) => {
      const { cabecera, lines, asText } = invoiceTable(generation, Number(sector));
      const parts = Object.entries(lines).map(([name, { fields }]) => [
        `${generation}.${sector}.${name}`,
        describe(fields),
      ]);
      return [[`${generation}.${sector}.cabecera`, describe(cabecera, asText)], ...parts];
    }),
  );
  const legend =
    "`InvoiceInput` and `Invoice` follow from these. `#` is read back as a number, `@` takes a Date, `?` may be nil, and `=` is\nfilled in if left out.";
  await expect(page("SIAT's sectors", legend, lists)).toMatchFileSnapshot(inRoot("api/siat-sectors.md"));
});
