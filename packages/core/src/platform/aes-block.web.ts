import { ecb } from "@noble/ciphers/aes.js";
import type * as Node from "./aes-block.ts";

export const aesBlock: typeof Node.aesBlock = (direction, key) => (block) =>
  ecb(key, { disablePadding: true })[direction](block);

/** WebCrypto's AES-KW is asynchronous, and has one IV and no padding. */
export const nativeKeyWrap: typeof Node.nativeKeyWrap = () => undefined;
