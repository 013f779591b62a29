import { createHash, X509Certificate } from "node:crypto";
import { parseMetadata, ServiceProvider } from "@lacre/saml";
import { rootElement } from "@lacre/xml";
import { expect, it } from "vitest";
import { trustWithinResponse } from "../../packages/saml/src/login/find-assertion.ts";
import { readLogin } from "../../packages/saml/src/login/read-login.ts";
import { resolveSettings } from "../../packages/saml/src/settings.ts";
import { verifyOwnSignature } from "../../packages/saml/src/trust/verify.ts";
import { describeWith, readShared, readSharedJson, shared } from "../support/requirements.ts";
import { addresseeOf } from "./corpus-options.ts";

const OPT_INS = {
  "rsa-sha1": "sha1",
  "digest-sha1": "sha1",
  "rsa-1024": "small-keys",
  "sp-rsa-1024": "small-keys",
  "rsa-1_5": "rsa-1_5",
  "tripledes-cbc": "tripledes",
};
const REFUSALS = {
  "toolkit-encrypted-id": "saml-wrong-destination",
  "toolkit-encrypted-attributes": "saml-wrong-destination",
  "toolkit-carriage-return": "saml-wrong-audience",
};

describeWith([shared], "documents from real identity providers", () => {
  const manifest = readSharedJson("saml/manifest.json");
  const cases = manifest.cases ?? manifest;
  const read = (path) => readShared(`saml/${path}`);
  const trustOf = (each) => ({
    certificates: [read(each.idpCertificate)],
    allow: each.needs.flatMap((need) => OPT_INS[need] ?? []),
    clock: () => new Date(each.now),
  });
  const optionsOf = (each) => {
    const { allow, clock } = trustOf(each);
    return {
      allow,
      clock,
      ...addresseeOf(each),
      clockSkewSeconds: 0,
    };
  };
  const validate = (sp, each, input = read(each.file).toString("base64")) =>
    sp[each.kind === "response" ? "validateResponse" : "validateAssertion"](input, { requestId: each.inResponseTo });
  const expectValues = (login, each) => {
    expect(login.nameId).toBe(each.expect.nameId);
    expect(Object.fromEntries(login.attributes)).toEqual(each.expect.attributes ?? {});
  };
  const logins = cases.filter((each) => each.kind !== "metadata" && each.webSsoValid !== false);
  const invalid = cases.filter((each) => each.webSsoValid === false);
  const metadata = cases.filter((each) => each.kind === "metadata");

  it("has 31 logins, 3 invalid ones and 6 metadata files", () => {
    expect([logins.length, invalid.length, metadata.length]).toEqual([31, 3, 6]);
  });

  it.each(logins)("$id logs in once, with its expected values", async (each) => {
    const sp = new ServiceProvider(optionsOf(each));
    const login = await validate(sp, each);
    expectValues(login, each);
    expect(login.signed).toBe(each.signed === "root" ? "assertion" : each.signed);
    expect(login.encrypted).toBe(each.needs.includes("encrypted-assertion"));
    expect(login.certificate.fingerprint256).toBe(new X509Certificate(read(each.idpCertificate)).fingerprint256);
    await expect(validate(sp, each, read(each.file))).rejects.toMatchObject({ code: "saml-replay" });
  });

  it.each(invalid)("$id is refused as a login", async (each) => {
    await expect(validate(new ServiceProvider(optionsOf(each)), each)).rejects.toMatchObject({
      code: REFUSALS[each.id],
    });
  });

  it.each(invalid.filter((each) => each.audience))("$id is refused at its own Destination too", async (each) => {
    const acsUrl = rootElement(read(each.file)).getAttribute("Destination");
    const sp = new ServiceProvider({ ...optionsOf(each), acsUrl });
    await expect(validate(sp, each)).rejects.toMatchObject({ code: "saml-wrong-recipient" });
  });

  it.each(invalid)("$id gives its expected values below the profile's checks", async (each) => {
    const settings = resolveSettings(optionsOf(each));
    const response = await verifyOwnSignature(rootElement(read(each.file)), settings.trust);
    expectValues(await readLogin(await trustWithinResponse(response, settings), settings), each);
  });

  it.each(metadata)("$id verifies and gives its signing certificates", async (each) => {
    const { entities, verified } = await parseMetadata(read(each.file), trustOf(each));
    expect(verified).toBe(true);
    expect(entities.map(({ entityId }) => entityId)).toEqual([each.expect.entityId]);
    const digests = entities[0].certificates.map(({ raw }) => createHash("sha256").update(raw).digest("hex"));
    expect(digests.sort()).toEqual(each.expect.idpSigningCertificatesSha256);
  });
});
