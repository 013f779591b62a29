import { buildInvoice } from "@lacre/siat";
import { invoiceData } from "../support/invoices.ts";

/** A SIAT invoice as Lacre builds it, of about this many bytes once it is signed: LF, no prefixes, few attributes. */
export function tidy(bytes) {
  const { xml } = buildInvoice(invoiceData(5));
  const [line] = /<detalle>.*?<\/detalle>\s*/s.exec(xml);
  return xml.replace(line, line.repeat(1 + Math.max(0, Math.round((bytes - 5600) / line.length))));
}

const UBL = "urn:oasis:names:specification:ubl:schema:xsd";

const untidyLine = (index) => `  <cac:InvoiceLine>
    <!-- line ${index} -->
    <cbc:ID>${index}</cbc:ID>
    <cbc:InvoicedQuantity unitCodeListID="UNECERec20" unitCode='C62'>${index % 17}</cbc:InvoicedQuantity>
    <cbc:LineExtensionAmount currencyID="EUR" >${index}.50</cbc:LineExtensionAmount>
    <cac:Item xml:lang="ja" status="new" code="A&amp;B-${index}">
      <cbc:Description>緑茶と和菓子の詰め合わせ（${index}個入り）&amp; caf&#233; &quot;premium&quot; > 250 g</cbc:Description>
      <cbc:Name><![CDATA[Tea & <cakes>]]></cbc:Name>
      <cbc:Note />
    </cac:Item>
  </cac:InvoiceLine>
`;

/** An invoice as other programs write them: CRLF, prefixes, attributes out of order, references, CJK and comments. */
export function untidy(bytes) {
  const count = Math.max(1, Math.round((bytes - 2300) / (Buffer.byteLength(untidyLine(1000)) + 11)));
  const namespaces = `xmlns:cbc="${UBL}:CommonBasicComponents-2" xmlns:cac="${UBL}:CommonAggregateComponents-2"`;
  const start = `<?xml version="1.0" encoding="utf-8"?>\n<Invoice ${namespaces}\n  xmlns="${UBL}:Invoice-2">\n`;
  const lines = Array.from({ length: count }, (_, index) => untidyLine(index));
  return `${start}${lines.join("")}</Invoice>\n`.replaceAll("\n", "\r\n");
}
