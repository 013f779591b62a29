import type { Limits } from "@lacre/core";
import { is, type OptionShape } from "@lacre/core/internal";
import type { Environment } from "../invoice/kinds.ts";

export interface InvoicePdfOptions {
  /** Decides where the QR code points. A pilot invoice is marked as having no legal value. */
  environment: Environment;
  /** A sheet of paper, an 80 mm roll or a 58 mm roll. Default: `"page"`. */
  format?: "page" | "roll" | "roll-58";
  /** The sheet's size. Default: `"letter"`. */
  paper?: "letter" | "a4";
  /** SIN's catalogue of units of measure, for codes that are newer than the built-in names. */
  units?: readonly { codigoClasificador?: number | string; descripcion?: string }[];
  /** Likewise for currencies. */
  currencies?: readonly { codigoClasificador?: number | string; descripcion?: string }[];
  /** Marks every page as annulled. */
  annulled?: boolean;
  /** The bytes of a PNG or JPEG file. It is scaled to fit. */
  logo?: Uint8Array;
  /**
   * For text beyond Western European letters: the bytes of TrueType or OpenType files, and the `@cantoo/fontkit`
   * module to read them. Default: Helvetica.
   */
  fonts?: { fontkit: object; regular: Uint8Array; bold?: Uint8Array };
  /** Hears of each field that has letters which the font lacks. By default that is a warning on standard error. */
  onWarning?: (warning: { field: string; message: string }) => void;
  limits?: Partial<Limits>;
}

export const PDF_OPTIONS: OptionShape<InvoicePdfOptions> = {
  environment: is.any,
  format: is.oneOf("page", "roll", "roll-58"),
  paper: is.any,
  units: is.listOf(is.any),
  currencies: is.listOf(is.any),
  annulled: is.flag,
  logo: { expected: "the bytes of a PNG or JPEG file", accepts: (value) => value instanceof Uint8Array },
  fonts: is.any,
  onWarning: is.function,
  limits: is.any,
};
