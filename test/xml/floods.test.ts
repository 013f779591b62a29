import { expect, it } from "vitest";
import { runScript } from "../support/subprocess.ts";

it("judges 4 MB of small unsigned pieces under a 64 MB heap", () => {
  expect(runScript(new URL("floods-probe.ts", import.meta.url), { flags: ["--max-old-space-size=64"] })).toEqual({
    "instructions before the root": "digest-mismatch",
    "instructions in SignedInfo": "limit-exceeded",
    "instructions in SignatureValue": "malformed-signature",
    "elements in Signature": "malformed-signature",
    "Objects in Signature": "valid",
    "signatures inside it": "valid",
    "references in SignatureValue": "malformed-signature",
    "tabs in a namespace": "limit-exceeded",
    "euro signs": "digest-mismatch",
  });
});
