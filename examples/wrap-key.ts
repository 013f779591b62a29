// Wraps a data key under a key-encryption key (RFC 3394), for storing as text.
import { randomBytes, timingSafeEqual } from "node:crypto";
import { aesKeyUnwrap, aesKeyWrap } from "lacre/core";

const kek = randomBytes(32);
const dataKey = randomBytes(16);

const wrapped = aesKeyWrap(kek, dataKey, { encoding: "base64" });
const unwrapped = aesKeyUnwrap(kek, wrapped, { encoding: "base64" });
console.log(`Wrapped as ${wrapped}; the same key came back: ${timingSafeEqual(unwrapped, dataKey)}`);
