import {
  aesKeyUnwrap,
  aesKeyUnwrapPadded,
  aesKeyWrap,
  aesKeyWrapPadded,
  arxKw,
  decodeBytes,
  type OptIn,
  requireOptIn,
  type TextEncoding,
  tripleDesKeyUnwrap,
  tripleDesKeyWrap,
} from "@lacre/core";
import { CommandError, wrongUse } from "../errors.ts";
import { convertEach, type OutputFlags } from "../io/convert.ts";
import { readProtected } from "../io/read.ts";
import { decodeText } from "../io/text.ts";
import { type PolicyFlags, readPolicy } from "../policy.ts";
import type { Session } from "../session.ts";
import type { KEY_WRAPS } from "./wrap-names.ts";

type Encoding = TextEncoding | "raw";
type Step = (kek: Uint8Array, data: Uint8Array) => Uint8Array;

interface Flags extends OutputFlags, PolicyFlags {
  kek?: string;
  algorithm: (typeof KEY_WRAPS)[number];
  encoding: Encoding;
  kekEncoding?: Encoding;
  keyEncoding?: Encoding;
}

const ALGORITHMS: Record<Flags["algorithm"], { wrap: Step; unwrap: Step; optIn?: OptIn }> = {
  "aes-kw": { wrap: aesKeyWrap, unwrap: aesKeyUnwrap },
  "aes-kwp": { wrap: aesKeyWrapPadded, unwrap: aesKeyUnwrapPadded },
  "tripledes-kw": { wrap: tripleDesKeyWrap, unwrap: tripleDesKeyUnwrap, optIn: "tripledes" },
  "arx-kw-e": { wrap: arxKw.E.encryptBlob, unwrap: arxKw.E.decryptBlob },
  "arx-kw-g": { wrap: arxKw.G.encryptBlob, unwrap: arxKw.G.decryptBlob },
  "arx-kw-ex": { wrap: arxKw.EX.encryptBlob, unwrap: arxKw.EX.decryptBlob },
  "arx-kw-gx": { wrap: arxKw.GX.encryptBlob, unwrap: arxKw.GX.decryptBlob },
};

export const wrapKeys = (session: Session, flags: Flags, files: string[]): Promise<void> =>
  runStep("wrap", session, flags, files);

export const unwrapKeys = (session: Session, flags: Flags, files: string[]): Promise<void> =>
  runStep("unwrap", session, flags, files);

async function runStep(step: "wrap" | "unwrap", session: Session, flags: Flags, files: string[]): Promise<void> {
  const { encoding, keyEncoding = encoding, kekEncoding = encoding } = flags;
  const { allow } = await readPolicy(session, flags);
  const algorithm = ALGORITHMS[flags.algorithm];
  if (algorithm.optIn) requireOptIn(allow, algorithm.optIn, flags.algorithm);
  const kek = decode(await readKek(session, flags), kekEncoding, "The key-encryption key");
  const [from, to] = step === "wrap" ? [keyEncoding, encoding] : [encoding, keyEncoding];
  const field = step === "wrap" ? "wrapped" : "key";
  const conversion = { ...flags, field, isPrivate: true, mustBeNew: !flags.force };
  await convertEach(session, files, conversion, async (input) => {
    const result = Buffer.from(algorithm[step](kek, decode(input, from, "The input")));
    return to === "raw" ? result : result.toString(to) + (session.isJson && !flags.output ? "" : "\n");
  });
}

async function readKek(session: Session, { kek }: Flags): Promise<Buffer> {
  if (kek !== undefined) return readProtected(session, kek, "--kek");
  const text = session.host.env.LACRE_KEK || (await session.host.askSecret("Key-encryption key: "));
  if (text) return Buffer.from(text);
  throw wrongUse("There is no key-encryption key. Give --kek FILE, or set LACRE_KEK.");
}

function decode(bytes: Buffer, encoding: Encoding, what: string): Buffer {
  if (encoding === "raw") return bytes;
  try {
    return decodeBytes(decodeText(bytes), encoding);
  } catch {
    const advice = "If it is in another form, say which with --encoding, --key-encoding or --kek-encoding.";
    throw new CommandError("invalid-encoding", `${what} is not ${encoding}. ${advice}`);
  }
}
