import type { Content, Item, ItemTable, Pair } from "./content.ts";
import { annulledBanner, logoStrips } from "./marks.ts";
import { QR_SIZE } from "./qr.ts";
import type { Total } from "./totals.ts";
import { type Block, beside, gap, heightOf, rule, type Strip, type Style, type Typesetter } from "./typesetter.ts";

const TEXT: Style = { size: 8.5 };
const STRONG: Style = { size: 8.5, bold: true };
const HEADING: Style = { size: 7, bold: true };
const SMALL: Style = { size: 7, align: "center" };
const GUTTER = 6;
const CODE_WIDTH = 64;
const UNIT_WIDTH = 78;
const AMOUNT_WIDTH = 56;
/** Longer facts get a line to themselves. */
const SHORT_FACT = 60;

/** Arranges an invoice for a sheet of paper whose text is `width` points wide. */
export function layOutPage(content: Content, type: Typesetter, width: number, logoShape?: number): Block[] {
  const ending = [
    ...totals(content.totals, type, width),
    ...type.column(content.words, 0, width, STRONG),
    gap(12),
    ...legends(content, type, width),
  ];
  return [
    { strips: [...logoStrips(logoShape), ...masthead(content, type, width)] },
    { strips: facts(content.facts, type, width) },
    ...content.tables.flatMap((table) => [
      ...itemTable(table, type, width),
      { strips: totals(table.totals, type, width) },
    ]),
    { strips: ending },
  ];
}

function masthead(content: Content, type: Typesetter, width: number): Strip[] {
  const half = width / 2;
  const centred = (text: string, style: Style): Strip[] => type.column(text, 0, width, { ...style, align: "center" });
  const issuer = [
    ...type.column(content.issuerName, 0, half - 20, { size: 10, bold: true }),
    ...content.issuer.flatMap((line) => type.column(line, 0, half - 20, TEXT)),
  ];
  const identity = content.identity.flatMap((pair) => labelled(pair, type, half + 10, half - 10));
  return [
    ...beside(issuer, identity),
    gap(4),
    ...labelled(content.cuf, type, 0, width),
    gap(14),
    ...centred(content.title, { size: 15, bold: true }),
    ...(content.subtitle ? centred(content.subtitle, TEXT) : []),
    ...annulledBanner(content, type, width),
    ...(content.caution ? [gap(3), ...centred(content.caution, { size: 10, bold: true })] : []),
    gap(12),
  ];
}

function labelled([label, value]: Pair, type: Typesetter, x: number, width: number): Strip[] {
  const labelWidth = 108;
  return beside(
    type.column(`${label}:`, x, labelWidth - GUTTER, STRONG),
    type.column(value, x + labelWidth, width - labelWidth, TEXT),
  );
}

function facts(pairs: Pair[], type: Typesetter, width: number): Strip[] {
  const half = width / 2;
  const short = pairs.filter(([, value]) => value.length <= SHORT_FACT);
  const rows = Array.from({ length: Math.ceil(short.length / 2) }, (_, row) =>
    beside(
      ...short.slice(row * 2, row * 2 + 2).map((pair, side) => labelled(pair, type, side * (half + 10), half - 10)),
    ),
  );
  const long = pairs.filter(([, value]) => value.length > SHORT_FACT).map((pair) => labelled(pair, type, 0, width));
  return [...rows, ...long].flatMap((row) => [...row, gap(2)]);
}

function itemTable({ caption, headings, hasQuantities, items }: ItemTable, type: Typesetter, width: number): Block[] {
  const amountsX = width - headings.length * AMOUNT_WIDTH;
  const unitX = amountsX - (hasQuantities ? UNIT_WIDTH : 0);
  const row = ({ code, description, unit, amounts }: Item, style: Style): Strip[] =>
    beside(
      type.column(code, 3, CODE_WIDTH - GUTTER, style),
      type.column(description, CODE_WIDTH, unitX - CODE_WIDTH - GUTTER, style),
      hasQuantities ? type.column(unit, unitX, UNIT_WIDTH, { ...style, size: HEADING.size }) : [],
      ...amounts.map((amount, index) => {
        const place = [amount, amountsX + index * AMOUNT_WIDTH + 3, AMOUNT_WIDTH - GUTTER] as const;
        return style === HEADING ? type.column(...place, { ...style, align: "right" }) : type.figure(...place, style);
      }),
    );
  const titles = row({ code: "CÓDIGO", description: "DESCRIPCIÓN", unit: "UNIDAD", amounts: headings }, HEADING);
  const heading = [
    ...(caption ? [...type.column(caption, 0, width, STRONG), gap(2)] : []),
    ...[gap(4), ...titles, gap(2)].map((strip) => ({ ...strip, shade: 0.91 })),
    gap(4),
  ];
  return items.map((item, index) => {
    const strips = [...row(item, { size: 8 }), rule()];
    return index === 0 ? { strips: [gap(8), ...heading, ...strips] } : { strips, heading };
  });
}

function totals(amounts: Total[], type: Typesetter, width: number): Strip[] {
  if (amounts.length === 0) return [];
  const [labelWidth, valueWidth] = [190, 80];
  const rows = amounts.flatMap(({ label, value, isMain }) => {
    const style = isMain ? STRONG : TEXT;
    return beside(
      type.column(label, width - labelWidth - valueWidth, labelWidth - GUTTER, { ...style, align: "right" }),
      type.figure(value, width - valueWidth, valueWidth - 3, style),
    );
  });
  const spaced = rows.map((strip) => ({ ...strip, height: strip.height + 2 }));
  return [gap(4), ...spaced, gap(4)];
}

function legends({ legends }: Content, type: Typesetter, width: number): Strip[] {
  const qrX = width - QR_SIZE;
  const strips = [gap(20), ...legends.flatMap((legend) => [...type.column(legend, 0, qrX - GUTTER, SMALL), gap(6)])];
  return [{ height: 0, qrX }, ...strips, gap(Math.max(0, QR_SIZE - heightOf(strips)))];
}
