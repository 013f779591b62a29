// The whole of phase I for sectors 1 and 24, judged by the sandbox's own count.
import assert from "node:assert";
import { inShop } from "./command.ts";

/** The portal's table: by stage, how many cases need how many calls. IV and VIII are one request, so each gets both. */
const PORTAL = {
  I: [2, 1],
  II: [36, 50],
  III: [2, 100],
  IV: [4, 240],
  V: [14, 5],
  VI: [14, 10],
  "VI validation": [2, 70],
  VII: [4, 125],
  VIII: [4, 240],
  IX: [4, 10],
  "IX validation": [2, 20],
  XI: [4, 125],
};

export function run() {
  return inShop(async ({ sandbox, siat }) => {
    const { result, cost } = await siat("authorize", "--sectors", "1,24");
    const rowOf = ({ stage, operation }) => (operation.startsWith("validacion") ? `${stage} validation` : stage);
    const hasItsSize = ({ operation, puntoVenta, isFull }) =>
      operation !== "recepcionPaqueteFactura" || isFull === (puntoVenta === 1);
    for (const [row, [cases, calls]] of Object.entries(PORTAL)) {
      const filled = sandbox.cases().filter((each) => rowOf(each) === row && hasItsSize(each) && each.calls >= calls);
      assert.equal(filled.length, cases, `The filled cases of ${row}`);
    }
    console.log(
      `Phase I for sectors 1 and 24: ${result.done} counted calls of ${sandbox.requests().length}, ` +
        `${sandbox.invoices().length} documents, ${cost}.`,
    );
  });
}
