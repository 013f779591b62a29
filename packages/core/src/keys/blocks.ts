import { Asn1, swapPairs } from "../asn1/read.ts";
import { explicit, Tag } from "../asn1/tags.ts";
import { decodeBytes } from "../encoding.ts";
import type { ErrorCode } from "../error-codes/index.ts";
import { LacreError } from "../errors.ts";
import { allocBytes, copyBytes, toText, viewBytes } from "../platform/bytes.ts";
import type { PrivateKeyForm } from "../platform/types.ts";

/** What a block holds, told from its structure: PEM labels are often wrong, and DER has none. */
export type BlockKind = keyof typeof DESCRIPTIONS;

export interface Block {
  kind: BlockKind;
  der: Uint8Array;
  /** The DEK-Info header of OpenSSL's traditional encrypted PEM. */
  encryption?: { cipher: string; iv: Uint8Array };
}

export const isPlainPrivateKey = (block: Block): block is Block & { kind: PrivateKeyForm } =>
  ["pkcs8", "pkcs1", "sec1", "dsa"].includes(block.kind);

export const isPrivateKey = (block: Block): boolean => isPlainPrivateKey(block) || block.kind.startsWith("encrypted");

/** What a caller is looking for, for its error messages. */
export interface Wanted {
  name: string;
  code: ErrorCode;
}

const DESCRIPTIONS = {
  certificate: "a certificate",
  crl: "a revocation list",
  request: "a certificate request, which a CA has yet to sign",
  spki: "a public key",
  "pkcs1-public": "a public key",
  pkcs1: "a private key",
  pkcs8: "a private key",
  sec1: "a private key",
  dsa: "a private key",
  "encrypted-pkcs8": "a private key",
  "encrypted-pem": "a private key",
  pkcs12: "a PKCS#12 file. Open it with loadPkcs12",
  openssh: "a key in OpenSSH's format. Convert a copy with: ssh-keygen -p -m PKCS8 -f copy",
  unknown: "data of another kind",
} as const;

/** Each kind by the tags of its outer SEQUENCE's children. */
const SHAPES: readonly [RegExp, BlockKind][] = [
  [/^3003$/, "spki"],
  [/^3004$/, "encrypted-pkcs8"],
  [/^023004/, "pkcs8"],
  [/^0204/, "sec1"],
  [/^0202$/, "pkcs1-public"],
  [/^(02){6}$/, "dsa"],
  [/^(02){9}/, "pkcs1"],
  [/^0230(30)?$/, "pkcs12"],
];

