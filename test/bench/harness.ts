const ROUNDS = 31;
const BATCH_MS = 60;
const WARM_UP_MS = 2000;
/** V8 compiles a function that runs once a call only after thousands of calls, and its CPU time would count. */
const WARM_UP_CALLS = 15_000;

/** Other work on the machine only ever adds time, and on a shared one it can double most samples. */
const lowerQuartile = (values) => values.toSorted((a, b) => a - b)[values.length >> 2];

/** Of all this process's threads, so that garbage collection on the side counts. Other processes' load hardly does. */
function cpuMilliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Makes a contender of a function: something that runs `count` times and gives the milliseconds that took. */
export const timed =
  (run, clock = cpuMilliseconds) =>
  async (count) => {
    const start = clock();
    for (let index = 0; index < count; index++) await run();
    return clock() - start;
  };

export const onTheWall = (run) => timed(run, () => performance.now());

/** Each contender's milliseconds a call. They take turns, so a busy moment on the machine hits all alike. */
export async function race(contenders, rounds = ROUNDS, warmUp = WARM_UP_MS) {
  const entries = [];
  for (const [name, batch] of Object.entries(contenders)) {
    let count = 1;
    const least = batch.warmUp ?? warmUp;
    for (
      let elapsed = 0, calls = 0;
      elapsed < least || (calls < WARM_UP_CALLS && elapsed < 6 * least && count > 20);
    ) {
      const time = await batch(count);
      calls += count;
      elapsed += time;
      count = Math.min(count * 4, Math.ceil((BATCH_MS * count) / time));
    }
    entries.push({ name, batch, count, samples: [] });
  }
  for (let round = 0; round < rounds; round++) {
    for (const { batch, count, samples } of entries) samples.push((await batch(count)) / count);
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, lowerQuartile(samples)]));
}

export const figure = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3));

/** Prints each time. Beside a peer's stand the times of Lacre's own contenders over it. */
export function report(work, times) {
  const own = Object.keys(times).filter((name) => name.startsWith("Lacre"));
  console.log(work);
  for (const [name, time] of Object.entries(times)) {
    const ratios = own.includes(name) ? [] : own.map((each) => `${each} takes ${figure(times[each] / time)}×`);
    console.log(`  ${name.padEnd(18)}${figure(time).padStart(8)} ms   ${ratios.join("; ")}`.trimEnd());
  }
}

export function sizeOf(content) {
  const bytes = Buffer.byteLength(content);
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} KB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
