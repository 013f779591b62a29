import { LacreError, type OptIn, quote } from "@lacre/core";
import {
  Asn1,
  encodeDer,
  equalBytes,
  HASHES,
  hash,
  integer,
  octetString,
  oid,
  orRefuse,
  randomBytes,
  sequence,
  Tag,
} from "@lacre/core/internal";
import { checkTokenSignature, isDigestOf, readToken } from "./token.ts";

/** Posts an RFC 3161 request to an authority, as `application/timestamp-query`, and gives the body of its reply. */
export type Timestamper = (request: Uint8Array<ArrayBuffer>) => Promise<Uint8Array | ArrayBuffer> | Uint8Array;

const GRANTED_WITH_MODIFICATIONS = 1;

/** Asks for a token over `data`, and checks the reply as RFC 3161 §2.2 tells a requester to. */
export async function requestToken(
  data: Uint8Array,
  timestamper: Timestamper,
  algorithm: string,
  allow: readonly OptIn[] | undefined,
): Promise<Uint8Array> {
  const [id] = [...HASHES].find(([, name]) => name === algorithm) as [string, string];
  const imprint = sequence(sequence(oid(id), encodeDer(Tag.null)), octetString(hash(algorithm, data)));
  const nonce = integer(randomBytes(8));
  const version = encodeDer(Tag.integer, Uint8Array.of(1));
  const wantsCertificate = encodeDer(Tag.boolean, Uint8Array.of(0xff));
  const der = tokenIn(await ask(timestamper, sequence(version, imprint, nonce, wantsCertificate)));

  const token = readToken(der);
  if (token.imprint.algorithm !== algorithm || !isDigestOf(token.imprint, data)) {
    throw failed("The time-stamp's imprint is not the request's: the authority stamped something else.");
  }
  if (!token.nonce || !equalBytes(token.nonce, nonce)) {
    throw failed("The time-stamp's nonce is not the request's: the reply is to another request.");
  }
  await checkTokenSignature(token, [], allow);
  return der;
}

async function ask(timestamper: Timestamper, request: Uint8Array): Promise<Uint8Array> {
  let reply: unknown;
  try {
    // A copy with a buffer of its own, since axios sends the whole buffer behind a view.
    reply = await timestamper(new Uint8Array(request));
  } catch (cause) {
    throw failed("The timestamp function failed. Its own error is this one's `cause`.", { cause });
  }
  if (reply instanceof Uint8Array || reply instanceof ArrayBuffer) return new Uint8Array(reply);
  throw failed("The timestamp function must return the body of the authority's reply, as bytes.");
}

/** A TimeStampResp, RFC 3161 §2.4.2. */
function tokenIn(reply: Uint8Array): Uint8Array {
  return orRefuse("timestamp-failed", "The reply is not an RFC 3161 response. Check the authority's address.", () => {
    const response = new Asn1(reply);
    const status = response.child(0).child(0).number();
    if (status <= GRANTED_WITH_MODIFICATIONS) return response.child(1).encoded;
    const words = response.child(0).find(Tag.sequence)?.children ?? [];
    const reason = words.length > 0 ? `: ${quote(words.map((each) => each.text()).join(" "))}` : "";
    throw failed(`The time-stamp authority refused, with status ${status}${reason}.`);
  });
}

const failed = (message: string, options?: ErrorOptions): LacreError =>
  new LacreError("timestamp-failed", message, options);
