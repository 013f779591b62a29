// By their looks, because a Worker with nodejs_compat can hand over node:crypto's own.
import type { KeyObject, X509Certificate } from "node:crypto";

export const isKeyObject = (value: unknown): value is KeyObject =>
  Object.prototype.toString.call(value) === "[object KeyObject]";

export const isCertificate = (value: unknown): value is X509Certificate =>
  typeof value === "object" && value !== null && "fingerprint256" in value && "publicKey" in value;
