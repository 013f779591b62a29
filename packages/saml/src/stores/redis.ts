import { LacreError } from "@lacre/core";
import { is, readOptions } from "@lacre/core/internal";
import { invalid, milliseconds } from "../option-checks.ts";
import { within } from "../time.ts";
import type { SamlStore } from "./store.ts";

type Command = [name: string, ...args: string[]];
type Send = (command: Command) => Promise<unknown>;

/**
 * A client from `ioredis`, or a connected one from `redis`: single, pooled, Cluster, Sentinel or legacy. For any other,
 * a function that sends one command.
 */
export type RedisClient =
  | { call(name: string, ...args: string[]): Promise<unknown> }
  | { sendCommand(command: string[]): Promise<unknown> }
  | { sendCommand(...args: never[]): unknown }
  | Send;

export interface RedisStoreOptions {
  /** Starts every key. "lacre:saml:" by default. */
  prefix?: string;
  /** How long to wait for Redis, after which the login fails with `saml-store-failed`. 3 by default. */
  timeoutSeconds?: number;
}

/**
 * A store that several servers share. The client stays yours to connect and to close. Redis must not evict keys early:
 * leave its `maxmemory-policy` at `noeviction`.
 *
 * @example
 * const store = redisStore(await createClient({ url }).connect());
 */
export function redisStore(client: RedisClient, options?: RedisStoreOptions): SamlStore {
  const shape = { prefix: is.text, timeoutSeconds: is.number };
  const foreignNames = { timeout: "timeoutSeconds", timeoutMs: "timeoutSeconds" };
  const { prefix = "lacre:saml:", timeoutSeconds = 3 } = readOptions(options ?? {}, shape, "redisStore", foreignNames);
  const timeout = milliseconds(timeoutSeconds, "timeoutSeconds");
  const send = senderFor(client);
  // While Redis is down, clients hold commands until it is back.
  const ask: Send = (command) =>
    within(timeout, send(command), () => {
      throw new LacreError("saml-store-failed", `Redis did not answer within ${timeoutSeconds} s.`);
    });
  return {
    add: async (kind, key, ttlMs) =>
      String(await ask(["SET", `${prefix}${kind}:${key}`, "1", "PX", String(ttlMs), "NX"])) === "OK",
    take: async (kind, key) => Number(await ask(["DEL", `${prefix}${kind}:${key}`])) === 1,
  };
}

function senderFor(client: RedisClient): Send {
  if (typeof client === "function") return client;
  const isObject = typeof client === "object" && client !== null;
  // ioredis has a sendCommand too, with other parameters, so `call` is looked for first.
  if (isObject && "call" in client) return (command) => client.call(...command);
  if (!isObject || !("sendCommand" in client)) {
    throw invalid("redisStore takes a client from redis or ioredis, or a function.");
  }
  const redis = client as { sendCommand(...args: unknown[]): Promise<unknown> };
  const isReadOnly = false;
  if ("getSlotMaster" in client) return (command) => redis.sendCommand(command[1], isReadOnly, command);
  const isSentinelLease = "release" in client && "withCommandOptions" in client && !("connect" in client);
  if ("getSentinelNode" in client || isSentinelLease) return (command) => redis.sendCommand(isReadOnly, command);
  // A legacy client answers only through the callback. The others give a promise, and find no options on a function.
  return (command) =>
    new Promise((resolve, reject) => {
      const callback = (error: unknown, reply: unknown): void => (error ? reject(error) : resolve(reply));
      const promised: unknown = redis.sendCommand(command, callback);
      if (promised !== undefined) resolve(promised);
    });
}
