import { setTimeout as sleep } from "node:timers/promises";
import { saleOf } from "../../packages/siat/test/issuer-sales.ts";

export const BUYERS_AT_ONCE = 4;
const CALM_SALES = 5;

const WEATHER = [
  "refuse",
  "hang",
  "drop-reply",
  "delay",
  "http-503",
  "hang-reply",
  "internal-error",
  "cut-reply",
  "fault",
];
const RECOVERY_CALLS = [
  "cufd",
  "registroEventoSignificativo",
  "recepcionPaqueteFactura",
  "validacionRecepcionPaqueteFactura",
];
const SALE_TRAPS = ["signing", "after recepcionFactura", "issued", "before recepcionFactura"];
export const RECOVERY_TRAPS = [
  "after recepcionPaqueteFactura",
  "after registroEventoSignificativo",
  "before recepcionPaqueteFactura",
  "accepted",
  "after cufd",
  "online",
  "before registroEventoSignificativo",
  "after validacionRecepcionPaqueteFactura",
  "after verificacionEstadoFactura",
];

/** The shop's own system: it rings up sales at the tills, and remembers what each buyer was told. */
export class Trade {
  sales = [];
  answers = [];
  cancelled = new Set();
  /** The codes of the errors that the present fault may cause. Any other fails the test. */
  expected = [];

  constructor(sandbox, tills, random) {
    Object.assign(this, { sandbox, tills, random });
  }

  everyTill(task, detail) {
    return Promise.all(this.tills.map((till) => this.ask(till, task, detail)));
  }

  setTills(changes) {
    return Promise.all(this.tills.map((till) => till.set(changes)));
  }

  async ask(till, task, detail) {
    const answer = await till.ask(task, detail);
    if (answer?.error && !this.expected.includes(answer.error.code))
      throw new Error(`${task} failed: ${answer.error.stack}`);
    return answer;
  }

  /** Gives each new sale with the answers that it got. */
  sell(count) {
    const { random } = this;
    const sales = Array.from({ length: count }, (_, index) => ({
      sale: saleOf("v3", `venta-${this.sales.length + index + 1}`, { sector: random.below(12) === 0 ? 2 : 1 }),
      isWithdrawn: random.below(15) === 0,
    }));
    this.sales.push(...sales);
    return this.ringUp(sales);
  }

  async ringUp(sales) {
    const { random, tills, sandbox } = this;
    // A tenth are rung up twice at once, as by a double click.
    const visits = sales.map((each) => ({
      ...each,
      at: Array.from({ length: random.below(10) === 0 ? 2 : 1 }, () => random.pick(tills)),
    }));
    const queue = visits.values();
    const serveBuyers = async () => {
      for (const visit of queue) {
        const { key } = visit.sale;
        visit.from = sandbox.now();
        visit.answers = await Promise.all(visit.at.map((till) => this.ask(till, "issue", visit.sale)));
        visit.to = sandbox.now();
        const invoices = visit.answers.flatMap((answer) => (answer.error ? (answer.error.invoice ?? []) : answer));
        this.answers.push(...invoices.map((invoice) => ({ key, ...invoice })));
        // A sale is cancelled once, so a restore that forgot the wish would leave it valid.
        if (!visit.isWithdrawn || invoices.length === 0 || this.cancelled.has(key)) continue;
        if (!(await this.ask(visit.at[0], "cancel", key)).error) this.cancelled.add(key);
      }
    };
    await Promise.all(Array.from({ length: BUYERS_AT_ONCE }, serveBuyers));
    return visits;
  }

  /** Calm sales, an outage, a kill from outside, and a recovery that overlaps more sales. */
  async spell(turn, count) {
    const { sandbox, tills, random } = this;
    const cycle = (list) => list[turn % list.length];
    await this.everyTill("ready");
    await random.pick(tills).ask("setTrap", { point: cycle(SALE_TRAPS), after: 0 });
    await this.sell(CALM_SALES);

    await sandbox.fail(cycle(WEATHER));
    const [victim, delayMs] = [random.pick(tills), random.below(80)];
    await victim.ask("ready");
    await Promise.all([this.sell(count - 2 * CALM_SALES), sleep(delayMs).then(() => victim.kill())]);
    await sandbox.comeBack();

    await sandbox.fail("drop-reply", { operation: random.pick(RECOVERY_CALLS), times: random.below(2) + 1 });
    sandbox.holdPackages(random.below(3));
    const recovering = [random.pick(tills), random.pick(tills)];
    for (const till of recovering) await till.ask("setTrap", { point: cycle(RECOVERY_TRAPS), after: 0 });
    await Promise.all([...recovering.map((till) => this.ask(till, "recover")), this.sell(CALM_SALES)]);
    await sandbox.comeBack();
    await this.everyTill("setTrap", undefined);
  }
}
