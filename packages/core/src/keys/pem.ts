import { toText } from "../platform/bytes.ts";

export const toPem = (label: string, der: Uint8Array): string =>
  `-----BEGIN ${label}-----\n${toText(der, "base64").replace(/.{1,64}/g, "$&\n")}-----END ${label}-----\n`;
