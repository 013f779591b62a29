import type { Environment } from "@lacre/siat";
import type { InvoicePdfOptions } from "@lacre/siat/pdf";
import { wrongUse } from "../errors.ts";
import { convertEach, type OutputFlags } from "../io/convert.ts";
import { readProtected } from "../io/read.ts";
import { type PolicyFlags, readPolicy } from "../policy.ts";
import type { Session } from "../session.ts";
import { Settings, type SettingsFlags } from "./settings.ts";

interface LookFlags {
  logo?: string;
  font?: string;
  boldFont?: string;
}

type Look = Pick<InvoicePdfOptions, "logo" | "fonts" | "onWarning">;
type Flags = SettingsFlags &
  PolicyFlags &
  OutputFlags &
  LookFlags &
  Partial<Pick<InvoicePdfOptions, "environment" | "format" | "paper" | "annulled">>;

export async function renderInvoices(session: Session, flags: Flags, files: string[]): Promise<void> {
  const { limits } = await readPolicy(session, flags);
  const { format, paper, annulled } = flags;
  // With --environment no settings are needed, so a stale SIAT_SETTINGS must not get in the way.
  const settings = await Settings.read(session, flags).catch((error: unknown) => {
    if (!flags.environment || flags.settings) throw error;
  });
  const environment = flags.environment ?? (settings?.get("environment") as Environment);
  if (!environment) throw wrongUse("The QR code depends on the environment. Give --environment, or --settings.");
  const look = await readLook(session, settings || undefined, flags);
  const { renderInvoicePdf } = await import("@lacre/siat/pdf");
  await convertEach(session, files, { ...flags, limits, extension: ".pdf" }, (xml) =>
    renderInvoicePdf(xml, { ...look, environment, format, paper, annulled, limits }),
  );
}

/** The logo and fonts in the flags, or else those in the settings. */
export async function readLook(session: Session, settings: Settings | undefined, flags: LookFlags = {}): Promise<Look> {
  const read = async (path: string | undefined, what: string): Promise<Buffer | undefined> =>
    path === undefined ? undefined : readProtected(session, path, what);
  const regular = await read(flags.font ?? settings?.get("fontPath"), "font");
  const bold = await read(flags.boldFont ?? (flags.font ? undefined : settings?.get("boldFontPath")), "bold font");
  if (bold && !regular) throw wrongUse("A bold font needs a regular one. Give --font, or set fontPath.");
  return {
    logo: await read(flags.logo ?? settings?.get("logoPath"), "logo"),
    fonts: regular && { fontkit: await import("@cantoo/fontkit"), regular, bold },
    onWarning: ({ field, message }) =>
      session.tell([`lacre: warning: ${field} ${message.replace(/\.$/, ", with --font or the setting fontPath.")}`]),
  };
}
