import { bitString, sequence } from "../asn1/write.ts";
import { LacreError } from "../errors.ts";
import { orRefuse } from "../guard.ts";
import { asPkcs8, importPublic, publicBitsIn } from "../platform/keys.web.ts";
import { isPlainPrivateKey } from "./blocks.ts";
import type * as Node from "./open-to-verify.ts";

/** Takes only a public half that is written there, so that verifying bundles no ciphers and no curve arithmetic. */
export const openToVerify: typeof Node.openToVerify = (block) =>
  orRefuse("invalid-key", "The private key is damaged.", () => {
    const pkcs8 = isPlainPrivateKey(block) && asPkcs8(block.kind, block.der);
    const bits = pkcs8 && publicBitsIn(pkcs8);
    if (bits) return importPublic("spki", sequence(pkcs8.child(1).encoded, bitString(bits)));
    throw new LacreError(
      "invalid-key",
      "Expected a public key, but found a private one. Pass it through loadPublicKey.",
    );
  });
