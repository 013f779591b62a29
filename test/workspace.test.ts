import { expect, it } from "vitest";
import { manifests } from "../scripts/manifests.mjs";
import { readText } from "./support/workspace.ts";

it.each(manifests)(
  "%s/package.json has every entry point and dependency, as `npm run update` writes them",
  (folder, expected) => {
    // As text, because the order of conditions matters.
    expect(JSON.stringify(JSON.parse(readText(folder, "package.json")), null, 2)).toBe(
      JSON.stringify(expected, null, 2),
    );
  },
);

it("the lockfile names no registry", () => {
  expect(readText("pnpm-lock.yaml")).not.toMatch(/https?:\/\/|tarball:/);
});
