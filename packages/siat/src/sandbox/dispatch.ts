import { childElements, type Element } from "@lacre/xml";
import { SIAT_NAMESPACE, type SiatService } from "../soap/names.ts";
import { isOperation, OPERATIONS, type SiatOperation } from "../soap/operations/index.ts";
import type { Operation } from "../soap/operations/row.ts";
import { readBody, readFields } from "../soap/read.ts";
import type { Values } from "../soap/shape.ts";
import { writeMessage } from "../soap/write.ts";
import { CATALOGUE_HANDLERS } from "./catalogues.ts";
import { CODE_HANDLERS } from "./codes.ts";
import { inState } from "./document-request.ts";
import { DOCUMENT_HANDLERS } from "./documents.ts";
import { demand, type Message, Refusal } from "./messages.ts";
import { POINT_OF_SALE_HANDLERS } from "./points-of-sale.ts";
import { PURCHASE_HANDLERS } from "./purchases.ts";
import { checkCaller } from "./session.ts";
import type { Handlers, State } from "./state.ts";
import { tally } from "./tally.ts";

const HANDLERS: Handlers<SiatOperation> = {
  ...CODE_HANDLERS,
  ...CATALOGUE_HANDLERS,
  ...POINT_OF_SALE_HANDLERS,
  ...DOCUMENT_HANDLERS,
  ...PURCHASE_HANDLERS,
};

export interface Call {
  operation: SiatOperation;
  service: SiatService;
  fields: Values;
}

export type Outcome = Values & { transaccion: boolean; codigoEstado?: number; mensajesList?: readonly Message[] };

/** Reads a request, or gives the text of the soap:Client fault that it earns. */
export function readCall(service: SiatService, bytes: Uint8Array): Call | string {
  const body = readBody(bytes, { limits: { documentBytes: bytes.length } });
  if (!body) return "The request is not a SOAP 1.1 envelope with one element in its Body.";
  const operation = body.localName;
  if (body.namespaceURI !== SIAT_NAMESPACE) return `The operation's element must be in the namespace ${SIAT_NAMESPACE}`;
  if (!isOperation(operation)) return "There is no such operation.";
  const { services, request }: Operation = OPERATIONS[operation];
  if (!services.includes(service)) return `${service} does not offer ${operation}.`;
  if (!request) return { operation, service, fields: {} };

  const [part, ...others] = childElements(body);
  if (part?.localName !== request[0] || others.length > 0) return `Unmarshalling Error: expected ${request[0]} alone.`;
  if ([part, ...childElements(part)].some(hasNamespace)) {
    return "Unmarshalling Error: only the operation's element has a namespace. Give it a prefix, not a default xmlns.";
  }
  const { values, faulty } = readFields(part, request[1]);
  // The WSDL has fechaEnvio as a plain string, so a bad one gets a message code and not a fault.
  const unreadable = faulty.filter((name) => name !== "fechaEnvio");
  if (unreadable.length > 0) return `Unmarshalling Error: missing or malformed ${unreadable.join(", ")}.`;
  // A copy, because a parsed string is a slice that would keep the whole request in memory.
  return { operation, service, fields: structuredClone(values) };
}

const hasNamespace = (element: Element): boolean => Boolean(element.namespaceURI);

export async function act(state: State, { operation, service, fields }: Call): Promise<Outcome> {
  const { states }: Operation = OPERATIONS[operation];
  const handler = HANDLERS[operation] as (
    state: State,
    request: unknown,
    service: SiatService,
  ) => Values | Promise<Values>;
  try {
    checkCaller(state, fields);
    demand(fields.archivo === undefined || fields.fechaEnvio !== undefined, 943);
    const outcome = { transaccion: true, ...(await handler(state, fields, service)) };
    tally(state, operation, fields, outcome);
    return outcome;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const refused = operation.startsWith("anulacion") ? 906 : operation.startsWith("reversion") ? 909 : 902;
    return { ...(states && inState(refused)), mensajesList: error.messages, transaccion: false };
  }
}

export function writeReply({ operation, service }: Call, outcome: Outcome): string {
  const [element, shape] = OPERATIONS[operation].reply;
  const isUnnamed = operation === "verificarComunicacion" && service !== "FacturacionCodigos";
  // On the wire every field of a reply is optional, and a refusal has few of them.
  const present = Object.fromEntries(Object.entries(shape).filter(([name]) => outcome[name] !== undefined));
  return writeMessage(`${operation}Response`, [isUnnamed ? "return" : element, present], outcome);
}
