import type { ClientRequest, IncomingMessage, RequestOptions } from "node:http";
import type { Socket } from "node:net";
import { node } from "../runtime.ts";

/** Other runtimes imitate Node's requests over fetch, and their sockets' events say nothing of what has left. */
const hasRealSockets = (): boolean => {
  const { navigator } = globalThis as { navigator?: { userAgent?: string } };
  return navigator?.userAgent?.startsWith("Node.js") ?? true;
};

/** Watches one request until its connection is made, TLS included. Before that no byte of it can have left. */
export class Dial {
  /** Rejects if connecting takes too long. */
  readonly stalled: Promise<never>;
  hasStalled = false;
  readonly #timeoutMs: number;
  #onStall = (): void => {};
  #connecting: ClientRequest | undefined;
  /** A caller's interceptor may make the request more than once. */
  #hasConnected = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs;
    this.stalled = new Promise((_, reject) => {
      this.#onStall = () => {
        this.hasStalled = true;
        reject();
      };
    });
  }

  /** For axios, in place of `node:http` and `node:https`. An adapter that ignores it leaves the request unwatched. */
  get transport(): object | undefined {
    const runtime = hasRealSockets() ? node() : undefined;
    if (!runtime) return undefined;
    const request = (options: RequestOptions, onResponse: (response: IncomingMessage) => void): ClientRequest => {
      const isSecure = options.protocol?.startsWith("https");
      const protocol = isSecure ? runtime.getBuiltinModule("node:https") : runtime.getBuiltinModule("node:http");
      return this.#watch(protocol.request(options, onResponse));
    };
    return { request };
  }

  /** Stops watching. True if the request had no connection yet, and then it never will. */
  hangUp(): boolean {
    clearTimeout(this.#timer);
    this.#connecting?.destroy();
    return this.#connecting !== undefined && !this.#hasConnected;
  }

  #watch(request: ClientRequest): ClientRequest {
    this.#connecting = request;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#onStall, this.#timeoutMs);
    const onConnected = (): void => {
      this.#connecting = undefined;
      this.#hasConnected = true;
      clearTimeout(this.#timer);
    };
    request.once("socket", (socket: Socket & { secureConnecting?: boolean }) => {
      if (socket.secureConnecting) socket.once("secureConnect", onConnected);
      else if (socket.connecting) socket.once("connect", onConnected);
      else onConnected();
    });
    return request.once("response", onConnected);
  }
}
