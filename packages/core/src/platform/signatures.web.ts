import type * as Node from "./signatures.ts";
import { signByWebCrypto, verifyByWebCrypto } from "./webcrypto-signatures.ts";

export const signNatively: typeof Node.signNatively = signByWebCrypto;
export const verifyNatively: typeof Node.verifyNatively = verifyByWebCrypto;
