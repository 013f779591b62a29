import type { XadesProfileName } from "@lacre/xades";
import { wrongUse } from "../errors.ts";
import { withReportIn } from "../io/convert.ts";
import { inputsOf, readInput } from "../io/read.ts";
import { type KeyFlags, Keyring, type TrustFlags } from "../keys/keyring.ts";
import { type PolicyFlags, readPolicy } from "../policy.ts";
import { forEach } from "../report.ts";
import type { Session } from "../session.ts";
import { type CheckOptions, checkDocument } from "./check.ts";
import { presentVerdict } from "./present.ts";

export interface VerifyFlags extends KeyFlags, TrustFlags, PolicyFlags {
  whole?: boolean;
  signature?: string;
  xades?: string;
  policy?: string;
  policyDigest?: string;
  timestampCa?: string[];
  ignoreInheritedNamespaces?: boolean;
  inner?: string;
  debug?: boolean;
  output?: string;
}

export async function verifyFiles(session: Session, flags: VerifyFlags, files: string[]): Promise<void> {
  const options = await readCheckOptions(session, flags);
  const inputs = inputsOf(session, files);
  await withReportIn(session, flags.output, inputs, () =>
    forEach(session, inputs, async (file) => {
      const verdict = await checkDocument(await readInput(session, file, options.limits), options);
      return presentVerdict(file, verdict, flags);
    }),
  );
}

export async function readCheckOptions(session: Session, flags: VerifyFlags): Promise<CheckOptions> {
  const policy = await readPolicy(session, flags);
  const keyring = new Keyring(session, flags, policy.limits);
  const pinned = (await keyring.keys("cert", "key", "p12")).map((key) => key.certificate ?? key.publicKey);
  const secret = await keyring.secret();
  const { signature, debug, inner, policy: identifier, policyDigest: digest } = flags;
  if (digest !== undefined && identifier === undefined) throw wrongUse("--policy-digest needs --policy.");
  const trust = await keyring.trust(flags);
  const authorities = await keyring.trust({ ca: flags.timestampCa });
  return {
    ...policy,
    keys: secret ? [...pinned, { secret }] : pinned,
    trust,
    timestampTrust: authorities && { ...trust, roots: authorities.roots },
    profile: flags.xades as XadesProfileName | undefined,
    policy: identifier === undefined ? undefined : { identifier, digest },
    ignoreInheritedNamespaces: flags.ignoreInheritedNamespaces || inner !== undefined,
    inner,
    detached:
      signature === undefined ? undefined : await readInput(session, signature, policy.limits, "The --signature file"),
    debug,
  };
}
