import type { IncomingMessage, ServerResponse } from "node:http";
import { toBytes } from "@lacre/core/internal";
import { invalid } from "../option-checks.ts";
import type { SamlHandler } from "./handler.ts";
import { codeOf, logError, plainText } from "./responses.ts";

/** Node's request, with what Express adds, or Fastify's wrapper around it. */
export type NodeRequest = (IncomingMessage | { raw: IncomingMessage }) & { body?: unknown; originalUrl?: string };

interface FastifyReply {
  raw: ServerResponse;
  sent: boolean;
  code(status: number): unknown;
  header(name: string, value: string): unknown;
  send(body?: unknown): unknown;
}

export type NodeResponse = ServerResponse | FastifyReply;

/**
 * Fits a handler to node:http, Express or Fastify, whether or not the body has been parsed. A request that is not the
 * handler's goes to `next` with its body unread, or else gets a 404. The callbacks' `context` is `{ req, res }`.
 *
 * @example
 * app.use(toNodeHandler(saml)); // Express
 * app.addHook("onRequest", toNodeHandler(saml)); // Fastify
 */
export function toNodeHandler<Req extends NodeRequest = NodeRequest, Res extends NodeResponse = NodeResponse>(
  handler: SamlHandler<{ req: Req; res: Res }>,
): (req: Req, res: Res, next?: (error?: Error) => void) => void {
  if (typeof handler !== "function") throw invalid("toNodeHandler takes the function that createSamlHandler gives.");
  const serve = async (req: Req, res: Res, next?: (error?: Error) => void): Promise<unknown> => {
    try {
      const request = toRequest(req);
      const response = request && (await handler(request, { req, res }));
      if (response || !next) return await sendResponse(response ?? plainText(404, "Not Found"), res);
    } catch (error) {
      if (next) return next(error as Error);
      logError(error);
      return sendResponse(plainText(500, codeOf(error)), res);
    }
    return next();
  };
  return (req, res, next) => {
    const done = serve(req, res, next);
    // Fastify goes on when a hook's promise settles, as well as when it calls back.
    return "raw" in res && next ? undefined : done;
  };
}

/** A URL resolves these and a router does not, so the two would see different tenants. No browser sends them. */
const DOT_SEGMENT = /^[^?]*(?:\\|\/(?:\.|%2e){1,2}(?:[/?#]|$))/i;

/** Undefined for what a Fetch Request cannot describe, such as TRACE or "OPTIONS *". */
export function toRequest(req: NodeRequest): Request | undefined {
  const raw = "raw" in req ? req.raw : req;
  const { method = "GET", headers: fields } = raw;
  const path = (req.originalUrl ?? raw.url ?? "/").replace(/^https?:\/\/[^/]*/i, "");
  if (!path.startsWith("/") || DOT_SEGMENT.test(path) || /^(?:TRAC[EK]|CONNECT)$/.test(method)) return undefined;
  const scheme = raw.socket && "encrypted" in raw.socket ? "https" : "http";
  const host = String(fields.host ?? fields[":authority"] ?? "");
  const isHost = /^[\w.:[\]-]+$/.test(host) && URL.canParse(`${scheme}://${host}`);
  const headers = new Headers();
  for (const [name, values] of Object.entries(fields)) {
    if (!name.startsWith(":")) for (const value of [values ?? []].flat()) headers.append(name, value);
  }
  const url = `${scheme}://${isHost ? host : "localhost"}${path}`;
  if (method === "GET" || method === "HEAD") return new Request(url, { method, headers });
  // Express 4 sets `body` to {} when no parser has read anything, so the stream itself is asked.
  const wasRead = !raw.readable || raw.readableDidRead;
  if (wasRead && /^multipart/i.test(fields["content-type"] ?? "")) headers.delete("content-type");
  const source = wasRead ? parsedBody(req) : unreadBody(raw);
  return new Request(url, { method, headers, body: new ReadableStream(source, { highWaterMark: 0 }), duplex: "half" });
}

type Source = ConstructorParameters<typeof ReadableStream<Uint8Array>>[0];

function unreadBody(raw: IncomingMessage): Source {
  let chunks: AsyncIterator<Uint8Array | string> | undefined;
  return {
    async pull(controller) {
      chunks ??= raw.iterator({ destroyOnReturn: false });
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(typeof value === "string" ? toBytes(value) : value);
    },
    /** The rest is dropped as it comes. Closing the connection would keep the answer from its sender. */
    async cancel() {
      await chunks?.return?.();
      raw.resume();
    },
  };
}

function parsedBody(req: NodeRequest): Source {
  return {
    pull(controller) {
      const { body } = req;
      if (body === undefined || body === null) {
        throw invalid(
          "The request's body has been read, and is not in `req.body`. With Fastify, pass its own request.",
        );
      }
      controller.enqueue(
        body instanceof Uint8Array ? body : toBytes(typeof body === "string" ? body : encodeForm(body)),
      );
      controller.close();
    },
  };
}

function encodeForm(fields: object): string {
  if (fields instanceof URLSearchParams) return fields.toString();
  const form = new URLSearchParams();
  for (const [name, values] of Object.entries(fields)) {
    for (const value of [values].flat()) if (typeof value === "string") form.append(name, value);
  }
  return form.toString();
}

/** Does nothing if a callback has answered by itself. Cookies that the application has set are kept. */
export async function sendResponse(response: Response, res: NodeResponse): Promise<unknown> {
  const body = new Uint8Array(await response.arrayBuffer());
  const headers = [...response.headers];
  if ("raw" in res) {
    if (res.sent) return undefined;
    res.code(response.status);
    for (const [name, value] of headers) res.header(name, value);
    // Through Fastify, so that its hooks save the session. A reply is a promise of having been sent.
    return res.send(body.length > 0 ? body : undefined);
  }
  if (res.headersSent) return undefined;
  res.statusCode = response.status;
  for (const [name, value] of headers) {
    if (name === "set-cookie") addCookie(res, value);
    else res.setHeader(name, value);
  }
  res.end(body);
  return undefined;
}

export function addCookie(res: ServerResponse, cookie: string): void {
  res.setHeader("set-cookie", [res.getHeader("set-cookie") ?? [], cookie].flat().map(String));
}
