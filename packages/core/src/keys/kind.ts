import type { Asn1 } from "../asn1/read.ts";
import { Tag } from "../asn1/tags.ts";
import { CURVES, KEY_OIDS } from "./algorithms.ts";

/** What a key's AlgorithmIdentifier says. */
export interface KeyKind {
  /** As `asymmetricKeyType` has it: undefined for an unknown algorithm, and for X9.42's Diffie-Hellman. */
  readonly type: string | undefined;
  readonly curve: ReturnType<typeof CURVES.get>;
  /** Whether every platform can use such a key. */
  readonly isCommon: boolean;
  /** For messages. */
  readonly description: string;
}

export function keyKindOf(algorithm: Asn1): KeyKind {
  const id = algorithm.child(0).oid();
  const name = Object.entries(KEY_OIDS).find(([, oid]) => oid === id)?.[0];
  const type = name === "dhX942" ? undefined : name?.replace("Pss", "-pss");
  const parameters = algorithm.children[1];
  const curveId = type === "ec" && parameters?.tag === Tag.oid ? parameters.oid() : undefined;
  const curve = CURVES.get(curveId ?? "");
  return {
    type,
    curve,
    isCommon: curve !== undefined || type === "rsa" || type === "ed25519" || type === "x25519",
    description: type === "ec" ? `A key on the curve ${curveId ?? "given"}` : `A key of type ${type ?? name ?? id}`,
  };
}
