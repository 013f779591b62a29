import { readShared } from "../support/requirements.ts";

/** The service provider that a document of ../shared/saml was addressed to. */
export const addresseeOf = (each) => ({
  entityId: each.audience ?? "https://sp.example.org",
  acsUrl: each.recipient ?? "https://sp.example.org/acs",
  idp: { entityId: each.issuer, certificates: [readShared(`saml/${each.idpCertificate}`)] },
  decryptionKeys: each.spPrivateKey && [readShared(`saml/${each.spPrivateKey}`)],
  allowUnsolicited: each.kind === "response" && !each.inResponseTo,
});
