import {
  type Position,
  type SigningKeyOptions,
  type SignOptions,
  sign,
  signatureAlgorithmFor,
  signTemplate,
} from "@lacre/xmldsig";
import { fromFlags, wrongUse } from "../errors.ts";
import { convertEach, type OutputFlags } from "../io/convert.ts";
import { type KeyFlags, Keyring } from "../keys/keyring.ts";
import { type PolicyFlags, readPolicy, splitList } from "../policy.ts";
import type { Session } from "../session.ts";
import type { XadesFlags } from "./xades.ts";

const PLACES = ["firstIn", "lastIn", "before", "after"] as const;

interface Flags
  extends KeyFlags,
    PolicyFlags,
    OutputFlags,
    XadesFlags,
    Partial<Record<(typeof PLACES)[number], string>> {
  algorithm?: string;
  digest?: string;
  c14n?: string;
  inclusivePrefixes?: string[];
  reference?: string[];
  target?: string[];
  placement?: SignOptions["placement"];
  prefix?: string;
  keyName?: string;
  template?: boolean;
}

export async function signFiles(session: Session, flags: Flags, files: string[]): Promise<void> {
  const shape = readShape(flags);
  if (flags.template && [flags.xades, ...Object.values(shape)].some((value) => value !== undefined)) {
    throw wrongUse("With --template, the document's own Signature says what is signed and how. Give only the key.");
  }
  const { xades, role, policy: identifier, policyDigest, policyUrl, timestamp } = flags;
  if (xades === undefined && (role ?? identifier ?? policyDigest ?? policyUrl ?? timestamp) !== undefined) {
    throw wrongUse("--role, --policy and --timestamp are for XAdES. Add --xades baseline, or another profile.");
  }
  const policy = await readPolicy(session, flags);
  const options = { ...policy, ...shape, ...(await readKey(new Keyring(session, flags, policy.limits), flags)) };
  // A key or an algorithm that cannot sign is reported once, not for each file.
  await fromFlags(() => signatureAlgorithmFor(options));
  const signOne =
    xades === undefined
      ? (xml: Uint8Array) => sign(xml, options)
      : (await import("./xades.ts")).xadesSigner(flags, options);
  await convertEach(session, files, { ...flags, limits: policy.limits }, (xml) =>
    flags.template ? signTemplate(xml, options) : fromFlags(() => signOne(xml)),
  );
}

async function readKey(keyring: Keyring, flags: Flags): Promise<SigningKeyOptions> {
  const secret = await keyring.secret();
  if (!secret) return keyring.signingPair();
  if (flags.key || flags.p12 || flags.cert) throw wrongUse("Sign with --secret-file or with a key, not with both.");
  return { secret };
}

function readShape(flags: Flags): SignOptions {
  const places = PLACES.filter((place) => flags[place] !== undefined);
  if (places.length > 1) throw wrongUse("Give only one of --first-in, --last-in, --before and --after.");
  const inclusivePrefixes = flags.inclusivePrefixes && splitList(flags.inclusivePrefixes);
  const named = [
    ...(flags.reference ?? []).map((uri) => ({ uri })),
    ...(flags.target ?? []).map((target) => ({ target })),
  ];
  const references = (named.length > 0 ? named : [{}]).map((reference) => ({ ...reference, inclusivePrefixes }));
  return {
    algorithm: flags.algorithm,
    digest: flags.digest,
    canonicalization: flags.c14n,
    references: named.length > 0 || inclusivePrefixes ? references : undefined,
    placement: flags.placement,
    position: places[0] && ({ [places[0]]: flags[places[0]] } as Position),
    prefix: flags.prefix,
    keyInfo: flags.keyName === undefined ? undefined : { keyName: flags.keyName },
  };
}
