import { KeyObject, X509Certificate } from "node:crypto";

export const isKeyObject = (value: unknown): value is KeyObject => value instanceof KeyObject;
export const isCertificate = (value: unknown): value is X509Certificate => value instanceof X509Certificate;
