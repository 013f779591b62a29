import type { IssuerOptions } from "@lacre/siat";
import { toCommandError, wrongUse } from "../errors.ts";
import type { Session } from "../session.ts";
import type { Settings } from "./settings.ts";

const THIS_MACHINE = /^(127(\.\d+){3}|localhost|\[::1\])$/;
/** nodemailer would wait minutes for a silent server. */
const TIMEOUTS = { connectionTimeout: "5000", greetingTimeout: "5000", socketTimeout: "20000" };

/** The issuer's `deliver`, if the settings name an SMTP server. A fault in them stops no sale: its mail stays owed. */
export async function mailFor(session: Session, settings: Settings): Promise<IssuerOptions["deliver"]> {
  const address = settings.get("smtpUrl")?.trim();
  if (address === undefined) return undefined;
  return deliveryThrough(address, session, settings).catch((error: unknown) => {
    session.tell([`lacre: warning: No e-mail can be sent. ${toCommandError(error).message}`]);
    return () => Promise.reject(error);
  });
}

async function deliveryThrough(
  address: string,
  session: Session,
  settings: Settings,
): Promise<IssuerOptions["deliver"]> {
  const url = withDefaults(address);
  const from = settings.get("mailFrom") ?? loginAddress(url) ?? settings.require("mailFrom").mailFrom;
  const [{ createTransport }, { mailDelivery }, { readLook }] = await Promise.all([
    import("nodemailer"),
    import("@lacre/siat/mail"),
    import("./pdf.ts"),
  ]);
  return mailDelivery({ transport: createTransport(url.href), from, pdf: await readLook(session, settings) });
}

/** The address may hold a password, so no message repeats it. */
function withDefaults(address: string): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url?.hostname || !/^smtps?:$/.test(url.protocol) || url.pathname.length > 1 || url.hash) {
    const example = "smtps://USER:PASSWORD@mail.example.com, or smtp://…:587";
    throw wrongUse(`The setting smtpUrl must be like ${example}. In a password, write / ? # as %2F %3F %23.`);
  }
  // A password never crosses a network in the clear. A relay on this machine rarely has a certificate to check.
  const security = THIS_MACHINE.test(url.hostname)
    ? { "tls.rejectUnauthorized": "false" }
    : { requireTLS: String(url.password !== "") };
  for (const [name, value] of Object.entries({ ...TIMEOUTS, ...security })) {
    if (!url.searchParams.has(name)) url.searchParams.set(name, value);
  }
  return url;
}

const loginAddress = ({ username }: URL): string | undefined =>
  username.includes("%40") ? username.replace("%40", "@") : undefined;
