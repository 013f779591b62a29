import { quote } from "@lacre/core";
import { toBytes } from "@lacre/core/internal";
import { CONTENT_TYPE } from "../soap/names.ts";
import type { SiatOperation } from "../soap/operations/index.ts";
import type { Deadline } from "./deadline.ts";
import { Dial } from "./dial.ts";
import { type SiatError, SiatNotSentError, SiatOutcomeUnknownError } from "./errors.ts";
import type { SiatHttp } from "./settings.ts";
import { hideToken } from "./token.ts";

export interface Connection {
  token: string;
  http: SiatHttp | undefined;
  maxReplyBytes: number;
  connectTimeoutMs: number;
}

export interface Outgoing {
  operation: SiatOperation;
  url: string;
  xml: string;
}

const LOOPBACK = /^https?:\/\/(localhost|127\.\d+\.\d+\.\d+|\[::1\])[:/]/;
/** Codes that only come before the first byte of a request: no address, no connection, or a failed TLS handshake. */
const BEFORE_SENDING =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|ERR_SSL_WRONG_VERSION_NUMBER)$|^UNABLE_TO_|^CERT_|SIGNED_CERT|^ERR_TLS_CERT_/;

let ownInstance: Promise<SiatHttp> | undefined;

/** An instance of our own, out of reach of interceptors that the application adds to axios's default one. */
function loadAxios(): Promise<SiatHttp> {
  ownInstance ??= import("axios").then(({ Axios }) => new Axios({ adapter: "http" }));
  return ownInstance;
}

/** One HTTP exchange. Any status is a reply; only a SiatError is thrown. */
export async function post(
  connection: Connection,
  { operation, url, xml }: Outgoing,
  deadline: Deadline,
): Promise<{ status: number; bytes: Uint8Array }> {
  const http = connection.http ?? (await loadAxios());
  if (deadline.failure) throw new SiatNotSentError(operation, deadline.failure);
  const dial = new Dial(connection.connectTimeoutMs);
  const hasOwnTransport = Boolean(Object(http).defaults?.transport);
  try {
    // Each setting is explicit, so that the defaults of a caller's instance cannot change what a reply means.
    const exchange = http.request({
      method: "POST",
      url,
      allowAbsoluteUrls: true,
      data: xml,
      headers: {
        "Content-Type": CONTENT_TYPE,
        Accept: "text/xml",
        SOAPAction: '""',
        apikey: `TokenApi ${connection.token}`,
      },
      signal: deadline.signal,
      timeout: 0,
      maxRedirects: 0,
      maxContentLength: connection.maxReplyBytes,
      responseType: "arraybuffer",
      transformRequest: [],
      transformResponse: [],
      validateStatus: () => true,
      ...(!hasOwnTransport && { transport: dial.transport }),
      // A proxy named by the environment cannot reach this machine's sandbox.
      ...(!connection.http && LOOPBACK.test(url) && { proxy: false }),
    });
    const { status, data } = await deadline.race(Promise.race([exchange, dial.stalled]));
    return { status, bytes: bytesOf(data) };
  } catch (error) {
    const neverLeft = dial.hangUp();
    const detail = `no connection was made in ${connection.connectTimeoutMs} ms`;
    const late = deadline.failure ?? (dial.hasStalled ? ({ reason: "timeout", detail } as const) : undefined);
    if (!late) throw explain(operation, error, connection, neverLeft);
    throw neverLeft ? new SiatNotSentError(operation, late) : new SiatOutcomeUnknownError(operation, late);
  }
}

/** Node's adapter gives a Buffer, the fetch adapter an ArrayBuffer, and a test double often a string. */
function bytesOf(data: unknown): Uint8Array {
  if (data instanceof Uint8Array) return data;
  if (data instanceof ArrayBuffer) return new Uint8Array(data);
  return toBytes(typeof data === "string" ? data : "");
}

interface Thrown {
  code?: unknown;
  syscall?: unknown;
  message?: unknown;
  response?: unknown;
  cause?: Thrown;
  errors?: Thrown[];
}

/** An axios error holds the request's headers, so it is described and dropped, never kept as a cause. */
function explain(
  operation: SiatOperation,
  error: unknown,
  { token, maxReplyBytes }: Connection,
  neverLeft: boolean,
): SiatError {
  const thrown: Thrown = Object(error);
  const text = [thrown.message, thrown.code, error].find((value) => typeof value === "string" && value !== "");
  const said = quote(hideToken(String(text ?? "no reason given"), token));
  if (neverLeft || failedToConnect(thrown) || failedToConnect(Object(thrown.cause))) {
    return new SiatNotSentError(operation, { reason: "connection", detail: `there is no connection (${said})` });
  }
  if (said.includes("maxContentLength")) {
    const detail = `the reply is over ${maxReplyBytes} bytes (if that is expected, raise maxReplyBytes)`;
    return new SiatOutcomeUnknownError(operation, { reason: "bad-reply", detail });
  }
  const detail = `${thrown.response ? "the reply was cut off" : "the connection failed"} (${said})`;
  return new SiatOutcomeUnknownError(operation, { reason: "connection", detail });
}

/** A host with several addresses fails with one error for each. */
function failedToConnect(thrown: Thrown): boolean {
  const attempts = Array.isArray(thrown.errors) && thrown.errors.length > 0 ? thrown.errors : [thrown];
  return attempts.every((attempt) => attempt?.syscall === "connect" || BEFORE_SENDING.test(String(attempt?.code)));
}
