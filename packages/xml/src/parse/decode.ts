import { checkLimit, LacreError, type Limits, quote } from "@lacre/core";
import { copyBytes, isUtf8, toBytes, toText } from "@lacre/core/internal";
import { XmlSyntaxError } from "../errors.ts";
import { LESS } from "../scan/ascii.ts";
import { readDeclaration, type XmlDeclaration } from "../scan/declaration.ts";
import { cannotHold } from "../scan/faults.ts";
import { Source } from "../scan/source.ts";
import { findForbiddenCharacter } from "../syntax.ts";
import { decodeSingleBytes, describeByte, singleByteEncoding } from "./single-byte.ts";

/** A document's text in UTF-8, with no byte-order mark, and with UTF-8 as its declared encoding if it declares one. */
export interface Decoded {
  readonly source: Source;
  /** The position after the XML declaration, or 0. */
  readonly declarationEnd: number;
  /** Whether the input is a string that says just what the source does. */
  readonly isVerbatim?: boolean;
  /** Set if a reader that believes the label finds other text than one that believes the mark. It says which they are. */
  readonly secondReading?: string;
}

/** What the input is known to be before its label is read. "bytes" may be UTF-8 or a single-byte encoding. */
type Form = "text" | "bytes" | "UTF-8" | "UTF-16LE" | "UTF-16BE";

/** Bytes that claim UTF-16 and are UTF-8 come from .NET, which writes the declaration before the text is saved. */
const UNICODE_LABEL = /^utf-?(8|16)$/i;
const TWO_BYTE_LABEL = /^(utf-?16[lb]e|(iso-10646-)?ucs-2|unicode)$/i;
/** Positions are 32-bit integers. */
const MOST_BYTES = 2 ** 31 - 16;

export function decodeXml(input: string | Uint8Array, limits: Limits, isFragment = false): Decoded {
  const { form, source } = readUnits(input, limits);
  const declaration = readDeclaration(source, isFragment);
  const label = declaration.encoding?.label ?? "UTF-8";
  const isUtf8Form = form === "bytes" || form === "UTF-8";
  const isUnicode = UNICODE_LABEL.test(label) || (!isUtf8Form && TWO_BYTE_LABEL.test(label));
  const singleByte = isUnicode ? undefined : singleByteEncoding(label);
  if (!isUnicode && !singleByte) throw unsupported(label);

  // A mark outranks the label, which editors leave as it was when they save.
  if (singleByte && form === "bytes") {
    return relabel(decodeSingleBytes(source.bytes.subarray(0, source.length), singleByte), declaration);
  }
  if (isUtf8Form && !isUtf8(source.bytes)) throw invalidUtf8(source);
  const isVerbatim = typeof input === "string" && !input.startsWith("\uFEFF");
  if (label.toUpperCase() === "UTF-8") return { source, declarationEnd: declaration.end, isVerbatim };

  const text = source.text();
  const differs =
    form === "UTF-8"
      ? singleByte && text.length !== source.length
      : form.startsWith("UTF-16") &&
        (singleByte || (/[lb]e$/i.test(label) && !form.endsWith(label.slice(-2).toUpperCase())));
  const secondReading = differs ? `its first bytes say ${form}, and its declaration says ${quote(label)}` : undefined;
  return { ...relabel(text, declaration), secondReading };
}

export function checkSize(bytes: number, limits: Limits): void {
  checkLimit(limits, "documentBytes", bytes, "The document's size in bytes");
  if (bytes > MOST_BYTES) throw new LacreError("limit-exceeded", "A document of 2 GiB or more cannot be read.");
}

/** XML 1.0 appendix F: enough decoding to read the declaration. */
function readUnits(input: string | Uint8Array, limits: Limits): { form: Form; source: Source } {
  if (typeof input !== "string" && !(input instanceof Uint8Array)) {
    throw new LacreError("invalid-option", "XML must be given as a string, as bytes or as a DOM node.");
  }
  checkSize(input.length, limits);
  if (typeof input === "string") return { form: "text", source: encode(input, limits) };
  if (input[0] === LESS && input[1] !== 0) return { form: "bytes", source: Source.copyOf(input) };
  const start = toText(input, "hex", 0, 4);
  if (/^(0000feff|fffe0000|0000003c|3c000000)/.test(start)) throw unsupported("UTF-32");
  if (/^(fffe|3c00)/.test(start)) return { form: "UTF-16LE", source: encode(decodeUtf16(input, false)) };
  if (/^(feff|003c)/.test(start)) return { form: "UTF-16BE", source: encode(decodeUtf16(input, true)) };
  if (start.startsWith("efbbbf")) return { form: "UTF-8", source: Source.copyOf(input.subarray(3)) };
  return { form: "bytes", source: Source.copyOf(input) };
}

function encode(marked: string, limits?: Limits): Source {
  const source = Source.encode(marked);
  if (limits) checkSize(source.length, limits);
  if (source.length !== marked.length && !marked.isWellFormed()) {
    const text = marked.replace(/^\uFEFF/, "");
    const offset = findForbiddenCharacter(text);
    throw new XmlSyntaxError("malformed-xml", cannotHold(text, offset), text, offset);
  }
  return source.from(marked.startsWith("\uFEFF") ? 3 : 0);
}

/** A declaration is ASCII, so its positions count characters as well as bytes. */
function relabel(text: string, { end, encoding }: XmlDeclaration): Decoded {
  const { label, start } = encoding as NonNullable<typeof encoding>;
  const source = encode(`${text.slice(0, start)}UTF-8${text.slice(start + label.length)}`);
  return { source, declarationEnd: end + "UTF-8".length - label.length };
}

/** Keeps a surrogate that has no partner, so that it is refused with its position. */
function decodeUtf16(bytes: Uint8Array, isBigEndian: boolean): string {
  if (bytes.length % 2 !== 0) {
    throw new LacreError("malformed-xml", "The XML is UTF-16 but has an odd number of bytes. It may be cut short.");
  }
  const units = isBigEndian ? copyBytes(bytes) : bytes;
  for (let index = 0; isBigEndian && index < bytes.length; index++) units[index] = bytes[index ^ 1] as number;
  return toText(units, "utf16le");
}

function invalidUtf8(source: Source): LacreError {
  const text = source.text();
  const mended = toBytes(text);
  let offset = source.bytes.findIndex((byte, index) => byte !== mended[index]);
  while (((mended[offset] ?? 0) & 0xc0) === 0x80) offset--;
  const advice = 'If the file was saved as Windows-1252, save it as UTF-8 or declare encoding="windows-1252".';
  const problem = `${describeByte(source.bytes[offset] ?? 0)} is not valid UTF-8. ${advice}`;
  return new XmlSyntaxError("malformed-xml", problem, text, source.text(0, offset).length);
}

function unsupported(label: string): LacreError {
  const advice = "Save it as UTF-8, and declare that.";
  return new LacreError("unsupported-encoding", `The XML's encoding ${quote(label)} is not supported. ${advice}`);
}
