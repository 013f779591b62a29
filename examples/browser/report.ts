// Everything from a file reaches the page as a text node, never as HTML.
import { checkExpiry, type LacreError, type OptIn, OptInError } from "lacre/core";
import type { Verified, VerifiedReference } from "lacre/xmldsig";

/** Characters that would hide or reorder the text around them. */
const INVISIBLE = /(?![\t\n])[\p{Cc}\p{Cf}]/gu;

/** These codes say that nothing could be checked, not that the signature is wrong. */
const NO_VERDICT = /^(unsupported-|invalid-(certificate|key)|opt-in-required|limit-exceeded|unresolved-reference)/;

export const visible = (text: string): string =>
  text.replace(
    INVISIBLE,
    (character) => `⟨U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}⟩`,
  );

function make(name: string, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(name);
  element.append(...children.map((child) => (typeof child === "string" ? visible(child) : child)));
  return element;
}

const section = (className: string, ...children: Node[]): HTMLElement =>
  Object.assign(make("section", ...children), { className });
const plainName = (name = ""): string => name.replace(/\\([,+"\\<>;# ])/g, "$1");
const shortName = (uri: string): string => uri.replace(/.*[#/](?=.)/, "");

export function showVerified({ certificate, chain, algorithm, references }: Verified, title: string): HTMLElement {
  const expiry = certificate && checkExpiry(certificate);
  const day = (date: Date): string => date.toISOString().slice(0, 10);
  const facts = {
    "Signed by": plainName(certificate?.subject),
    "Issued by": plainName(certificate?.issuer),
    Certificate:
      expiry && `${day(expiry.notBefore)} to ${day(expiry.notAfter)}, ${expiry.status.replaceAll("-", " ")} today`,
    "SHA-256": certificate?.fingerprint256,
    "Trusted as": `${chain ? "Issued by the authority" : "The certificate"} that you gave. Revocation is not checked`,
    Algorithm: shortName(algorithm),
  };
  return section(
    "valid",
    make("h2", `${title} is valid`),
    make("dl", ...Object.entries(facts).flatMap(([name, value]) => [make("dt", name), make("dd", value ?? "")])),
    make("h3", "What it covers"),
    make("p", "Exactly what is shown below. Anyone can have written the rest of the file."),
    ...references.flatMap(showReference),
  );
}

function showReference({ uri, bytes, element, transforms }: VerifiedReference): HTMLElement[] {
  const isFiltered = transforms.some((transform) => !/c14n|enveloped-signature/.test(transform));
  const source = uri === "" ? "The whole document" : element ? `The element <${element.nodeName}> at ${uri}` : uri;
  const what = isFiltered ? `${source}, filtered or transformed` : source;
  return [make("h4", `${what} (${bytes.length} bytes)`), make("pre", asText(bytes))];
}

function asText(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return `Not text. In hex: ${Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(" ")}`;
  }
}

export function showRefusal(error: LacreError, title: string, retryWith: (optIn: OptIn) => void): HTMLElement {
  if (error instanceof OptInError) {
    const button = make("button", "Check it anyway");
    button.onclick = () => retryWith(error.optIn);
    const why = `It needs "${error.optIn}", which is weak or costly, and so refused by default.`;
    return section("unknown", make("h2", `${title} was not checked`), make("p", why), button);
  }
  const [kind, verdict] = NO_VERDICT.test(error.code) ? ["unknown", "was not checked"] : ["refused", "is refused"];
  return section(
    kind,
    make("h2", `${title} ${verdict}`),
    make("p", error.message),
    make("p", make("code", error.code)),
  );
}