const MOST_BLOCKS = 2000;
const JAVA_KEYSTORE = "feedfeed";
const PKCS7_SIGNED_DATA = "1.2.840.113549.1.7.2";
const PEM_BEGIN = /-----\s?BEGIN([A-Z0-9#.\s]{1,40})-----/g;
const PEM_ENCRYPTION = /^\s*Proc-Type:\s*4,ENCRYPTED\s*DEK-Info:\s*([A-Z0-9-]{1,32}),/;
/** Line ends as they are left by environment files, JSON and XML. */
const ESCAPED_SPACE = /\\{1,2}[nrt]|&#(?:10|13|x[AaDd]);|[\uFEFF\u00A0]/g;
const FILE_NAME = /\.(?:pem|key|crt|cer|der|crl|p12|pfx|p7b|p8)$/i;

/** Splits PEM, DER or bare base64, however it was saved, into its keys, certificates and revocation lists. */
export function readBlocks(input: unknown, wanted: Wanted): Block[] {
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    const found = input === undefined || input === null ? "nothing" : `a value of type ${typeof input}`;
    throw unexpected(wanted, `${found}. Pass PEM, DER or base64, as a string or as bytes`);
  }
  const bytes = typeof input === "string" ? undefined : viewBytes(input);
  const blocks = bytes && readDer(bytes);
  if (blocks) return blocks;

  const text = (bytes ? decodeText(bytes) : String(input)).replace(ESCAPED_SPACE, "\n").replaceAll("\\/", "/").trim();
  const fromText = readPem(text, wanted) ?? readBareBase64(text, wanted);
  if (fromText) return fromText;
  if (bytes && toText(bytes, "hex", 0, 4) === JAVA_KEYSTORE) {
    throw unexpected(wanted, "a JKS keystore. Convert it with: keytool -importkeystore -deststoretype PKCS12");
  }
  if (text === "") throw unexpected(wanted, "empty input");
  if (FILE_NAME.test(text.slice(-4))) throw unexpected(wanted, "a file name. Read the file and pass its contents");
  const hint = bytes?.length === 32 ? ". For a raw X25519 key, use loadRawPrivateKey or loadRawPublicKey" : "";
  throw unexpected(wanted, `something that is not whole PEM, DER or base64${hint}`);
}

/** The error for input that holds `found` in place of what was wanted. */
export function unexpected(wanted: Wanted, found: string | readonly Block[]): LacreError {
  const description = typeof found === "string" ? found : DESCRIPTIONS[found[0]?.kind ?? "unknown"];
  return new LacreError(wanted.code, `Expected ${wanted.name}, but found ${description}.`);
}

/** The values that `bytes` begins with, or undefined unless it is DER, with at most blank padding. */
export function readDer(bytes: Uint8Array): Block[] | undefined {
  const blocks: Block[][] = [];
  let offset = 0;
  try {
    while (bytes[offset] === Tag.sequence && blocks.length <= MOST_BLOCKS) {
      const value = new Asn1(bytes, offset);
      blocks.push(toBlocks(value));
      offset = value.end;
    }
  } catch {
    return undefined;
  }
  const all = flatten(blocks);
  return offset > 0 && bytes.subarray(offset).every((byte) => byte <= 0x20) ? all : undefined;
}

function flatten(blocks: Block[][]): Block[] {
  const all = blocks.flat();
  if (Math.max(all.length, blocks.length) <= MOST_BLOCKS) return all;
  throw new LacreError("limit-exceeded", `The input holds over ${MOST_BLOCKS} keys or certificates. Split it.`);
}

function toBlocks(value: Asn1): Block[] {
  const first = value.child(0);
  if (first.tag !== Tag.oid || first.oid() !== PKCS7_SIGNED_DATA) return [{ kind: kindOf(value), der: value.encoded }];
  const certificates = value.child(1).child(0).find(explicit(0))?.children ?? [];
  return certificates.map((certificate) => ({ kind: kindOf(certificate), der: certificate.encoded }));
}

function kindOf(value: Asn1): BlockKind {
  const shape = toText(copyBytes(value.children.slice(0, 10).map(({ tag }) => tag)), "hex");
  if (shape !== "303003") return SHAPES.find(([pattern]) => pattern.test(shape))?.[1] ?? "unknown";
  const signed = value.child(0).children;
  if (signed.some((field) => field.isTime)) return "crl";
  return signed.length < 6 ? "request" : "certificate";
}

/** Windows tools save UTF-16, not always with a mark. Text that begins in ASCII then has a zero in its first two bytes. */
function decodeText(bytes: Uint8Array): string {
  const even = bytes.subarray(0, bytes.length - (bytes.length % 2));
  if (bytes[0] === 0xff || bytes[1] === 0) return toText(even, "utf16le");
  if (bytes[0] === 0xfe || bytes[0] === 0) return toText(swapPairs(even), "utf16le");
  return toText(bytes);
}

function readPem(text: string, wanted: Wanted): Block[] | undefined {
  const blocks: Block[][] = [];
  const begin = new RegExp(PEM_BEGIN);
  for (let match = begin.exec(text); match && blocks.length <= MOST_BLOCKS; match = begin.exec(text)) {
    const label = (match[1] ?? "").replace(/\s+/g, " ").trim();
    const end = text.indexOf("-----", begin.lastIndex);
    if (end === -1 || !/^-----\s?END/.test(text.slice(end, end + 9))) {
      throw unexpected(wanted, `a PEM block (${label}) with no END line. Copy it again, whole`);
    }
    try {
      blocks.push(readPemBody(label, text.slice(begin.lastIndex, end)));
    } catch {
      throw unexpected(wanted, `a damaged PEM block (${label}). Copy it again, whole`);
    }
    begin.lastIndex = end;
  }
  return blocks.length > 0 ? flatten(blocks) : undefined;
}

function readPemBody(label: string, body: string): Block[] {
  if (label.endsWith("PARAMETERS")) return [];
  if (label.startsWith("OPENSSH")) return [{ kind: "openssh", der: allocBytes(0) }];
  const [header, cipher] = PEM_ENCRYPTION.exec(body) ?? [];
  if (!header || !cipher) return toBlocks(new Asn1(decodeBytes(body, "base64")));
  // Counted, because nothing ends the header once the line ends are gone.
  const ivEnd = header.length + (/^(?:AES|ARIA|CAMELLIA)/.test(cipher) ? 32 : 16);
  const encryption = { cipher: cipher.toLowerCase(), iv: decodeBytes(body.slice(header.length, ivEnd), "hex") };
  return [{ kind: "encrypted-pem", der: decodeBytes(body.slice(ivEnd), "base64"), encryption }];
}

/** Base64 of DER, or of a whole PEM file, as secrets are often kept in environment variables. */
function readBareBase64(text: string, wanted: Wanted): Block[] | undefined {
  let bytes: Uint8Array;
  try {
    bytes = decodeBytes(text.replace(/^["']|["']$/g, ""), "base64");
  } catch {
    return undefined;
  }
  return readDer(bytes) ?? readPem(decodeText(bytes), wanted);
}
