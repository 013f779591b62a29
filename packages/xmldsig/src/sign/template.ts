import { LacreError } from "@lacre/core";
import { toText } from "@lacre/core/internal";
import { element, type XmlAttributes, type XmlContent, type XmlElement } from "@lacre/xml";
import {
  type AlgorithmRow,
  algorithmByName,
  CANONICALIZATIONS,
  DS,
  derEncodedKeyElement,
  EXCLUSIVE_C14N,
  keyValueElement,
  TRANSFORMS,
  XPATH_FILTER_2,
  x509DataElement,
} from "@lacre/xml/security";
import { digestMethods } from "../algorithms/digests.ts";
import type { KeyInfoSpec, ObjectSpec, ReferenceSpec, SignOptions, TransformSpec } from "./options.ts";
import type { SigningKey } from "./signing-key.ts";

/** A reference whose target has been settled. */
export interface PlannedReference extends ReferenceSpec {
  uri: string;
  holdsSignature: boolean;
}

/** Writes a Signature whose DigestValue and SignatureValue elements are still empty. */
export class Template {
  readonly #options: SignOptions;
  readonly #key: SigningKey;
  /** The prefix with its colon, or "". */
  readonly #ds: string;
  readonly #canonicalization: string;

  constructor(options: SignOptions, key: SigningKey) {
    const { prefix = "ds", canonicalization = "exc-c14n" } = options;
    this.#options = options;
    this.#key = key;
    this.#ds = prefix && `${prefix}:`;
    this.#canonicalization = algorithmByName(CANONICALIZATIONS, canonicalization, "canonicalization").uri;
  }

  signature(references: readonly PlannedReference[], objects: readonly ObjectSpec[]): XmlElement {
    const { id, inclusivePrefixes, keyInfo = {} } = this.#options;
    const signedInfo = this.#element("SignedInfo", {}, [
      this.#method("CanonicalizationMethod", this.#canonicalization, inclusivePrefixes),
      this.#method("SignatureMethod", this.#key.chooseMethod().uri),
      references.map((reference) => this.#reference(reference)),
    ]);
    const attributes: Record<string, string | undefined> = {};
    attributes[this.#ds ? `xmlns:${this.#ds.slice(0, -1)}` : "xmlns"] = DS;
    attributes.Id = id;
    return this.#element("Signature", attributes, [
      signedInfo,
      this.#element("SignatureValue"),
      keyInfo && this.#keyInfo(keyInfo),
      objects.map((object) => this.#object(object)),
    ]);
  }

  #reference(reference: PlannedReference): XmlElement {
    const {
      uri,
      id,
      type,
      digest = this.#options.digest ?? "sha256",
      transforms = this.#usualTransforms(reference),
    } = reference;
    return this.#element("Reference", { Id: id, URI: uri, Type: type }, [
      transforms.length > 0 &&
        this.#element(
          "Transforms",
          {},
          transforms.map((transform) => this.#transform(transform)),
        ),
      this.#method("DigestMethod", algorithmByName(digestMethods(this.#options.customDigests), digest, "digest").uri),
      this.#element("DigestValue"),
    ]);
  }

  #usualTransforms({ uri, holdsSignature, inclusivePrefixes }: PlannedReference): TransformSpec[] {
    if (uri !== "" && !uri.startsWith("#")) return [];
    const canonicalize = { algorithm: this.#canonicalization, inclusivePrefixes };
    return holdsSignature ? ["enveloped-signature", canonicalize] : [canonicalize];
  }

  #transform(spec: TransformSpec): XmlElement {
    if (typeof spec === "string") return this.#transform({ algorithm: spec });
    if ("algorithm" in spec) {
      const rows: AlgorithmRow[] = [...(this.#options.customTransforms ?? []), ...TRANSFORMS];
      return this.#method(
        "Transform",
        algorithmByName(rows, spec.algorithm, "transform").uri,
        spec.inclusivePrefixes,
        spec.parameters,
      );
    }
    const prefixes = Object.entries(this.#options.namespaces ?? {}).map(([prefix, uri]) => [`xmlns:${prefix}`, uri]);
    const declarations: XmlAttributes = Object.fromEntries(prefixes);
    if ("xpath" in spec)
      return this.#transform({ algorithm: "xpath", parameters: this.#element("XPath", declarations, spec.xpath) });
    const filters = spec.filters.map(({ filter, xpath }) =>
      element("XPath", { xmlns: XPATH_FILTER_2, ...declarations, Filter: filter }, xpath),
    );
    return this.#transform({ algorithm: "xpath-filter2", parameters: filters });
  }

  #method(name: string, uri: string, prefixes: readonly string[] = [], parameters?: XmlContent): XmlElement {
    if (prefixes.length > 0 && !uri.startsWith(EXCLUSIVE_C14N)) {
      throw new LacreError("invalid-option", "inclusivePrefixes applies only to exclusive canonicalization.");
    }
    const list =
      prefixes.length > 0 &&
      element("ec:InclusiveNamespaces", { "xmlns:ec": EXCLUSIVE_C14N, PrefixList: prefixes.join(" ") });
    return this.#element(name, { Algorithm: uri }, [list, parameters]);
  }

  #keyInfo(spec: KeyInfoSpec): XmlElement | false {
    const { id, keyName, x509Data = this.#key.certificates.length > 0, keyValue, derEncodedKeyValue, content } = spec;
    const children = [
      keyName && this.#element("KeyName", {}, keyName),
      x509Data && x509DataElement(this.#key.requireCertificates(), this.#ds),
      keyValue && keyValueElement(this.#key.requirePublicKey(), this.#ds),
      derEncodedKeyValue && derEncodedKeyElement(this.#key.requirePublicKey()),
      content,
    ];
    return children.some(Boolean) && this.#element("KeyInfo", { Id: id }, children);
  }

  #object({ id, mimeType, encoding, content }: ObjectSpec): XmlElement {
    const isBytes = content instanceof Uint8Array;
    const attributes = { Id: id, MimeType: mimeType, Encoding: encoding ?? (isBytes ? `${DS}base64` : undefined) };
    return this.#element("Object", attributes, isBytes ? toText(content, "base64") : content);
  }

  #element(name: string, attributes?: XmlAttributes, content?: XmlContent): XmlElement {
    return element(this.#ds + name, attributes, content);
  }
}
