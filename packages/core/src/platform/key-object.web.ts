import type { AsymmetricKeyDetails, KeyObject } from "node:crypto";
import { LacreError } from "../errors.ts";
import { toPem } from "../keys/pem.ts";
import { copyBytes } from "./bytes.ts";
import { lacks } from "./lacks.ts";
import { equalSecrets } from "./secrets.ts";

interface Material {
  readonly type: "secret" | "public" | "private";
  readonly asymmetricKeyType?: string | undefined;
  readonly asymmetricKeyDetails?: AsymmetricKeyDetails;
  /** A secret's own bytes, SubjectPublicKeyInfo or PKCS#8. An opaque key has none. */
  readonly bytes?: Uint8Array;
  readonly publicHalf?: KeyObject;
}

/** Kept apart from the keys, so that logging one shows no secret. */
export const materials = new WeakMap<object, Material>();

export const createKey = (material: Material): KeyObject => new WebKey(material) as unknown as KeyObject;

/** As much of Node's KeyObject as Lacre and most programs use. */
class WebKey {
  readonly type;
  readonly asymmetricKeyType;
  readonly asymmetricKeyDetails;
  readonly symmetricKeySize;

  constructor(material: Material) {
    this.type = material.type;
    this.asymmetricKeyType = material.asymmetricKeyType;
    this.asymmetricKeyDetails = material.asymmetricKeyDetails;
    this.symmetricKeySize = material.type === "secret" ? material.bytes?.length : undefined;
    materials.set(Object.freeze(this), material);
  }

  get [Symbol.toStringTag](): string {
    return "KeyObject";
  }

  export(options: { type?: string; format?: string; cipher?: string } = {}): Uint8Array | string {
    const bytes = materials.get(this)?.bytes;
    if (!bytes) {
      throw new LacreError(
        "invalid-key",
        "A CryptoKey cannot be read here. Give the certificate or public key as PEM or DER.",
      );
    }
    const { type, format = "buffer", cipher } = options;
    if (this.type === "secret" && format === "buffer") return copyBytes(bytes);
    if (type === (this.type === "public" ? "spki" : "pkcs8") && !cipher) {
      if (format === "der") return copyBytes(bytes);
      if (format === "pem") return toPem(`${this.type.toUpperCase()} KEY`, bytes);
    }
    throw lacks("Exporting a key other than as plain spki or pkcs8, in PEM or DER,");
  }

  equals(other: object): boolean {
    const [own, theirs] = [materials.get(this), materials.get(other)];
    if (own?.type !== theirs?.type) return false;
    return own?.bytes && theirs?.bytes ? equalSecrets(own.bytes, theirs.bytes) : own === theirs;
  }
}
