import { redisStore, ServiceProvider } from "@lacre/saml";
import { createTestIdentityProvider } from "@lacre/saml/testing";
import { createClient } from "redis";
import { beforeAll, expect, it } from "vitest";
import { describeWith, program } from "../support/requirements.ts";
import { scratchFolder } from "../support/scratch.ts";
import { freePort, processes } from "./processes.ts";

describeWith([program("redis-server")], "two processes that share a Redis", () => {
  const { folder } = scratchFolder();
  const { start, script } = processes();
  const sp = { entityId: "https://sp.example.org", acsUrl: "https://sp.example.org/acs" };
  const nameId = "user@example.org";
  let idp;
  let options;
  let url;
  let replicas;

  beforeAll(async () => {
    const port = await freePort();
    await start(
      "redis-server",
      ["--bind", "127.0.0.1", "--port", `${port}`, "--save", "", "--dir", folder],
      /Ready to accept/,
    );
    url = `redis://127.0.0.1:${port}`;
    idp = await createTestIdentityProvider();
    options = { ...sp, idp, allowUnsolicited: true };
    const replica = (library) =>
      script("test/saml/replica.ts", [library, url, JSON.stringify(options)], /Listening on (\d+)\./);
    replicas = (await Promise.all(["redis", "ioredis"].map(replica))).map((each) => `http://127.0.0.1:${each}`);
  });

  const respond = async (inResponseTo) => (await idp.createLoginResponse(sp, { nameId, inResponseTo })).xml;
  const ask = async (replica, body) => (await fetch(replica, body && { method: "POST", body })).text();
  const postToBoth = async (...bodies) =>
    (await Promise.all(replicas.map((each, index) => ask(each, bodies[index])))).sort();

  it("log in exactly once when one response is posted to both at once", async () => {
    for (let round = 0; round < 30; round++) {
      const inResponseTo = round % 3 === 2 ? undefined : await ask(replicas[round % 3]);
      const xml = await respond(inResponseTo);
      expect(await postToBoth(xml, xml)).toEqual(["saml-replay", nameId]);
    }
  });

  it("accept only one of two answers to the same request", async () => {
    const inResponseTo = await ask(replicas[0]);
    const answers = await Promise.all([1, 2].map(() => respond(inResponseTo)));
    expect(await postToBoth(...answers)).toEqual(["saml-unknown-request", nameId]);
  });

  it("keep a used assertion past its expiry but not for ever, and refuse logins without Redis", async () => {
    const client = await createClient({ url }).connect();
    const provider = new ServiceProvider({ ...options, store: redisStore(client, { prefix: "own:" }) });
    await provider.validateResponse(await respond());
    const [key] = await client.keys("own:*");
    const seconds = await client.ttl(key);
    await client.close();
    expect(seconds).toBeGreaterThan(5 * 60 + 60);
    expect(seconds).toBeLessThan(10 * 60);
    const attempt = provider.validateResponse(await respond());
    await expect(attempt).rejects.toMatchObject({ code: "saml-store-failed" });
  });
});
