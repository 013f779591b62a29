// A service provider decrypts and verifies a login, and refuses a replay and a forgery.
import { createSelfSignedCertificate, LacreError } from "lacre/core";
import { ServiceProvider } from "lacre/saml";
import { createTestIdentityProvider } from "lacre/saml/testing";

const idp = await createTestIdentityProvider();
const sp = new ServiceProvider({
  entityId: "https://sp.example.org",
  acsUrl: "https://sp.example.org/acs",
  idp,
  decryptionKeys: [await createSelfSignedCertificate({ commonName: "SP" })],
  requireRequestId: true,
});

const request = await sp.createLoginRequest();
const user = { request, nameId: "user@example.org", attributes: { role: ["staff", "admin"] } };
const response = await idp.createLoginResponse(sp, user);

const { nameId, profile } = await sp.validateResponse(response.xml, { requestId: request.id });
console.log(`Decrypted and verified: ${nameId}, with roles ${profile.roles.join(" and ")}`);

const forged = await idp.createLoginResponse(sp, { ...user, fault: "altered" });
for (const [what, { xml }] of Object.entries({ "The same response again": response, "A changed name": forged })) {
  try {
    await sp.validateResponse(xml, { requestId: request.id });
  } catch (error) {
    if (!(error instanceof LacreError)) throw error;
    console.log(`${what}: refused, ${error.code}`);
  }
}
