/** Any package. */
export type CommonErrorCode =
  /** An argument or a setting is missing or wrong. The fault is in the calling program. */
  | "invalid-option"
  /** Text that should be hex, base64 or DER is not. */
  | "invalid-encoding"
  /** The input is past a limit. The message names the option that raises it. */
  | "limit-exceeded"
  /** A weak or costly feature is needed and `allow` lacks it. `optIn` on the error names it. */
  | "opt-in-required"
  /** The algorithm, or this use of it, is unknown or always refused. */
  | "unsupported-algorithm"
  /** A file or a stream cannot be read. */
  | "unreadable-file";
