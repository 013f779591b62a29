// Just enough of POSIX's ustar for a package of invoices, without the streams that a browser lacks.
import { LacreError } from "@lacre/core";
import { allocBytes, concatBytes, toBytes, toText } from "@lacre/core/internal";

const BLOCK = 512;
/** Where a header's fields start. */
const AT = {
  name: 0,
  mode: 100,
  uid: 108,
  gid: 116,
  size: 124,
  mtime: 136,
  checksum: 148,
  type: 156,
  magic: 257,
  major: 329,
  minor: 337,
};
const SPACE = 0x20;
/** Old archivers mark a file with NUL. The other types are folders, links and extended headers. */
const FILE_TYPES = ["0", "\0"];

const octal = (value: number, digits: number): string => `${value.toString(8).padStart(digits, "0")} `;
const padding = (size: number): number => (BLOCK - (size % BLOCK)) % BLOCK;

/** The sum of a header's bytes, with the checksum's own counted as spaces. */
const checksumOf = (header: Uint8Array): number =>
  header.reduce((sum, byte, at) => sum + (at >= AT.checksum && at < AT.type ? SPACE : byte), 0);

export function writeTar(files: readonly { name: string; bytes: Uint8Array }[]): Uint8Array {
  const entries = files.flatMap(({ name, bytes }) => [
    headerOf(name, bytes.length),
    bytes,
    allocBytes(padding(bytes.length)),
  ]);
  return concatBytes([...entries, allocBytes(2 * BLOCK)]);
}

function headerOf(name: string, size: number): Uint8Array {
  const header = allocBytes(BLOCK);
  const put = (field: keyof typeof AT, text: string): void => header.set(toBytes(text), AT[field]);
  put("name", name);
  put("mode", octal(0o644, 6));
  for (const field of ["uid", "gid", "major", "minor"] as const) put(field, octal(0, 6));
  put("size", octal(size, 11));
  put("mtime", octal(0, 11));
  put("type", "0");
  put("magic", "ustar\x0000");
  put("checksum", octal(checksumOf(header), 6));
  return header;
}

/** The content of each file, in order. */
export function readTar(tar: Uint8Array): Uint8Array[] {
  const files: Uint8Array[] = [];
  for (let at = 0; at < tar.length; ) {
    const header = tar.subarray(at, at + BLOCK);
    at += BLOCK;
    if (at <= tar.length && header.every((byte) => byte === 0)) continue;
    const size = numberAt(header, AT.size, AT.mtime);
    const end = at + size + padding(size);
    if (!(end <= tar.length) || numberAt(header, AT.checksum, AT.type) !== checksumOf(header)) {
      throw new LacreError("invalid-archive", "The package is not a whole tar file inside its gzip.");
    }
    if (FILE_TYPES.includes(toText(header, "latin1", AT.type, AT.type + 1))) files.push(tar.subarray(at, at + size));
    at = end;
  }
  return files;
}

function numberAt(header: Uint8Array, start: number, end: number): number {
  const digits = toText(header.subarray(start, end), "latin1").replaceAll("\0", " ").trim();
  return /^[0-7]*$/.test(digits) ? Number.parseInt(`0${digits}`, 8) : Number.NaN;
}
