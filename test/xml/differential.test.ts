import { expect, it } from "vitest";
import { describeWith, program } from "../support/requirements.ts";
import { scratchFolder } from "../support/scratch.ts";
import { compare } from "./differential/compare.ts";

describeWith([program("xmllint")], "on generated and damaged documents", () => {
  const { folder } = scratchFolder();

  // Each batch has another of the three canonicalizations.
  it.each([0, 500, 1000])(
    "agrees with saxes and xmllint, and with itself without span copying, from seed %i",
    (seed) => {
      const tally = new Map();
      expect(compare(seed, 500, { tally, folder, isThorough: true })).toEqual([]);
      expect(tally.get("malformed")).toBeGreaterThan(2000);
      expect(tally.get("canonical forms from xmllint")).toBeGreaterThan(900);
    },
  );
});
