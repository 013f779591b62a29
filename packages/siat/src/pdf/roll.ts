import type { Content, Item, ItemTable, Pair } from "./content.ts";
import { annulledBanner, logoStrips } from "./marks.ts";
import { QR_SIZE } from "./qr.ts";
import type { Total } from "./totals.ts";
import { type Block, beside, gap, rule, type Strip, type Style, type Typesetter } from "./typesetter.ts";

const TEXT: Style = { size: 7.5 };
const STRONG: Style = { size: 7.5, bold: true };
const GUTTER = 4;
/** Shares of the width. */
const AMOUNT_SHARE = 0.28;
const LABEL_SHARE = 0.425;

/** Arranges an invoice in one column, `width` points wide, for a till's printer. */
export function layOutRoll(content: Content, type: Typesetter, width: number, logoShape?: number): Block[] {
  const [amountWidth, labelWidth] = [width * AMOUNT_SHARE, width * LABEL_SHARE];
  const banner = annulledBanner(content, type, width);
  const centred = (text: string, style = TEXT): Strip[] =>
    text ? type.column(text, 0, width, { ...style, align: "center" }) : [];
  const fact = ([label, value]: Pair): Strip[] => {
    const sideBySide = beside(
      type.column(`${label}:`, 0, labelWidth - GUTTER, STRONG),
      type.column(value, labelWidth, width - labelWidth, TEXT),
    );
    if (sideBySide.length === 1) return sideBySide;
    return [...type.column(`${label}:`, 0, width, STRONG), ...type.column(value, GUTTER, width - GUTTER, TEXT)];
  };
  const charge = (label: string, amount: string, style = TEXT): Strip[] => {
    const lines = type.column(label, 0, width - amountWidth - GUTTER, style);
    const figure = type.figure(amount, width - amountWidth, amountWidth, style);
    return [...lines.slice(0, -1), ...beside(lines.slice(-1), figure)];
  };
  const totals = (amounts: Total[]): Strip[] =>
    amounts.flatMap(({ label, value, isMain }) => charge(label, value, isMain ? STRONG : TEXT));
  const line = (item: Item, table: ItemTable): Strip[] => {
    const [name = "", ...remarks] = item.description.split("\n");
    return [
      ...type.column(`${item.code} - ${name}`, 0, width, STRONG),
      ...remarks.flatMap((remark) => type.column(remark, 0, width, TEXT)),
      ...charge(working(item, table), item.amounts.at(-1) ?? ""),
      gap(3),
    ];
  };

  const sections = [
    [
      ...logoStrips(logoShape, width),
      ...centred(content.title, { size: 10, bold: true }),
      ...centred(content.subtitle),
      ...banner,
      ...centred(content.caution, STRONG),
      gap(4),
      ...centred(content.issuerName, STRONG),
      ...content.issuer.flatMap((text) => centred(text)),
      rule(10),
    ],
    [
      ...[...content.identity, content.cuf].flatMap(([label, value]) => [...centred(label, STRONG), ...centred(value)]),
      rule(10),
    ],
    [...content.facts.flatMap(fact), rule(10)],
    ...content.tables.flatMap((table) => [
      [...centred(table.caption || "DETALLE", STRONG), gap(3)],
      ...table.items.map((item) => line(item, table)),
      [rule(8), ...(table.totals.length > 0 ? [...totals(table.totals), rule(10)] : [])],
    ]),
    [...totals(content.totals), gap(5), ...type.column(content.words, 0, width, TEXT), rule(10), ...banner],
    [
      ...content.legends.flatMap((legend) => [...centred(legend, { size: 7 }), gap(4)]),
      { height: QR_SIZE, qrX: (width - QR_SIZE) / 2 },
    ],
  ];
  return sections.map((strips) => ({ strips }));
}

/** How a line's last amount comes about. */
function working({ amounts, unit }: Item, { hasQuantities }: ItemTable): string {
  const [first, second, discount] = amounts;
  if (!hasQuantities) return `Original ${first}, final ${second}`;
  return `${first} ${unit} × ${second}${discount === "0.00" ? "" : ` - ${discount}`}`;
}
