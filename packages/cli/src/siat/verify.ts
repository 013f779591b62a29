import { subjectAttributes } from "@lacre/core";
import { verifyInvoice } from "@lacre/siat";
import { childText, findChild } from "@lacre/xml";
import { inputsOf, readInput } from "../io/read.ts";
import { forEach, table } from "../report.ts";
import type { Session } from "../session.ts";
import { checkDocument } from "../verify/check.ts";
import { presentVerdict } from "../verify/present.ts";
import { readCheckOptions, type VerifyFlags } from "../verify/verify.ts";
import { Settings, type SettingsFlags } from "./settings.ts";

const SHOWN = ["nitEmisor", "razonSocialEmisor", "numeroFactura", "fechaEmision", "montoTotal", "montoaPagar", "cuf"];

export async function verifyInvoices(
  session: Session,
  flags: VerifyFlags & SettingsFlags,
  files: string[],
): Promise<void> {
  const options = await readCheckOptions(session, flags);
  if (flags.settings !== undefined) {
    options.keys.push(
      await (
        await Settings.read(session, { settings: flags.settings, passwordFile: flags.passwordFile })
      ).certificate(),
    );
  }
  await forEach(session, inputsOf(session, files), async (file) => {
    const verdict = await checkDocument(await readInput(session, file, options.limits), options);
    const report = presentVerdict(file, verdict, { whole: true });
    if (report.failure) return report;

    const { invoice, certificate } = await verifyInvoice(verdict.document, options);
    const header = findChild(invoice, "cabecera") ?? invoice;
    const values = SHOWN.map((name) => [name, childText(header, name)] as const);
    // A root certifies every taxpayer, so a valid signature may still be someone else's.
    const [certified] = (certificate && subjectAttributes(certificate).get("serialNumber")) ?? [];
    const nitMatches = certificate && certified === childText(header, "nitEmisor")?.trim();
    const warning = nitMatches === false ? "The certificate's serialNumber is not the invoice's nitEmisor." : undefined;
    return {
      lines: [...report.lines, ...table([...values, ["WARNING", warning]])],
      data: { ...report.data, invoice: Object.fromEntries(values), nitMatches },
    };
  });
}
