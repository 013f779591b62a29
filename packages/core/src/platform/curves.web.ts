// WebCrypto is asynchronous, and core's released calls are not. These serve the few that need a curve's arithmetic.
import type { ECDSA } from "@noble/curves/abstract/weierstrass.js";
import { p256, p384, p521 } from "@noble/curves/nist.js";
import type { KeyKind } from "../keys/kind.ts";
import { lacks } from "./lacks.ts";

export function nistCurve({ curve, description }: KeyKind): ECDSA {
  if (!curve) throw lacks(description);
  return curve.bits === 256 ? p256 : curve.bits === 384 ? p384 : p521;
}
