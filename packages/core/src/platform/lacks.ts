import { LacreError } from "../errors.ts";
import type { SignatureScheme } from "./types.ts";

/** For what the runtime cannot do, which must never look like a verdict on a document or a key. */
export const lacks = (what: string, cause?: unknown): LacreError =>
  new LacreError(
    "unsupported-algorithm",
    `${what} is not available on this platform. See "What each platform lacks" in the manual.`,
    cause === undefined ? undefined : { cause },
  );

export const lacksScheme = ({ family, hash }: SignatureScheme, cause?: unknown): LacreError =>
  lacks(`The signature algorithm ${hash ? `${family}-${hash}` : family}`, cause);
