import type { ErrorCode, LacreError } from "@lacre/core";
import { CANONICALIZATIONS } from "@lacre/xml/security";
import { SignatureError, type UntrustedKeys, type Verified, type VerifiedReference } from "@lacre/xmldsig";
import { CommandError, toCommandError, wrongUse } from "../errors.ts";
import { certificateRows, describeCertificate, identifyKey } from "../keys/describe.ts";
import { count, nameOf, type Report, type Row, table } from "../report.ts";
import type { Checked, Verdict } from "./check.ts";
import { type Covered, type Gap, pathOf } from "./coverage.ts";
import { presentXades } from "./present-xades.ts";

interface Section {
  rows: Row[];
  data: object;
}

const GAPS_SHOWN = 20;

/** Verification goes in this order, so the steps before the one that failed have passed. */
const STEPS: readonly (readonly [step: string, wording: string, codes: readonly ErrorCode[]])[] = [
  ["algorithms", "checking the algorithms and key size", ["opt-in-required", "unsupported-algorithm"]],
  ["key", "finding a trusted key", ["no-matching-key"]],
  ["signature-value", "checking the signature value over SignedInfo", ["bad-signature"]],
  [
    "certificate",
    "checking the signer's certificate",
    ["untrusted-certificate", "certificate-expired", "certificate-not-yet-valid", "certificate-revoked", "invalid-crl"],
  ],
  ["reference", "finding what a reference names", ["unresolved-reference", "duplicate-id"]],
  ["digest", "comparing a reference's digest (the signature value is good)", ["digest-mismatch"]],
  [
    "xades",
    "checking the XAdES properties (the XML Signature is good)",
    ["not-xades", "target-mismatch", "certificate-mismatch", "policy-mismatch", "bad-timestamp"],
  ],
];

const EXTENTS: Record<Gap["extent"], string> = {
  all: "",
  shell: " (its own attributes and text)",
  unknown: " (whatever its transforms leave out)",
};

export function presentVerdict(file: string, verdict: Verdict, { whole = false }: { whole?: boolean }): Report {
  const { signatures, coverage } = verdict;
  const isValid = signatures.every(({ verified }) => verified);
  const isPartial = signatures.some(({ verified }) => verified) && coverage.gaps.length > 0;
  const gaps = coverage.gaps.slice(0, GAPS_SHOWN).map(({ node, extent }) => ({ path: pathOf(node), extent }));
  const hidden = coverage.gaps.length - gaps.length;
  const sections = signatures.map((checked) => presentSignature(checked, verdict));
  const failure = failureOf(signatures) ?? (whole && isPartial ? partlySigned() : undefined);

  const headline = isValid ? `VALID${isPartial ? ", but only PART of the document is signed" : ""}` : "NOT VERIFIED";
  const lines = [`${nameOf(file)}: ${headline}`];
  for (const [index, { rows }] of sections.entries())
    lines.push(...table([[`Signature ${index + 1}`, rows[0]?.[1]], ...rows.slice(1)]));
  if (isPartial) {
    const paths = gaps.map(({ path, extent }) => path + EXTENTS[extent]);
    lines.push(...table([["NOT covered", hidden > 0 ? [...paths, `and ${hidden} more`] : paths]]));
  }
  const data = {
    signatures: sections.map((section) => section.data),
    coversWholeDocument: coverage.gaps.length === 0,
    notCovered: gaps,
    notCoveredCount: coverage.gaps.length,
  };
  return { lines, data, failure };
}

function failureOf(signatures: readonly Checked[]): CommandError | undefined {
  const index = signatures.findIndex(({ verified }) => !verified);
  const { error, causes = [] } = signatures[index] ?? {};
  if (index < 0) return undefined;
  if (!error) {
    return wrongUse(
      "Nothing is trusted, so nothing was verified. Give --cert with the sender's certificate, or --ca with a root.",
    );
  }
  const failure = toCommandError(error);
  const which = signatures.length > 1 ? `Signature ${index + 1} of ${signatures.length}: ` : "";
  failure.message = [which + failure.message, ...causes.map(({ message }) => message)].join(" ");
  return failure;
}

const partlySigned = (): CommandError =>
  new CommandError("partly-signed", "Part of the document is not covered by any signature, and --whole was given.");

