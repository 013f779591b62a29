import { allocUnfilled, toText } from "@lacre/core/internal";
import { XmlSyntaxError } from "../errors.ts";

/** An encoding that has ASCII below 0x80. `upperHalf` has its characters from there on, with GAP where it has none. */
export interface SingleByteEncoding {
  readonly name: string;
  readonly upperHalf: string;
}

const GAP = "\uFFFD";
const SINGLE_BYTE = /^(iso-8859-|windows-|koi8-|ibm866$|macintosh$|x-mac-cyrillic$)/;
/** What Windows-1252 has at 0x80 to 0x9F. Node 20's TextDecoder gets this range wrong. */
const WINDOWS_1252 = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

const upperBytes = (): Uint8Array => Uint8Array.from({ length: 0x80 }, (_, index) => 0x80 + index);
/** By label, in lower case. Only labels that name an encoding are kept, and there are few. */
const known = new Map<string, SingleByteEncoding>();

export function singleByteEncoding(written: string): SingleByteEncoding | undefined {
  const label = written.toLowerCase();
  const encoding = known.get(label) ?? describe(label);
  if (encoding) known.set(label, encoding);
  return encoding;
}

function describe(label: string): SingleByteEncoding | undefined {
  const latin1 = toText(upperBytes(), "latin1");
  if (/^((us-)?ascii|ansi_x3\.4-1968)$/.test(label)) return { name: "US-ASCII", upperHalf: GAP.repeat(0x80) };
  if (/^(iso[-_]?8859-?1|(csiso)?latin-?1|l1|(cp|ibm)819|iso-ir-100)$/.test(label)) {
    return { name: "ISO-8859-1", upperHalf: latin1 };
  }
  if (/^(windows-|(x-)?cp)1252$/.test(label)) {
    return { name: "Windows-1252", upperHalf: WINDOWS_1252.replaceAll("?", GAP) + latin1.slice(0x20) };
  }
  const decoder = decoderFor(label);
  if (!decoder || !SINGLE_BYTE.test(decoder.encoding)) return undefined;
  const decoded = decoder.decode(upperBytes());
  if (!decoder.encoding.startsWith("windows-")) return { name: label, upperHalf: decoded };
  // TextDecoder fills a Windows code page's gaps, and takes ISO-8859-9 and -11 for code pages. XML readers do neither.
  const page = decoded.replace(/[\x80-\x9f\uE000-\uF8FF]/g, GAP);
  const isPage = /(125\d|874)$/.test(label);
  return { name: label, upperHalf: isPage ? page : latin1.slice(0, 0x20) + page.slice(0x20) };
}

function decoderFor(label: string): InstanceType<typeof TextDecoder> | undefined {
  try {
    return new TextDecoder(label);
  } catch {
    return undefined;
  }
}

export function decodeSingleBytes(bytes: Uint8Array, { name, upperHalf }: SingleByteEncoding): string {
  if (name === "ISO-8859-1") return toText(bytes, "latin1");
  const units = allocUnfilled(bytes.length * 2);
  for (let offset = 0; offset < bytes.length; offset++) {
    const byte = bytes[offset] as number;
    const unit = byte < 0x80 ? byte : upperHalf.charCodeAt(byte - 0x80);
    if (unit === GAP.charCodeAt(0)) {
      const problem = `${describeByte(byte)} is not valid ${name}.`;
      throw new XmlSyntaxError("malformed-xml", problem, toText(bytes, "latin1", 0, offset + 1), offset);
    }
    units[offset * 2] = unit;
    units[offset * 2 + 1] = unit >> 8;
  }
  return toText(units, "utf16le");
}

export const describeByte = (byte: number): string => `the byte 0x${byte.toString(16).toUpperCase()}`;
