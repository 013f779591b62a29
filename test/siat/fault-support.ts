import { fork } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

/** Mulberry32. The same seed gives the same weather and the same traps. */
export function seeded(seed) {
  let state = seed;
  const below = (count) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) % count;
  };
  return { below, pick: (choices) => choices[below(choices.length)] };
}

const KILLED = Symbol("killed");

/** A child process that is started again whenever it has been killed. `kills` gets the point of each death. */
export class Till {
  #settings;
  #kills;
  #running;
  #requests = 0;

  constructor(settings, kills) {
    this.#settings = settings;
    this.#kills = kills;
  }

  get skewMs() {
    return this.#settings.skewMs;
  }

  /** Asks again after each death, as an application would. */
  async ask(task, detail) {
    for (;;) {
      this.#running ??= this.#start();
      const { child, answers, ended } = this.#running;
      const id = ++this.#requests;
      const answer = new Promise((resolve) => answers.set(id, resolve));
      child.send({ id, task, detail }, () => {});
      const result = await Promise.race([answer, ended]);
      if (result !== KILLED) return result;
    }
  }

  /** Changes the machine's clock or line, also for the processes to come. */
  async set(changes) {
    this.#settings = { ...this.#settings, ...changes };
    if (this.#running) await this.ask("set", changes);
  }

  async kill() {
    const running = this.#running;
    running?.child.kill("SIGKILL");
    await running?.ended;
  }

  /** Closing the channel is all that it gets: with its issuer still open, it has to end by itself. */
  async release() {
    const { child } = this.#running;
    this.#running = undefined;
    const exited = once(child, "exit");
    child.disconnect();
    return (await exited)[0];
  }

  #start() {
    const child = fork(fileURLToPath(new URL("fault-till.mjs", import.meta.url)), {
      execArgv: [],
      env: { ...process.env, TILL: JSON.stringify(this.#settings) },
      silent: true,
    });
    const answers = new Map();
    const output = { stdout: "", stderr: "" };
    for (const stream of ["stdout", "stderr"]) {
      child[stream].on("data", (text) => {
        output[stream] += text;
      });
    }
    child.on("message", ({ id, result }) => answers.get(id)(result));
    const ended = once(child, "close").then(([code, signal]) => {
      this.#running = undefined;
      if (signal !== "SIGKILL") throw new Error(`A till ended with ${code ?? signal}:\n${output.stderr}`);
      this.#kills.push(output.stdout || "from outside");
      return KILLED;
    });
    // It is reported by whichever request is waiting.
    ended.catch(() => {});
    return { child, answers, ended };
  }
}