function presentSignature(checked: Checked, verdict: Verdict): Section {
  const { element, verified, error, causes, claims } = checked;
  const path = pathOf(element);
  const status = verified ? "valid" : error ? "invalid" : "unchecked";
  const parts = verified
    ? [presentSigner(verified, verdict.at), presentReferences(verified, verdict), presentXades(checked)]
    : [error && presentError(error, causes), presentClaims(claims, verdict.at)];
  return {
    rows: [
      ["", `${verified ? status : status.toUpperCase()}, at ${path}`],
      ...parts.flatMap((part) => part?.rows ?? []),
    ],
    data: Object.assign({ status, path }, ...parts.map((part) => part?.data)),
  };
}

function presentSigner({ key, certificate, chain, algorithm, canonicalization }: Verified, at?: Date): Section {
  const facts = certificate && describeCertificate(certificate, { at });
  const issuers = chain?.slice(1).map((each) => describeCertificate(each).subject);
  const signer: Row[] = facts ? certificateRows(facts, "Signed by") : [["Signed by", identifyKey(key)]];
  return {
    rows: [...signer, ["Chains to", issuers], ["With", `${shortName(algorithm)}, ${shortName(canonicalization)}`]],
    data: { signer: facts ?? { key: identifyKey(key) }, chain: issuers, algorithm, canonicalization },
  };
}

function presentReferences({ references }: Verified, { coverage, document }: Verdict): Section {
  const described = references.map((reference) => {
    const { target, isWhole } = coverage.references.get(reference) as Covered;
    const { uri, digestAlgorithm, transforms } = reference;
    const path = target && pathOf(target);
    const where =
      target === document ? "the whole document" : target ? `${path}${uri && ` (${uri})`}` : `${uri} (outside)`;
    return {
      line: describeReference(reference, where, isWhole),
      data: { uri, path, isWhole, digestAlgorithm, transforms },
    };
  });
  return {
    rows: [["Covers", described.map(({ line }) => line)]],
    data: { references: described.map(({ data }) => data) },
  };
}

function describeReference({ bytes, digestAlgorithm }: VerifiedReference, where: string, isWhole: boolean): string {
  const what = isWhole ? where : `what its transforms take from ${where.replace("whole ", "")}`;
  return `${what}: ${count(bytes.length, "byte")}, ${shortName(digestAlgorithm)}`;
}

function presentError(error: LacreError, causes: Checked["causes"]): Section {
  const [step, wording] = STEPS.find(([, , codes]) => codes.includes(error.code)) ?? [
    "structure",
    "reading the signature",
  ];
  const { code, message } = toCommandError(error);
  const { reference, canonical } = error instanceof SignatureError ? error : ({} as Partial<SignatureError>);
  const hashed = canonical && Buffer.from(canonical);
  const guess =
    code === "digest-mismatch" ? "Its content was edited, or rewritten in a way that could not be undone." : message;
  return {
    rows: [
      ["Failed at", wording],
      ["Reference", reference && `${reference.index + 1}, ${reference.uri || "the whole document"}`],
      causes.length > 0 ? ["Cause", causes.map((cause) => cause.message)] : ["Likely cause", guess],
      ["Hashed", hashed?.toString().split("\n")],
    ],
    data: { step, error: { code, message }, reference, causes, canonicalBase64: hashed?.toString("base64") },
  };
}

export function presentClaims(claims: UntrustedKeys | undefined, at?: Date): Section {
  const { certificates = [], publicKeys = [], names = [] } = claims ?? {};
  const facts = certificates.map((certificate) => describeCertificate(certificate, { at }));
  const others = [...publicKeys.map(identifyKey), ...names.map((name) => `the key named ${name}`)];
  const isSilent = facts.length + others.length === 0;
  return {
    rows: [
      ...facts.flatMap((each) => certificateRows(each, "Claims to be")),
      ["Claims", isSilent ? "nothing: it carries no certificate or key" : others],
    ],
    data: {
      untrustedClaims: {
        certificates: facts.map((each, index) => ({ ...each, pem: certificates[index]?.toString() })),
        others,
      },
    },
  };
}

/** The last part of an algorithm's URI says which it is. */
export function shortName(uri: string): string {
  const name = CANONICALIZATIONS.find((row) => row.uri === uri)?.name;
  return name ?? uri.slice(uri.lastIndexOf("#") + 1);
}
