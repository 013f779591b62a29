import assert from "node:assert";
import { sign } from "node:crypto";
import { promisify } from "node:util";
import { parseMetadata } from "@lacre/saml";
import { signToBytes, verify } from "@lacre/xmldsig";
import { decrypt, decryptBytes } from "@lacre/xmlenc";
import { SAML } from "@node-saml/node-saml";
import xmlEncryption from "xml-encryption";
import { federation, forgetfulProvider, idp, requestId, response, site, spKeys } from "../support/logins.ts";
import { race, report, sizeOf, timed } from "./harness.ts";
import { startLibxmlsec } from "./libxmlsec.ts";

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
    `Validate a signed response with an encrypted, signed assertion (${sizeOf(xml)})`,
    await race({
      Lacre: timed(async () => assert((await ours.validateResponse(SAMLResponse, { requestId })).nameId)),
      "bare RSA": timed(() => sign("sha256", Buffer.alloc(600), spKeys.privateKey)),
      "node-saml": timed(async () => assert((await theirs.validatePostResponseAsync({ SAMLResponse })).profile.nameID)),
    }),
  );

  const [encrypted] = /<(\w+:)?EncryptedData.*EncryptedData>/s.exec(xml);
  const keys = [spKeys.privateKey];
  const theirDecrypt = promisify(xmlEncryption.decrypt);
  report(
    `Decrypt that assertion alone (${sizeOf(encrypted)})`,
    await race({
      Lacre: timed(async () => Buffer.from(await decryptBytes(encrypted, { keys })).toString()),
      "Lacre, parsed": timed(() => decrypt(encrypted, { keys })),
      "xml-encryption": timed(() => theirDecrypt(encrypted, { key: spKeys.privateKey })),
    }),
  );

  const metadata = await signToBytes(federation(20e6), { privateKey: idp.privateKey, position: { firstIn: "/*" } });
  const libxmlsec = startLibxmlsec(idp);
  const contenders = {
    Lacre: timed(() => parseMetadata(metadata, { certificates: [idp.certificate] })),
    "Lacre, verify only": timed(() => verify(metadata, { keys: [idp.certificate] })),
    ...libxmlsec.doing("verify", metadata),
  };
  report(
    `Verify metadata and read its entities (${sizeOf(metadata)}). libxmlsec only verifies`,
    await race(contenders, 5),
  );
  libxmlsec.stop();
}
