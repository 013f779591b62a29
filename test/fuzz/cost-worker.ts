// Looks for input that costs far more for each byte than an ordinary document, by growing seeds and keeping the costliest.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { GCProfiler, getHeapStatistics } from "node:v8";
import { LacreError } from "@lacre/core";
import { costTargets, SIZE } from "./cost-targets.ts";
import { anyRecipe, anyStep, grow } from "./grow.ts";
import { choices } from "./mutate.ts";

const { folder, seed, seconds, rounds = Infinity, multiples } = JSON.parse(process.argv[2]);
const random = choices(seed);
const end = seconds ? Date.now() + seconds * 1000 : Infinity;

/** CPU time and the heap's peak growth, for each byte. A smaller input counts as half of SIZE: every call has fixed costs. */
async function measure(feed, xml) {
  writeFileSync(join(folder, "last-input"), xml);
  const inUse = () => getHeapStatistics().used_heap_size + getHeapStatistics().external_memory;
  const [before, profiler, start] = [inUse(), new GCProfiler(), process.cpuUsage()];
  profiler.start();
  const error = await feed(xml).then(
    () => undefined,
    (thrown) => thrown,
  );
  const { user, system } = process.cpuUsage(start);
  const samples = profiler.stop().statistics.map(({ beforeGC }) => beforeGC.heapStatistics);
  const peak = Math.max(inUse(), ...samples.map(({ usedHeapSize, externalMemory }) => usedHeapSize + externalMemory));
  const bytes = Math.max(Buffer.byteLength(xml), SIZE / 2);
  return { cpu: (user + system) / bytes, memory: (peak - before) / bytes, error };
}

/** Of several runs the quickest counts, since a compiler or a busy machine only ever adds time. */
async function remeasure(runs, feed, xml) {
  const results = [];
  while (results.length < runs) results.push(await measure(feed, xml));
  // A full collection in mid-run hides growth, so for memory the middle run counts.
  const memory = results.map((result) => result.memory).sort((a, b) => a - b)[runs >> 1];
  return { cpu: Math.min(...results.map(({ cpu }) => cpu)), memory, error: results[0].error };
}

/** A new recipe, or one of the costliest so far with a step added or replaced, often on an element near another step's. */
function nextRecipe(seeds, best) {
  if (best.length === 0 || random.below(3) > 0) return { seed: random.pick(seeds), steps: anyRecipe(random) };
  const { seed, steps } = random.pick(best);
  const near = Math.abs(random.pick(steps).element + random.below(5) - 2);
  const dropped = steps.length > 4 ? random.pick(steps) : random.pick([...steps, undefined, undefined]);
  return {
    seed,
    steps: [...steps.filter((step) => step !== dropped), anyStep(random, random.pick([near, undefined]))],
  };
}

const counts = {};
const searches = [];
for (const [name, target] of Object.entries(costTargets)) {
  for (let warming = 0; warming < 20; warming++) await target.feed(target.ordinary);
  const usual = await remeasure(9, target.feed, target.ordinary);
  if (usual.error) throw usual.error;
  const yardstick = `${Math.round(usual.cpu * 1000)} ns, ${Math.round(usual.memory)} B`;
  counts[name] = { yardstick, accepted: 0, refused: 0, cpu: 0, memory: 0, costliest: "" };
  searches.push({ name, ...target, usual, best: [] });
}

const faults = new Map();
function report(kind, problem, xml) {
  if (faults.has(kind)) return;
  const file = join(folder, `fault-${faults.size}`);
  writeFileSync(file, xml);
  faults.set(kind, `${problem}\n  ${file}`);
}

for (let round = 0; round < rounds && Date.now() < end; round++) {
  for (const { name, seeds, feed, usual, best } of searches) {
    const { seed, steps } = nextRecipe(seeds, best);
    const { xml, recipe } = grow(seed, steps, SIZE);
    const count = counts[name];
    let cost = await measure(feed, xml);
    // A record may be the compiler's or the machine's doing, so it must repeat.
    const isHigh = (kind) => cost[kind] / usual[kind] > Math.min(count[kind], multiples[kind] ?? Infinity);
    if (isHigh("cpu") || isHigh("memory")) cost = await remeasure(3, feed, xml);
    const [cpu, memory] = ["cpu", "memory"].map((kind) => Math.round((10 * cost[kind]) / usual[kind]) / 10);

    count[cost.error ? "refused" : "accepted"]++;
    if (cpu > count.cpu) count.costliest = recipe;
    Object.assign(count, { cpu: Math.max(count.cpu, cpu), memory: Math.max(count.memory, memory) });
    const shape = `${name}: ${recipe.replace(/\/\d+| ×\d+/g, "")}`;
    if (cost.error && !(cost.error instanceof LacreError))
      report(`${name}: ${cost.error}`, `${name}: ${cost.error.stack}`, xml);
    if (cpu > multiples.cpu || memory > multiples.memory) {
      report(shape, `${name}: ${cpu} times the CPU and ${memory} times the memory, by ${recipe}`, xml);
    } else {
      best.push({ seed, steps, score: Math.max(cpu, memory) });
      best.sort((a, b) => b.score - a.score).splice(12);
    }
    // Otherwise one family of recipes would fill the list for good.
    for (const kept of best) kept.score *= 0.99;
  }
}
writeFileSync(join(folder, "report.json"), JSON.stringify({ counts, faults: [...faults.values()] }));
