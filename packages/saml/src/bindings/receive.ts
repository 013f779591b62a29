import { checkLimit, decodeBytes, derSignatureToRaw, type Limits, loadPublicKey } from "@lacre/core";
import { decompress, toBytes } from "@lacre/core/internal";
import type { Element } from "@lacre/xml";
import { type Signatory, verifyBytes } from "@lacre/xmldsig";
import type { Binding } from "../names.ts";
import { invalid } from "../option-checks.ts";
import { malformed, parseRoot } from "../read.ts";
import { refuseDuplicateIds, type Signed, type Trust, verifyOwnSignature } from "../trust/verify.ts";
import { checkEncodedSize, MESSAGE_SIZE, parseFormValue } from "./decode.ts";

/** What the browser brought. */
export type BrowserMessage =
  /** HTTP-Redirect: the request's URL or its query, exactly as it arrived. The signature is over those bytes. */
  | { readonly url: string }
  /** HTTP-POST: the form's fields, as an object or a FormData, or the request's body. */
  | { readonly form: Form };

type Form = string | URLSearchParams | { getAll(name: string): unknown[] } | Readonly<Record<string, unknown>>;

export interface Received {
  readonly binding: Binding;
  readonly root: Element;
  readonly signed: Signed | undefined;
  readonly relayState: string | undefined;
}

/** Every value that a parameter has. */
type Lookup = (name: string) => unknown[];

export function receive(message: BrowserMessage, trust: Trust): Promise<Received> {
  const lookup = parametersOf(message, trust.limits);
  return isRedirect(message) ? receiveRedirect(lookup, trust) : receiveForm(lookup, trust);
}

/** The message and its RelayState, with no signature looked at. */
export async function peek(message: BrowserMessage, limits: Limits): Promise<Pick<Received, "root" | "relayState">> {
  const lookup = parametersOf(message, limits);
  const { name, value } = messageIn(lookup);
  const relayState = single(lookup, "RelayState");
  if (!isRedirect(message)) return { root: parseFormValue(value, limits), relayState };
  return { root: await inflate(decodeBase64(value, name), limits), relayState: decodeText(relayState) };
}

const isRedirect = (message: BrowserMessage): boolean => typeof (message as { url?: string }).url === "string";

export function parametersOf(message: BrowserMessage, limits: Limits): Lookup {
  const { url, form } = (message ?? {}) as { url?: string | null; form?: Form | null };
  const given = url ?? form;
  if (given === undefined || given === null || given !== (form ?? url) || (url && typeof url !== "string")) {
    throw invalid("Pass { url } with the request's URL as a string, or { form } with the posted fields.");
  }
  if (typeof given === "string") checkEncodedSize(given.length, limits);
  if (typeof url === "string") return rawParameters(url);
  const fields = typeof given === "string" ? new URLSearchParams(given) : given;
  const { getAll } = fields;
  if (typeof getAll === "function") return (name) => getAll.call(fields, name);
  return (name) => [(fields as Record<string, unknown>)[name] ?? []].flat();
}

async function receiveForm(lookup: Lookup, trust: Trust): Promise<Received> {
  const root = parseFormValue(messageIn(lookup).value, trust.limits);
  refuseDuplicateIds(root);
  const relayState = single(lookup, "RelayState");
  return { binding: "post", root, signed: await verifyOwnSignature(root, trust), relayState };
}

/** SAML Bindings §3.4.4.1. A signature is checked before anything is inflated. */
async function receiveRedirect(lookup: Lookup, trust: Trust): Promise<Received> {
  const { name, value } = messageIn(lookup);
  const [relayState, algorithm, signature] = ["RelayState", "SigAlg", "Signature"].map((each) => single(lookup, each));
  if ((algorithm === undefined) !== (signature === undefined)) {
    throw malformed("The query must have both SigAlg and Signature, or neither.");
  }
  const covered = `${name}=${value}${relayState === undefined ? "" : `&RelayState=${relayState}`}&SigAlg=${algorithm}`;
  const signatory =
    algorithm === undefined || signature === undefined
      ? undefined
      : await verifyQuery(toBytes(covered), decodeBase64(signature, "Signature"), decode(algorithm), trust);
  const root = await inflate(decodeBase64(value, name), trust.limits);
  return {
    binding: "redirect",
    root,
    signed: signatory && { element: root, received: root, signatory },
    relayState: decodeText(relayState),
  };
}

/** The binding does not say how ECDSA is written. Some senders use XML Signature's r‖s, and others their library's DER. */
async function verifyQuery(
  query: Uint8Array,
  signature: Uint8Array,
  algorithm: string,
  trust: Trust,
): Promise<Signatory> {
  try {
    return await verifyBytes(query, signature, { ...trust, algorithm });
  } catch (error) {
    for (const key of trust.keys) {
      try {
        const raw = derSignatureToRaw(signature, loadPublicKey(key));
        return await verifyBytes(query, raw, { ...trust, keys: [key], algorithm });
      } catch {
        // It is not DER, or not this key's, so the first error stands.
      }
    }
    throw error;
  }
}

/** Still encoded, since there is more than one way to encode a value and the sender signed its own. */
function rawParameters(url: string): Lookup {
  const [withoutFragment = ""] = url.split("#", 1);
  const isBareQuery = /^(?:SAMLRe(?:quest|sponse)|RelayState|SigAlg|Signature)=/.test(url);
  const pairs = withoutFragment.slice(isBareQuery ? 0 : withoutFragment.indexOf("?") + 1).split("&");
  return (name) => pairs.filter((pair) => pair.startsWith(`${name}=`)).map((pair) => pair.slice(name.length + 1));
}

function messageIn(lookup: Lookup): { name: string; value: string } {
  const [message, second] = ["SAMLRequest", "SAMLResponse"].flatMap((name) => {
    const value = single(lookup, name);
    return value === undefined ? [] : { name, value };
  });
  if (!message || second) throw malformed("The request must have either a SAMLRequest or a SAMLResponse.");
  return message;
}

export function single(lookup: Lookup, name: string): string | undefined {
  const [value, ...others] = lookup(name);
  if (others.length === 0 && (value === undefined || typeof value === "string")) return value;
  throw malformed(`The request's ${name} must be one string.`);
}

function decode(raw: string): string {
  try {
    return decodeURIComponent(raw);
  } catch {
    throw malformed("The query's percent-encoding is broken.");
  }
}

const decodeText = (raw: string | undefined): string | undefined => raw && decode(raw.replaceAll("+", " "));

const decodeBase64 = (raw: string, name: string): Uint8Array =>
  decodeBytes(decode(raw), "base64", `The query's ${name}`);

async function inflate(deflated: Uint8Array, limits: Limits): Promise<Element> {
  const xml = await decompress("deflate-raw", deflated, limits.documentBytes + 1);
  if (typeof xml !== "string") return parseRoot(xml, limits);
  if (xml === "too-large") checkLimit(limits, "documentBytes", Infinity, MESSAGE_SIZE);
  throw malformed("The message in the query is not compressed with DEFLATE, or is cut short.");
}
