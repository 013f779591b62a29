import { beforeAll, expect, it } from "vitest";
import { opensslWorkshop } from "../core/openssl.ts";
import { describeWith, program, shared } from "../support/requirements.ts";
import { scratchFolder } from "../support/scratch.ts";
import { coreJobs } from "./core-jobs.ts";
import { documentJobs } from "./document-jobs.ts";
import { encryptionJobs } from "./encryption-jobs.ts";
import { gapsOf } from "./gaps.ts";
import { run as runOnNode } from "./program/main.js";
import { read, write } from "./program/wire.js";
import { RUNTIMES } from "./runtimes.ts";
import { signatureJobs } from "./signature-jobs.ts";
import { vectorJobs } from "./vector-jobs.ts";

const asBuffer = (binary) => Buffer.from(binary, "latin1");
const gist = ({ code, result }) => code ?? write(result);

// A job is { id, needs, call }. It must give what Node gives, or pass its `check` if its result is random.
describeWith([shared, program("openssl")], "the same jobs on every platform", () => {
  const workshop = opensslWorkshop();
  let jobs, calls;

  beforeAll(async () => {
    const own = await Promise.all([coreJobs(workshop), signatureJobs(), encryptionJobs(), documentJobs()]);
    const all = [...own.flat().map((job) => ({ ...job, isOwn: true, needs: job.needs ?? [] })), ...vectorJobs()];
    calls = write(all.map(({ call }) => call));
    jobs = read(await runOnNode(calls), asBuffer).map((onNode, index) => ({ ...all[index], onNode }));
  }, 300_000);

  it("Node refuses only the jobs that are meant to be refused", () => {
    const surprises = jobs.filter(({ isOwn, code, onNode }) =>
      isOwn ? onNode.code !== code : onNode.code?.startsWith("crash"),
    );
    expect(surprises.map(({ id, onNode }) => [id, onNode.code, onNode.message])).toEqual([]);
    expect(jobs.filter(({ isOwn, onNode }) => !isOwn && !onNode.code).length).toBeGreaterThan(500);
  });

  for (const { name, column, needs, run } of RUNTIMES) {
    describeWith([needs], name, () => {
      const scratch = scratchFolder();
      let done, skipped;

      beforeAll(async () => {
        const outcomes = read(await run(calls, scratch), asBuffer);
        const all = jobs.map((job, index) => ({ ...job, outcome: outcomes[index] }));
        skipped = all.filter(
          ({ outcome, onNode }) => outcome.code === "unsupported-algorithm" && onNode.code !== outcome.code,
        );
        done = all.filter((job) => !skipped.includes(job));
      }, 300_000);

      it("reads, verifies, decrypts and refuses just as Node does", () => {
        const differing = done.filter(({ check, outcome, onNode }) =>
          check ? outcome.code : gist(outcome) !== gist(onNode),
        );
        expect(differing.map(({ id, outcome }) => [id, outcome.code, outcome.message])).toEqual([]);
      });

      it("makes what Node verifies and decrypts", async () => {
        const made = done.filter(({ check, outcome }) => check && !outcome.code);
        for (const { id, check, outcome } of made)
          await expect((async () => check(outcome.result))(), id).resolves.not.toThrow();
        expect(made.length).toBeGreaterThan(90);
      });

      it("lacks what the manual says, and nothing else", async ({ annotate }) => {
        const gaps = gapsOf(column);
        const isExcused = ({ needs }) => gaps.some(({ covers }) => covers(needs));
        const describe = ({ id, outcome }) => [id, outcome.message];
        expect(skipped.filter((job) => !isExcused(job)).map(describe)).toEqual([]);
        const wasTried = ({ outcome, code }) => !outcome.code || code === "decryption-failed";
        expect(done.filter((job) => wasTried(job) && isExcused(job)).map(describe)).toEqual([]);
        for (const { label, covers } of gaps) {
          const count = skipped.filter(({ needs }) => covers(needs)).length;
          expect(count, label).toBeGreaterThan(0);
          await annotate(`${count} of ${jobs.length} jobs skipped: ${label}`);
        }
      });
    });
  }
});
