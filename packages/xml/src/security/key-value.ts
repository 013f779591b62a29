import type { KeyObject } from "node:crypto";
import { LacreError, type PublicKeyParts, publicKeyFromParts, publicKeyParts, quote } from "@lacre/core";
import { readPublicKey, toBytes, toText } from "@lacre/core/internal";
import type { Element } from "@xmldom/xmldom";
import { element, type XmlElement } from "../build.ts";
import { DS, DS_MORE, DS11, XENC } from "../namespaces.ts";
import { childElements, hasName, requireChild, type XmlName } from "../read.ts";
import { encodedBytes, fromBase64, simpleText } from "../simple-value.ts";

/** The bytes of a coordinate on each curve, for the older form that gives coordinates in decimal. */
const COORDINATE_SIZES = new Map([
  ["1.2.840.10045.3.1.7", 32],
  ["1.3.132.0.34", 48],
  ["1.3.132.0.35", 66],
]);

/** How Go's signedxml names a curve whose public key is raw bytes. */
const RAW_CURVES = new Map<string, "x25519" | "x448">([
  ["urn:ietf:params:xml:ns:keyprov:curve:x25519", "x25519"],
  ["urn:ietf:params:xml:ns:keyprov:curve:x448", "x448"],
]);

const READERS: [XmlName, (value: Element) => PublicKeyParts][] = [
  [
    [DS, "RSAKeyValue"],
    (value) => ({ type: "rsa", modulus: part(value, "Modulus"), exponent: part(value, "Exponent") }),
  ],
  [
    [DS, "DSAKeyValue"],
    (value) => ({ type: "dsa", p: part(value, "P"), q: part(value, "Q"), g: part(value, "G"), y: part(value, "Y") }),
  ],
  [[DS11, "ECKeyValue"], readEcKey],
  [[DS_MORE, "ECDSAKeyValue"], readRfc4050Key],
  [[XENC, "DHKeyValue"], readDhKey],
];

/** The bytes that an element holds in base64, however they are wrapped or cut by comments. */
export function readBase64(holder: Element): Buffer {
  return fromBase64(simpleText(holder, Infinity), holder) as Buffer;
}

/** The key in a KeyValue, in one of its kinds, or in a DEREncodedKeyValue. Undefined for any other element. */
export function readKeyValue(holder: Element): KeyObject | undefined {
  if (hasName(holder, [DS11, "DEREncodedKeyValue"])) return readPublicKey(encodedBytes(holder));
  const [value] = hasName(holder, [DS, "KeyValue"]) ? childElements(holder) : [holder];
  const reader = value && READERS.find(([name]) => hasName(value, name));
  return reader && publicKeyFromParts(reader[1](value));
}

const part = (parent: Element, name: string): Uint8Array =>
  encodedBytes(requireChild(parent, [parent.namespaceURI, name]));
const oidOf = (uri: string | null): string => (uri ?? "").replace(/^urn:oid:/i, "");

function readEcKey(value: Element): PublicKeyParts {
  const curve = requireChild(value, [DS11, "NamedCurve"]).getAttribute("URI");
  const bytes = part(value, "PublicKey");
  const type = RAW_CURVES.get(curve ?? "");
  return type ? { type, raw: bytes } : { type: "ec", curveOid: oidOf(curve), point: bytes };
}

function readRfc4050Key(value: Element): PublicKeyParts {
  const curveOid = oidOf(requireChild(requireChild(value, "DomainParameters"), "NamedCurve").getAttribute("URN"));
  const size = COORDINATE_SIZES.get(curveOid);
  if (!size) throw new LacreError("unsupported-algorithm", `The curve ${quote(curveOid)} is not supported.`);
  const coordinates = ["X", "Y"].map((name) => {
    const decimal = requireChild(requireChild(value, "PublicKey"), name).getAttribute("Value") ?? "";
    if (!/^\d{1,160}$/.test(decimal))
      throw new LacreError("invalid-key", "A coordinate in ECDSAKeyValue is not a number.");
    return BigInt(decimal)
      .toString(16)
      .padStart(size * 2, "0");
  });
  return { type: "ec", curveOid, point: toBytes(`04${coordinates.join("")}`, "hex") };
}

/** Q is passed over: a subgroup check with the sender's own numbers proves nothing, and can take a second. */
function readDhKey(value: Element): PublicKeyParts {
  return { type: "dh", p: part(value, "P"), g: part(value, "Generator"), y: part(value, "Public") };
}

const base64 = (name: string, bytes: Uint8Array): XmlElement => element(name, {}, toText(bytes, "base64"));

/** A KeyValue for `key`, or a DEREncodedKeyValue where the standard has none. `ds` is the prefix with its colon, or "". */
export function keyValueElement(key: KeyObject, ds: string): XmlElement {
  const parts = publicKeyParts(key);
  const wrap = (value: XmlElement): XmlElement => element(`${ds}KeyValue`, {}, value);
  switch (parts.type) {
    case "rsa":
      return wrap(
        element(`${ds}RSAKeyValue`, {}, base64(`${ds}Modulus`, parts.modulus), base64(`${ds}Exponent`, parts.exponent)),
      );
    case "dsa":
      return wrap(
        element(
          `${ds}DSAKeyValue`,
          {},
          (["p", "q", "g", "y"] as const).map((name) => base64(ds + name.toUpperCase(), parts[name])),
        ),
      );
    case "ec": {
      const curve = element("dsig11:NamedCurve", { URI: `urn:oid:${parts.curveOid}` });
      return wrap(
        element("dsig11:ECKeyValue", { "xmlns:dsig11": DS11 }, curve, base64("dsig11:PublicKey", parts.point)),
      );
    }
    case "dh": {
      const group = [
        base64("xenc:P", parts.p),
        parts.q && base64("xenc:Q", parts.q),
        base64("xenc:Generator", parts.g),
      ];
      return wrap(element("xenc:DHKeyValue", { "xmlns:xenc": XENC }, group, base64("xenc:Public", parts.y)));
    }
    default:
      return derEncodedKeyElement(key);
  }
}

export function derEncodedKeyElement(key: KeyObject): XmlElement {
  const der = key.export({ format: "der", type: "spki" });
  return element("dsig11:DEREncodedKeyValue", { "xmlns:dsig11": DS11 }, toText(der, "base64"));
}
