import { LacreError, quote } from "@lacre/core";
import { checkOptions, nearestName } from "@lacre/core/internal";
import type { SignaturePolicy } from "./policy.ts";
import { PROFILE, type XadesProfile } from "./profile.ts";

export type XadesProfileName =
  | "baseline"
  | "colombia-dian"
  | "costa-rica"
  | "ecuador-sri"
  | "poland-ksef"
  | "spain-facturae"
  | "spain-ticketbai-araba"
  | "spain-ticketbai-bizkaia"
  | "spain-ticketbai-gipuzkoa"
  | "spain-verifactu";

interface Row extends XadesProfile {
  /** Other editions and digests of `policy`, which verifying accepts too. */
  otherPolicies?: readonly SignaturePolicy[];
}

/** What the invoicing systems share: enveloped, inclusive, and over the document, the properties and KeyInfo. */
const INVOICE: Row = {
  allowedPlacements: ["enveloped"],
  canonicalization: "c14n",
  references: [{ uri: "", transforms: ["enveloped-signature"] }],
  signKeyInfo: true,
  signingCertificate: "v1",
};

const SPAIN: Row = {
  ...INVOICE,
  keyInfo: { keyValue: true },
  dataFormat: { mimeType: "text/xml", identifier: "urn:oid:1.2.840.10003.5.109.10" },
};
const TICKETBAI: Row = { ...SPAIN, role: "Supplier" };

const DIAN_POLICY = "https://facturaelectronica.dian.gov.co/politicadefirma/v2/politicadefirmav2.pdf";
const ARABA_POLICY = "https://ticketbai.araba.eus/tbai/sinadura/";
const GIPUZKOA_POLICY = "https://www.gipuzkoa.eus/ticketbai/sinadura";
const BIZKAIA_POLICY =
  "https://www.batuz.eus/fitxategiak/batuz/ticketbai/sinadura_elektronikoaren_zehaztapenak_especificaciones_de_la_firma_electronica";

const PROFILES: Readonly<Record<XadesProfileName, Row>> = {
  baseline: {},
  "colombia-dian": {
    ...INVOICE,
    position: { lastIn: "/*/ext:UBLExtensions/ext:UBLExtension[2]/ext:ExtensionContent" },
    namespaces: { ext: "urn:oasis:names:specification:ubl:schema:xsd:CommonExtensionComponents-2" },
    algorithm: "rsa-sha256",
    signChain: true,
    role: "supplier",
    utcOffset: "-05:00",
    policy: {
      identifier: DIAN_POLICY,
      description: "Política de firma para facturas electrónicas de la República de Colombia",
      digest: "dMoMvtcG5aIzgYo0tIsSQeVJBDnUnfSOfBpxXrmor0Y=",
    },
    otherPolicies: [
      {
        identifier: DIAN_POLICY,
        digest: "Zcjw1Z9nGQn2j6NyGx8kAaLbOfJGd/fJxRTCeirlqAg7zRG27piJkJOpflGu7XACpMj9hC6dVMcCyzqHxxPZeQ==",
      },
    ],
  },
  "costa-rica": {
    ...INVOICE,
    algorithm: "rsa-sha256",
    utcOffset: "-06:00",
    policy: {
      identifier:
        "https://cdn.comprobanteselectronicos.go.cr/xml-schemas/Resoluci%C3%B3n_General_sobre_disposiciones_t%C3%A9cnicas_comprobantes_electr%C3%B3nicos_para_efectos_tributarios.pdf",
      digest: "DWxin1xWOeI8OuWQXazh4VjLWAaCLAA954em7DMh0h8=",
    },
  },
  "ecuador-sri": {
    ...INVOICE,
    references: [{ uri: "#comprobante", transforms: ["enveloped-signature"] }],
    algorithm: "rsa-sha1",
    digest: "sha1",
    keyInfo: { keyValue: true },
    dataFormat: { description: "contenido comprobante" },
    utcOffset: "-05:00",
  },
  "poland-ksef": { allowedPlacements: ["enveloped", "enveloping"], signingCertificate: "v1" },
  "spain-facturae": {
    ...SPAIN,
    policy: {
      identifier:
        "http://www.facturae.es/politica_de_firma_formato_facturae/politica_de_firma_formato_facturae_v3_1.pdf",
      description: "Política de Firma FacturaE v3.1",
      digest: "Ohixl6upD6av8N7pEvDABhEL6hM=",
    },
  },
  "spain-ticketbai-araba": {
    ...TICKETBAI,
    policy: { identifier: ARABA_POLICY, digest: "4Vk3uExj7tGn9DyUCPDsV9HRmK6KZfYdRiW3StOjcQA=" },
    otherPolicies: [{ identifier: ARABA_POLICY, digest: "d69VEBc4ED4QbwnDtCA2JESgJiw+rwzfutcaSl5gYvM=" }],
  },
  "spain-ticketbai-bizkaia": {
    ...TICKETBAI,
    policy: { identifier: `${BIZKAIA_POLICY}_v1_0.pdf`, digest: "Quzn98x3PMbSHwbUzaj5f5KOpiH0u8bvmwbbbNkO9Es=" },
    otherPolicies: [
      { identifier: `${BIZKAIA_POLICY}_v1_1.pdf`, digest: "K2baIY0fk8jbkPHkffk5F5C46O5VuzDwH21dAovjVRs=" },
      { identifier: `${BIZKAIA_POLICY}_v1_2.pdf`, digest: "ODqaRy1UVthzP7SpiNP4f950jTxgYC63kTnPQHJGLZw=" },
    ],
  },
  "spain-ticketbai-gipuzkoa": {
    ...TICKETBAI,
    // Version 1.2. Each edition replaces the last at the same address, and invoices outlive them.
    policy: { identifier: GIPUZKOA_POLICY, digest: "4LDJbY5hqHHHX858s9QV1P8yVGzo6H23P/iNRRv+PnQ=" },
    otherPolicies: [
      { identifier: GIPUZKOA_POLICY, digest: "vSe1CH7eAFVkGN0X2Y7Nl9XGUoBnziDA5BGUSsyt8mg=" },
      { identifier: GIPUZKOA_POLICY, digest: "6NrKAm60o7u62FUQwzZew24ra2ve9PRQYwC21AM6In0=" },
    ],
  },
  "spain-verifactu": {
    ...SPAIN,
    dataFormat: { ...SPAIN.dataFormat, encoding: "UTF-8" },
    utcOffset: "+01:00",
    policy: {
      identifier: "urn:oid:2.16.724.1.3.1.1.2.1.9",
      url: "https://sede.administracion.gob.es/politica_de_firma_anexo_1.pdf",
      digest: "G7roucf600+f03r/o0bAOQ6WAs0=",
    },
  },
};

export function findProfile(profile: XadesProfileName | XadesProfile): Row {
  if (typeof profile !== "string") {
    checkOptions(profile, PROFILE, "a XAdES profile");
    return profile;
  }
  if (Object.hasOwn(PROFILES, profile)) return PROFILES[profile];
  const names = Object.keys(PROFILES);
  const nearest = nearestName(profile, names);
  const advice = nearest ? `Did you mean ${nearest}?` : `The profiles are ${names.join(", ")}.`;
  throw new LacreError("invalid-option", `There is no XAdES profile ${quote(profile)}. ${advice}`);
}
