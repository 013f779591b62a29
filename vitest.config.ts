import { defineConfig } from "vitest/config";
import { entryPoints } from "./test/support/workspace.ts";

// Each public entry point leads to its source, so that a test fails at a line of TypeScript.
const alias = entryPoints.map(({ specifier, source }) => ({ find: new RegExp(`^${specifier}$`), replacement: source }));

// Time-outs are only there to end a hang: no test measures time.
const project = (
  name: string,
  include: string,
  timeout: number,
  settings: { exclude?: string[]; globalSetup?: string } = {},
) => ({
  resolve: { alias },
  test: {
    name,
    include: [include],
    exclude: ["**/node_modules/**", ...(settings.exclude ?? [])],
    globalSetup: settings.globalSetup,
    testTimeout: timeout,
    hookTimeout: timeout,
  },
});

export default defineConfig({
  test: {
    // Many tests wait on another process, so the spare core that Vitest leaves by default is wasted.
    maxWorkers: "100%",
    projects: [
      project("unit", "packages/*/test/**/*.test.ts", 120_000),
      project("integration", "test/**/*.test.ts", 120_000, { exclude: ["test/install/**"] }),
      project("install", "test/install/*.test.ts", 600_000, { globalSetup: "test/install/install-once.ts" }),
    ],
  },
});
