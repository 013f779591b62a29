import assert from "node:assert";
import { promisify } from "node:util";
import { parseMetadata } from "@lacre/saml";
import { sign, verify } from "@lacre/xmldsig";
import { decrypt, decryptBytes } from "@lacre/xmlenc";
import { SAML } from "@node-saml/node-saml";
import xmlEncryption from "xml-encryption";
import { federation, forgetfulProvider, idp, requestId, response, site, spKeys } from "../support/logins.ts";
import { figure, kilobytes, race, report, timed } from "./harness.ts";

export async function run() {
  const xml = await response();
  const SAMLResponse = Buffer.from(xml).toString("base64");
  const ours = forgetfulProvider();
  const theirs = new SAML({
    issuer: site.entityId,
    callbackUrl: site.acsUrl,
    idpCert: idp.certificate.toString(),
    // It takes keys only as text.
    decryptionPvk: spKeys.privateKey.export({ format: "pem", type: "pkcs8" }),
  });
  report(
    `Validate a signed response with an encrypted, signed assertion (${kilobytes(xml)})`,
    await race({
      Lacre: timed(async () => assert((await ours.validateResponse(SAMLResponse, { requestId })).nameId)),
      "node-saml": timed(async () => assert((await theirs.validatePostResponseAsync({ SAMLResponse })).profile.nameID)),
    }),
  );

  const [encrypted] = /<(\w+:)?EncryptedData.*EncryptedData>/s.exec(xml);
  const keys = [spKeys.privateKey];
  const theirDecrypt = promisify(xmlEncryption.decrypt);
  report(
    `Decrypt that assertion alone (${kilobytes(encrypted)})`,
    await race({
      Lacre: timed(async () => Buffer.from(await decryptBytes(encrypted, { keys })).toString()),
      "Lacre, parsed": timed(() => decrypt(encrypted, { keys })),
      "xml-encryption": timed(() => theirDecrypt(encrypted, { key: spKeys.privateKey })),
    }),
  );

  const signing = { privateKey: idp.privateKey, references: [{ uri: "#federation" }], position: { firstIn: "/*" } };
  const [small, large] = await Promise.all(
    [2e6, 20e6].map(async (size) => Buffer.from(await sign(federation(size), signing))),
  );
  for (const [name, read] of Object.entries({
    "Verify metadata": (bytes) => verify(bytes, { keys: [idp.certificate] }),
    "Verify metadata and read its entities": (bytes) => parseMetadata(bytes, { certificates: [idp.certificate] }),
  })) {
    const times = await race({ small: timed(() => read(small)), large: timed(() => read(large)) }, 7);
    console.log(
      `${name}\n  2 MB ${figure(times.small)} ms, 20 MB ${figure(times.large)} ms: ${figure(times.large / times.small)}× as long`,
    );
  }
}
