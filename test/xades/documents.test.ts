import { createHash } from "node:crypto";
import { verifyXades } from "@lacre/xades";
import { listUntrustedKeys } from "@lacre/xmldsig";
import { expect, it } from "vitest";
import { describeWith, readShared, readSharedJson, shared } from "../support/requirements.ts";

const REFUSED = {
  "nonconformant-xades-extended-epes-sigPolStore-noDigest.xml": ["malformed-signature", "one SigPolicyHash"],
  "nonconformant-xades-sign-cert-v1-wrong-serialnumber.xml": ["certificate-mismatch", "signed serial number"],
  "xades-sign-cert-v2-wrong-digest.xml": ["certificate-mismatch", "certificate digest"],
  "xades-sign-cert-v2-wrong-issuer-serial.xml": ["certificate-mismatch", "signed issuer and serial"],
  "xades-wrong-sign-cert-digest.xml": ["certificate-mismatch", "certificate digest"],
};

const NOT_IN_MANIFEST = ["AttributeCertificateRefsV2", "CompleteRevocationRefs"];

describeWith([shared], "XAdES signatures from other programs", () => {
  for (const expected of readSharedJson("xades/manifest.json").documents) {
    const name = expected.file.replace("documents/", "");
    const [code, reason] = REFUSED[name] ?? [];
    const check = async () => {
      const xml = readShared(`xades/${expected.file}`);
      const { certificates } = await listUntrustedKeys(xml);
      const keys = certificates.filter(({ raw }) => sha256(raw) === expected.signerSha256);
      return verifyXades(xml, { keys, allow: expected.optIns });
    };

    if (code) {
      it(`${name} is refused for its ${reason.replace(/^(one|signed) /, "")}`, async () => {
        await expect(check()).rejects.toMatchObject({ code, message: expect.stringContaining(reason) });
      });
      continue;
    }
    it(`${name} gives its values`, async () => {
      const { signingTime, policy, timestamps, unchecked } = await check();
      expect(signingTime).toEqual(expected.signingTime ? new Date(expected.signingTime) : undefined);
      expect([policy?.identifier ?? null, policy?.digest ?? null]).toEqual([expected.policyId, expected.policyDigest]);
      expect(timestamps.map(({ time, trusted }) => [time.toISOString().replace(/[-:T]|\.000/g, ""), trusted])).toEqual(
        expected.signatureTimeStamps.map(({ genTime }) => [genTime, false]),
      );
      const listed = unchecked.filter((each) => !NOT_IN_MANIFEST.includes(each));
      expect(listed).toEqual(expected.otherProperties);
    });
  }
});

const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
