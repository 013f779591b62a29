import type { X509Certificate } from "node:crypto";
import { type KeyInput, LacreError, loadCertificate, loadCertificates, quote } from "@lacre/core";
import { checkOptions, equalBytes, is, randomUUID, requireDate } from "@lacre/core/internal";
import type { Element, XmlInput } from "@lacre/xml";
import { signaturesIn } from "@lacre/xml/internal";
import { algorithmByName, CANONICALIZATIONS, readPointer, XmlEditor } from "@lacre/xml/security";
import { type ReferenceSpec, type SignOptions, sign } from "@lacre/xmldsig";
import { SIGNED_PROPERTIES } from "../elements.ts";
import { type DataFormat, PROFILE, type XadesProfile, type XadesReference } from "../profile.ts";
import { findProfile, type XadesProfileName } from "../profiles.ts";
import { insertTimestamp, TIMESTAMP, type TimestampOptions } from "../timestamp/add.ts";
import { qualifyingProperties } from "./properties.ts";

export interface SignXadesOptions
  extends Omit<SignOptions, keyof XadesProfile | "secret" | "publicKey">,
    XadesProfile,
    Partial<TimestampOptions> {
  /** The signer's certificate. If it is a bundle, the others in it are its chain. */
  certificate: KeyInput;
  /** A receiver's name, or a row of your own. "baseline" by default. */
  profile?: XadesProfileName | XadesProfile;
  /** The moment that the signer claims. Now by default. */
  signingTime?: Date;
}

const OPTIONS = { ...PROFILE, ...TIMESTAMP, profile: is.either(is.text, is.object), signingTime: is.any };
const FOREIGN_NAMES = { signerRole: "role", roles: "role", productionPlace: "place", tsa: "timestamp" };

/**
 * Signs a document with XAdES, as `sign` does with plain XML Signature, whose options it also takes.
 *
 * @example
 * const signed = await signXades(xml, { privateKey, certificate, profile: "spain-facturae" });
 */
export async function signXades(input: XmlInput | null, options: SignXadesOptions): Promise<string> {
  const settings = layOverProfile(options);
  const { timestamp, signKeyInfo, objects } = settings;
  const unique = randomUUID();
  const signatureId = settings.id ?? `Signature-${unique}`;
  const propertiesId = `SignedProperties-${unique}`;
  const keyInfo = { id: signKeyInfo ? `KeyInfo-${unique}` : undefined, ...defined(settings.keyInfo) };
  const data = (settings.references ?? [{}]).map((each, index) => ({
    ...each,
    id: each.id ?? `Reference-${index + 1}-${unique}`,
  }));
  if (data.length === 0) throw new LacreError("invalid-option", "A signature needs at least one reference.");

  const properties = qualifyingProperties(
    {
      signatureId,
      propertiesId,
      time: requireDate(settings.signingTime ?? new Date(Math.floor(Date.now() / 1000) * 1000), "signingTime"),
      certificates: certificatesToName(settings),
      formats: data.filter(needsFormat).map((reference) => [reference.id, formatOf(reference, settings)]),
    },
    settings,
  );
  const transforms = transformsWithin(settings);
  const signed = await sign(input, {
    ...settings,
    id: signatureId,
    keyInfo,
    references: [
      ...data,
      { uri: `#${propertiesId}`, type: SIGNED_PROPERTIES, transforms },
      ...(signKeyInfo ? [{ uri: `#${keyInfo.id}`, transforms }] : []),
    ],
    objects: [{ content: properties }, ...(objects ?? [])],
  });
  if (!timestamp) return signed;
  const editor = new XmlEditor(signed, settings);
  const own = signaturesIn(editor.document).filter((each) => each.getAttribute("Id") === signatureId);
  if (own.length > 1) throw new LacreError("duplicate-id", `Another signature has the Id ${quote(signatureId)}.`);
  return insertTimestamp(editor, own[0] as Element, { ...settings, timestamp });
}

function layOverProfile(options: SignXadesOptions): SignXadesOptions {
  checkOptions(options, OPTIONS, "signXades", FOREIGN_NAMES);
  if (!options.certificate) throw new LacreError("invalid-option", "XAdES names the signer. Pass `certificate`.");
  const profile = findProfile(options.profile ?? "baseline");
  const settings = {
    ...defined(profile),
    ...(defined(options) as SignXadesOptions),
    namespaces: { ...profile.namespaces, ...options.namespaces },
    keyInfo: { ...profile.keyInfo, ...defined(options.keyInfo) },
    dataFormat: { ...defined(profile.dataFormat), ...defined(options.dataFormat) },
  };
  const { placement = "enveloped", allowedPlacements = [placement] } = settings;
  if (allowedPlacements.includes(placement)) return settings;
  const problem = `This profile's signatures are ${allowedPlacements.join(" or ")}, not ${placement}.`;
  throw new LacreError("invalid-option", problem);
}

/** So that an option which was left out does not hide the profile's. */
const defined = <Options extends object>(options: Options | undefined): Partial<Options> =>
  Object.fromEntries(
    Object.entries(options ?? {}).filter(([, value]) => value !== undefined && value !== null),
  ) as Partial<Options>;

function certificatesToName({ certificate, chain = [], signChain }: SignXadesOptions): X509Certificate[] {
  const others = signChain ? [certificate, chain].flat().flatMap((input) => loadCertificates(input)) : [];
  return [loadCertificate(certificate), ...others].filter(
    (each, index, all) => all.findIndex(({ raw }) => equalBytes(raw, each.raw)) === index,
  );
}

/** EN 319 132-1 §6.3 k: a signature that is countersigned gets none. */
const needsFormat = ({ type }: XadesReference): boolean => type !== "http://uri.etsi.org/01903#CountersignedSignature";

function formatOf({ uri = "", dataFormat }: XadesReference, settings: SignXadesOptions): DataFormat {
  const pointer = readPointer(uri);
  // EN 319 132-1 §5.2.4: where an Object states its type, the two must agree.
  const object = pointer?.id === undefined ? undefined : settings.objects?.find(({ id }) => id === pointer.id);
  return {
    mimeType: pointer ? "text/xml" : "application/octet-stream",
    ...settings.dataFormat,
    ...defined(dataFormat),
    ...defined({ mimeType: object?.mimeType, encoding: object?.encoding }),
  };
}

/** C14N 1.0 is what no transform means, and the receivers that ask for it show their references bare. */
function transformsWithin({ canonicalization = "exc-c14n" }: XadesProfile): ReferenceSpec["transforms"] {
  return algorithmByName(CANONICALIZATIONS, canonicalization, "canonicalization").name === "c14n" ? [] : undefined;
}
