import { expect, it } from "vitest";
import { COST_MULTIPLES, fuzz } from "./fuzz.ts";

it("a short seeded run of the fuzzer finds no fault, and reaches both outcomes of every target", async () => {
  const { counts, faults } = await fuzz({ seed: 1, rounds: 500 });
  expect(faults).toEqual([]);
  expect(Object.entries(counts).filter(([, { accepted, refused }]) => accepted === 0 || refused === 0)).toEqual([]);
});

// CPU is judged only by `npm run fuzz -- --cost`, since no test is timed.
it("a short seeded run over grown documents finds none that takes too much memory", async () => {
  const { counts, faults } = await fuzz({ seed: 1, rounds: 40, multiples: { memory: COST_MULTIPLES.memory } });
  expect(faults).toEqual([]);
  expect(Object.values(counts).map(({ memory }) => memory > 0)).toEqual([true, true, true, true, true]);
});
