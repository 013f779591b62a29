// What the page and the roll print alike.
import type { Content } from "./content.ts";
import { gap, rule, type Strip, type Typesetter } from "./typesetter.ts";

const LOGO_WIDTH = 130;
const LOGO_HEIGHT = 48;

/** Opens each page after the first, so that a loose one can be traced. */
export function runningHead({ issuerName, identity, cuf }: Content, type: Typesetter, width: number): Strip[] {
  const numbers = identity.map(([label, value]) => `${label}: ${value}`).join(" - ");
  return [
    ...type.column(issuerName, 0, width, { size: 8, bold: true }),
    ...[numbers, cuf.join(": ")].flatMap((line) => type.column(line, 0, width, { size: 7.5 })),
    rule(10),
  ];
}

/** White on black, across the whole width. */
export function annulledBanner({ isAnnulled }: Content, type: Typesetter, width: number): Strip[] {
  if (!isAnnulled) return [];
  const word = type.column("ANULADA", 0, width, { size: 22, bold: true, align: "center", isWhite: true });
  return [gap(4), ...[gap(6), ...word].map((strip) => ({ ...strip, shade: 0 })), gap(6)];
}

/** `shape` is the logo's width over its height. It is centred within `room`, or else set flush left. */
export function logoStrips(shape: number | undefined, room?: number): Strip[] {
  if (shape === undefined) return [];
  const width = Math.min(LOGO_WIDTH, LOGO_HEIGHT * shape);
  return [{ height: width / shape, logo: { x: ((room ?? width) - width) / 2, width } }, gap(8)];
}
