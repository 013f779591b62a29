/** The SIAT client and sandbox. */
export type SiatClientErrorCode =
  /** SIAT read the request and said no. The error holds SIN's codes and text; correct the request before repeating it. */
  | "siat-refused"
  /** SIAT does not accept the token. Make a new one for this environment in SIN's portal. It is not an outage. */
  | "siat-bad-token"
  /** The request never left, so SIAT has not acted on it and it is safe to send again. */
  | "siat-not-sent"
  /** The request may have reached SIAT, but no usable answer came. Ask SIAT what it holds before sending again. */
  | "siat-outcome-unknown"
  /** An authorisation run, or one of its cases, cannot go on until you supply what the message names, such as a CAFC. */
  | "authorization-blocked"
  /** The SIAT sandbox could not listen on its port. Choose another, or leave `port` out. */
  | "siat-sandbox-port";
