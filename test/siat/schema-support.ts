import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { childElements, findChild, rootElement } from "@lacre/xml";
import { readShared, sharedPath } from "../support/requirements.ts";

export const filesIn = (folder) =>
  ["v2", "v3"].flatMap((generation) =>
    readdirSync(sharedPath(`siat/${folder}/${generation}`))
      .filter((name) => /^(factura|nota)/.test(name))
      .map((name) => [generation, name]),
  );

const sequenceOf = (element) =>
  childElements(findChild(findChild(element, "complexType"), "sequence")).filter((child) => child.hasAttribute("name"));

/** An XSD's sector and blocks, with each element's facets. */
export function readSchema(generation, name) {
  const root = findChild(rootElement(readShared(`siat/xsd/${generation}/${name}`)), "element");
  const blocks = sequenceOf(root).map((block) => ({
    name: block.getAttribute("name"),
    occurs: ["minOccurs", "maxOccurs"].map((bound) =>
      Number(block.getAttribute(bound)?.replace("unbounded", "Infinity") ?? 1),
    ),
    fields: sequenceOf(block).map((field) => {
      const restriction = field.getElementsByTagName("xs:restriction")[0];
      return {
        name: field.getAttribute("name"),
        kind: (restriction?.getAttribute("base") ?? field.getAttribute("type"))
          .replace("xs:", "")
          .replace("string", "text")
          .replace(/^int$/, "integer"),
        nillable: field.getAttribute("nillable") === "true",
        fixed: field.getAttribute("fixed") ?? undefined,
        ...Object.fromEntries(
          (restriction ? childElements(restriction) : []).map((facet) => [
            facet.localName,
            Number(facet.getAttribute("value")),
          ]),
        ),
      };
    }),
  }));
  const sector = Number(blocks[0].fields.at(-1).fixed);
  // This schema is an old one. SIN has since widened its lines.
  for (const field of sector === 29 ? blocks.flatMap(({ fields }) => fields) : []) {
    if (field.fractionDigits === 5) Object.assign(field, { totalDigits: 25, fractionDigits: 10 });
  }
  return { blocks, sector };
}

export const CATALOGUE_CODES =
  /^(codigo(TipoDocumentoIdentidad|MetodoPago|Moneda|Pais|TipoHabitacion)|unidadMedida(Extraccion)?|paisDestino)$/;

/** The schemas demand a signature on an electronic invoice, but cannot tell whether it is a true one. */
const SIGNATURE =
  '<Signature xmlns="http://www.w3.org/2000/09/xmldsig#"><SignedInfo><CanonicalizationMethod Algorithm="urn:c"/><SignatureMethod Algorithm="urn:s"/>' +
  '<Reference URI=""><Transforms><Transform Algorithm="urn:t"/></Transforms><DigestMethod Algorithm="urn:d"/><DigestValue>AAAA</DigestValue></Reference>' +
  "</SignedInfo><SignatureValue>AAAA</SignatureValue><KeyInfo><X509Data><X509Certificate>AAAA</X509Certificate></X509Data></KeyInfo></Signature>";

export function xmllint({ xml, modality, generation }) {
  const schema = sharedPath(`siat/xsd/${generation}/${/SchemaLocation="([^"]*)/.exec(xml)[1]}`);
  const input = modality === "electronica" ? xml.replace(/<\/\w+>$/, `${SIGNATURE}$&`) : xml;
  return spawnSync("xmllint", ["--nonet", "--noout", "--schema", schema, "-"], { input, encoding: "utf8" }).stderr;
}
