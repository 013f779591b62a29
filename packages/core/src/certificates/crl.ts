import type { X509Certificate } from "node:crypto";
import { Asn1 } from "../asn1/read.ts";
import { explicit, implicit, Tag } from "../asn1/tags.ts";
import { encode } from "../asn1/write.ts";
import { perContent } from "../cache.ts";
import { orRefuse } from "../guard.ts";
import { readBlocks, unexpected, type Wanted } from "../keys/blocks.ts";
import { copyBytes, toText } from "../platform/bytes.ts";
import { Extensions, isTrue } from "./extensions.ts";
import { fieldsOf, profileOf, serialId } from "./fields.ts";
import { type Name, readName } from "./names.ts";

/** A certificate revocation list, RFC 5280 §5.1. */
export interface Crl {
  signed: Asn1;
  issuer: Name;
  thisUpdate: number;
  nextUpdate: number;
  authorityKeyId: string | undefined;
  /** The issuingDistributionPoint, which narrows the certificates that the list speaks for. */
  scope: Asn1 | undefined;
  /** When each serial number was revoked. */
  revoked: Map<string, number>;
  /** False for a delta or indirect list, or one with another critical extension that would change its meaning. */
  isUnderstood: boolean;
}

const CRL: Wanted = { name: "a revocation list (CRL)", code: "invalid-crl" };
const ONLY_USERS = implicit(1);
const ONLY_CAS = implicit(2);
const ONLY_SOME_REASONS = implicit(3);
const INDIRECT_CRL = implicit(4);
const ONLY_ATTRIBUTES = implicit(5);
const POINT_REASONS = implicit(1);
const FULL_NAME = explicit(0);
const DIRECTORY_NAME = explicit(4);

/** The bits of ReasonFlags (RFC 5280 §4.2.1.13), but for the first, which is unused. */
export const ALL_REASONS = 0x7f80;

export function loadCrls(input: string | Uint8Array): Crl[] {
  const blocks = readBlocks(input, CRL);
  const crls = blocks.filter(({ kind }) => kind === "crl").map(({ der }) => importCrl(der));
  if (crls.length === 0) throw unexpected(CRL, blocks);
  return crls;
}

/**
 * RFC 5280 §6.3.3 (b) and (d): the reasons for which a certificate's absence from this list means that it is not
 * revoked. None if the list is for other certificates.
 */
export function reasonsCovered({ scope }: Crl, certificate: X509Certificate): number {
  if (!scope) return ALL_REASONS;
  const { isCa, extensions } = profileOf(certificate);
  const { issuer } = fieldsOf(certificate);
  return orRefuse("invalid-crl", "The CRL's or the certificate's distribution point is malformed.", () => {
    if ([isCa ? ONLY_USERS : ONLY_CAS, ONLY_ATTRIBUTES].some((tag) => isTrue(scope.find(tag)))) return 0;
    const served = pointNames(scope, issuer);
    const listed = reasonsIn(scope.find(ONLY_SOME_REASONS));
    if (served.length === 0) return listed;
    return (extensions.get("crlDistributionPoints")?.children ?? [])
      .filter((point) => pointNames(point, issuer).some((name) => served.includes(name)))
      .reduce((reasons, point) => reasons | (listed & reasonsIn(point.find(POINT_REASONS))), 0);
  });
}

const reasonsIn = (flags: Asn1 | undefined): number =>
  flags ? (((flags.content[1] ?? 0) << 8) | (flags.content[2] ?? 0)) & ALL_REASONS : ALL_REASONS;

/** A distribution point's names, in a form that can be compared. One may be given relative to the issuer's. */
function pointNames(point: Asn1, issuer: Name): string[] {
  const name = point.find(explicit(0))?.child(0);
  if (!name) return [];
  if (name.tag !== FULL_NAME) return [issuer.id + readName(new Asn1(encode(Tag.sequence, name.encoded))).id];
  return name.children.map((each) =>
    each.tag === DIRECTORY_NAME ? readName(each.child(0)).id : toText(each.encoded, "hex"),
  );
}

const importCrl = perContent(32, (der) =>
  orRefuse("invalid-crl", "The CRL is damaged. Fetch it again.", () => readCrl(copyBytes(der))),
);

function readCrl(der: Uint8Array): Crl {
  const signed = new Asn1(der);
  const body = signed.child(0);
  const first = body.child(0).tag === Tag.integer ? 1 : 0;
  const optional = body.children.slice(first + 3);
  const extensions = new Extensions(body.find(explicit(0))?.child(0));
  const scope = extensions.get("issuingDistributionPoint");
  const isDirectAndFull = !isTrue(scope?.find(INDIRECT_CRL)) && !extensions.get("deltaCrlIndicator");
  let isUnderstood =
    isDirectAndFull && !extensions.unknownCritical(["issuingDistributionPoint", "authorityKeyIdentifier"]);

  const revoked = new Map<string, number>();
  const entries = optional.find(({ tag }) => tag === Tag.sequence);
  // Read apart from `signed`, which is kept and would keep every parsed entry with it.
  for (const entry of entries ? new Asn1(entries.encoded).children : []) {
    revoked.set(serialId(entry.child(0)), entry.child(1).time());
    if (new Extensions(entry.children[2]).unknownCritical([])) isUnderstood = false;
  }
  return {
    signed,
    issuer: readName(body.child(first + 1)),
    thisUpdate: body.child(first + 2).time(),
    nextUpdate: optional.find(({ isTime }) => isTime)?.time() ?? Number.POSITIVE_INFINITY,
    authorityKeyId: extensions.authorityKeyId,
    scope,
    revoked,
    isUnderstood,
  };
}
