import { existsSync } from "node:fs";
import { createInterface } from "node:readline";
import { LacreError } from "@lacre/core";
import { hasName, serializeXml } from "@lacre/xml";
import { type CommandError, toCommandError, wrongUse } from "../errors.ts";
import { emit, withReportIn } from "../io/convert.ts";
import { readInput, STANDARD_STREAM } from "../io/read.ts";
import { certificateRows, describeCertificate, identifyKey } from "../keys/describe.ts";
import { type KeyFlags, Keyring } from "../keys/keyring.ts";
import { type PolicyFlags, readPolicy } from "../policy.ts";
import { count, forEach, type Report, type Row, table } from "../report.ts";
import type { Session } from "../session.ts";
import { presentClaims, shortName } from "../verify/present.ts";
import { decryptionKeys } from "../xml/encrypt.ts";
import { type Decoded, decodeMessage } from "./decode.ts";
import { examine, type Part, saml } from "./examine.ts";
import { countEncrypted, readAttributes, readFields } from "./fields.ts";

interface Flags extends KeyFlags, PolicyFlags {
  xml?: boolean;
  output?: string;
}

const LOOKS_LIKE_MESSAGE = /^\s*<|^https?:|SAMLRe(?:quest|sponse)[=:]|^[\w+/%=\s]{80}/;

const SIGNATURES: Record<Part["signature"], string> = {
  none: "none of its own",
  unchecked: "present, not checked: give --cert",
  valid: "valid",
  invalid: "INVALID",
};

export async function inspectMessages(session: Session, flags: Flags, operands: string[]): Promise<void> {
  const policy = await readPolicy(session, flags);
  const keyring = new Keyring(session, flags, policy.limits);
  const keys = (await keyring.keys("cert")).map((key) => key.certificate ?? key.publicKey);
  const options = { ...policy, keys, decryptionKeys: await decryptionKeys(keyring, "key", "p12") };
  if (flags.xml && operands.length > 1) throw wrongUse("--xml takes one message.");
  const inputs = operands.length > 0 ? operands : [STANDARD_STREAM];
  const isValue = (input: string): boolean => LOOKS_LIKE_MESSAGE.test(input) && !existsSync(input);
  const read = async (input: string): Promise<Buffer> => {
    if (isValue(input)) return Buffer.from(input);
    return input === STANDARD_STREAM && session.host.stdin.isTTY
      ? readPaste(session)
      : readInput(session, input, policy.limits);
  };

  const inspect = async (input: string): Promise<Report> => {
    const decoded = decodeMessage(await read(input), policy.limits);
    const { document, parts } = await examine(decoded, options);
    const failure = failureOf(parts, keys.length > 0);
    if (flags.xml) return { ...(await emit(session, serializeXml(document), { ...flags, isPrivate: true })), failure };
    const { lines, data } = present(decoded, parts);
    return { lines: inputs.length > 1 && !isValue(input) ? [`${input}:`, ...lines] : lines, data, failure };
  };
  await withReportIn(session, flags.xml ? undefined : flags.output, inputs, () =>
    forEach(session, inputs, inspect, { areFiles: !inputs.some(isValue) }),
  );
}

/** A terminal cuts a line off at a few thousand characters unless it is read raw, as readline does. */
async function readPaste(session: Session): Promise<Buffer> {
  const reader = createInterface({ input: session.host.stdin, terminal: true, historySize: 0 });
  session.tell(["Paste the form value, URL or XML, which is not shown. Then press Enter and Ctrl-D."]);
  reader.once("SIGINT", () => process.kill(process.pid, "SIGINT"));
  const lines: string[] = [];
  for await (const line of reader) lines.push(line);
  return Buffer.from(lines.join("\n"));
}

/** Looking is no failure. With --cert, content that the certificate does not vouch for is one. */
function failureOf(parts: readonly Part[], hasCertificate: boolean): CommandError | undefined {
  const error = parts.find((part) => part.error)?.error;
  if (error) return toCommandError(error);
  const unverified = (parts.length > 1 ? parts.slice(1) : parts).find((part) => !part.isVerified);
  if (!hasCertificate || !unverified) return undefined;
  const advice = isShut(unverified) ? " Its signature may be inside: give --key to decrypt it." : "";
  return toCommandError(
    new LacreError("saml-unsigned", `No trusted signature covers the ${unverified.element.localName}.${advice}`),
  );
}

const isShut = ({ element }: Part): boolean => hasName(element, saml("EncryptedAssertion"));

function present({ form, relayState }: Decoded, parts: readonly Part[]): Report {
  const sections = parts.map(presentPart);
  const [message, ...assertions] = sections.map(({ data }) => data);
  const isRelayStateSigned = form === "redirect" && parts[0]?.isVerified === true;
  return {
    lines: [
      ...sections.flatMap(({ lines }) => lines),
      ...table([["RelayState", relayState]], isRelayStateSigned ? "  " : "? "),
      "Lines marked ? are unverified: anyone can have written them. Audience, times and replay are not checked.",
    ],
    data: { form, relayState, message, assertions },
  };
}

function presentPart(part: Part): Report {
  const { element, isVerified, signature, signatory, algorithm, cipher, causes = [] } = part;
  const fields = readFields(element);
  const attributes = readAttributes(element);
  const encrypted = countEncrypted(element);
  const signer = signatory?.certificate && describeCertificate(signatory.certificate);
  const error = part.error && toCommandError(part.error);
  const claims = part.claims && presentClaims(part.claims);
  const security: Row[] = [
    [
      "Encrypted",
      cipher && `${shortName(cipher)}, ${isShut(part) ? "NOT decrypted: it needs the right --key" : "decrypted"}`,
    ],
    ["Signature", isShut(part) ? undefined : SIGNATURES[signature] + (algorithm ? `, ${shortName(algorithm)}` : "")],
    ...(signer
      ? certificateRows(signer, "Signed by").slice(0, 1)
      : [["Signed by", signatory && identifyKey(signatory.key)] as const]),
    ["Problem", error && [error.message, ...causes.map(({ message }) => message)]],
    ["Still hidden", encrypted > 0 ? `${count(encrypted, "encrypted name or attribute")}: give --key` : undefined],
  ];
  const content: Row[] = [
    ...fields.map(({ label, value }): Row => [label, value]),
    [
      "Attributes",
      [...attributes].flatMap(([name, values]) =>
        values.length > 0 ? values.map((value) => `${name} = ${value}`) : name,
      ),
    ],
  ];
  const standing = !isVerified
    ? "UNVERIFIED"
    : signature === "valid"
      ? "verified"
      : "verified, by the message's signature";
  return {
    lines: [
      `${element.localName}: ${standing}`,
      ...table(security),
      ...table(claims?.rows ?? [], "? "),
      ...table(content, isVerified ? "  " : "? "),
    ],
    data: {
      type: element.localName,
      verified: isVerified,
      signature,
      algorithm,
      signer,
      cipher,
      stillEncrypted: encrypted + Number(isShut(part)),
      error: error && { code: error.code, message: error.message, causes },
      ...claims?.data,
      ...Object.fromEntries(fields.map(({ name, value }) => [name, value])),
      attributes: attributes.size > 0 ? Object.fromEntries(attributes) : undefined,
    },
  };
}
