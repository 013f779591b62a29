import { execFileSync } from "node:child_process";
import { redisStore } from "@lacre/saml";
import { Cluster, Redis } from "ioredis";
import { createClient, createClientPool, createCluster, createSentinel } from "redis";
import { createClient as createClient4, createCluster as createCluster4 } from "redis-4";
import { beforeAll, expect, it, vi } from "vitest";
import { forgetfulProvider, requestId, response, site } from "../support/logins.ts";
import { describeWith, program } from "../support/requirements.ts";
import { scratchFolder } from "../support/scratch.ts";
import { freePort, processes } from "./processes.ts";

const host = "127.0.0.1";

describeWith([program("redis-server"), program("redis-cli")], "a Redis store", () => {
  const { folder, write } = scratchFolder();
  const { start } = processes();
  const cli = (port, ...args) => execFileSync("redis-cli", ["-h", host, "-p", port, ...args].map(String)).toString();
  const ports = {};

  async function server(settings = "", ...flags) {
    const port = await freePort();
    const file = write(`${port}.conf`, `bind ${host}\nport ${port}\ndir ${folder}\n${settings}\n`);
    await start("redis-server", [file, ...flags], /Ready to accept|\+monitor/);
    return port;
  }

  beforeAll(async () => {
    ports.single = await server('save ""');
    ports.sentinel = await server(`sentinel monitor main ${host} ${ports.single} 1`, "--sentinel");
    const nodes = [];
    for (const slots of [
      [0, 8191],
      [8192, 16383],
    ]) {
      const bus = await freePort();
      const port = await server(`save ""\ncluster-enabled yes\ncluster-port ${bus}\ncluster-config-file nodes-${bus}`);
      cli(port, "cluster", "addslotsrange", ...slots);
      nodes.push({ port, bus });
    }
    cli(nodes[0].port, "cluster", "meet", host, nodes[1].port, nodes[1].bus);
    const isUp = () => nodes.map(({ port }) => expect(cli(port, "cluster", "info")).toContain("cluster_state:ok"));
    await vi.waitFor(isUp, { timeout: 60_000, interval: 250 });
    ports.cluster = nodes[0].port;
  });

  const at = (name) => ({ host, port: ports[name] });
  const sentinel = () => createSentinel({ name: "main", sentinelRootNodes: [at("sentinel")] });
  const CLIENTS = {
    "node-redis": [() => createClient({ socket: at("single") })],
    "node-redis's pool": [() => createClientPool({ socket: at("single") })],
    "node-redis's legacy()": [() => createClient({ socket: at("single") }), (client) => client.legacy()],
    "node-redis's Cluster": [() => createCluster({ rootNodes: [{ socket: at("cluster") }] })],
    "node-redis's Sentinel": [sentinel],
    "a lease from node-redis's Sentinel": [sentinel, (client) => client.acquire()],
    "node-redis 4": [() => createClient4({ socket: at("single") })],
    "node-redis 4 in legacyMode": [() => createClient4({ socket: at("single"), legacyMode: true })],
    "node-redis 4's Cluster": [() => createCluster4({ rootNodes: [{ socket: at("cluster") }] })],
    ioredis: [() => new Redis({ ...at("single"), lazyConnect: true })],
    "ioredis's Cluster": [() => new Cluster([at("cluster")], { lazyConnect: true })],
    "ioredis's Sentinel": [() => new Redis({ name: "main", sentinels: [at("sentinel")], lazyConnect: true })],
  };
  const close = (client) => (client.destroy ?? client.disconnect).call(client);

  it.each(Object.keys(CLIENTS))("accepts each login once through %s", async (name) => {
    const [create, adapt = (client) => client] = CLIENTS[name];
    const client = create();
    await client.connect();
    const store = redisStore(await adapt(client), { prefix: `${name}:`, timeoutSeconds: 60 });
    // These keys fall to both nodes of the cluster.
    for (const key of "abcdefgh") {
      const [add, take] = [() => store.add("request", key, 60_000), () => store.take("request", key)];
      expect([await add(), await add(), await take(), await take()]).toEqual([true, false, true, false]);
    }
    const xml = await response({ sp: site });
    const logIn = () => forgetfulProvider({ store }).validateResponse(xml, { requestId });
    expect((await logIn()).nameId).toBe("user@example.org");
    await expect(logIn()).rejects.toMatchObject({ code: "saml-replay" });
    await close(client);
  });

  it("fails a login at its own time limit while Redis is down, where the clients would wait", async () => {
    const port = await server('save ""');
    const socket = { host, port };
    const clients = [createClient({ socket }), createClient4({ socket, legacyMode: true })];
    clients.push(new Redis({ ...socket, lazyConnect: true, maxRetriesPerRequest: null }));
    for (const client of clients) await client.on("error", () => {}).connect();
    cli(port, "shutdown", "nosave");
    await vi.waitFor(() => expect(clients.some((each) => each.isReady || each.status === "ready")).toBe(false), 60_000);
    const xml = await response({ sp: site });
    for (const client of clients) {
      const sp = forgetfulProvider({ store: redisStore(client, { timeoutSeconds: 0.2 }) });
      const failure = { code: "saml-store-failed", message: "Redis did not answer within 0.2 s." };
      await expect(sp.validateResponse(xml, { requestId })).rejects.toMatchObject(failure);
      await close(client);
    }
  });
});
