// api/ lists each entry point's exports and types, so that a change to them shows in review. `npm run update` rewrites it.
import { readFileSync } from "node:fs";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { expect, it } from "vitest";
import { scratchFolder } from "./support/scratch.ts";
import { entryPoints, inRoot } from "./support/workspace.ts";

const scratch = scratchFolder();
const SILENT = { default: { logLevel: "none" } };

const publicEntryPoints = entryPoints.filter(({ isPublic }) => isPublic);

it.each(publicEntryPoints)(
  "the public API of $specifier is the one that is listed",
  async ({ folder, specifier, built }) => {
    const name = specifier.replace("@lacre/", "").replace("/", "-");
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
    const listing = declarations.replace(/^ *\/\/ .*\n/gm, "").trim();
    await expect(`# ${specifier}\n\n\`\`\`ts\n${listing}\n\`\`\`\n`).toMatchFileSnapshot(inRoot("api", `${name}.md`));
  },
);
