import type { X509Certificate } from "node:crypto";
import { type Asn1, assertWellFormed, bigEndian } from "../asn1/read.ts";
import { implicit } from "../asn1/tags.ts";
import { isSelfIssued, profileOf } from "./fields.ts";

const ANY_POLICY = "2.5.29.32.0";

/**
 * Whether a path, leaf first and without its root, has a policy wherever a CA on it demands one: RFC 5280 §6.1.3 to
 * §6.1.5, accepting any policy. Only the last level of the RFC's tree decides that, so only that level is kept, and a
 * stranger's certificates cannot make it grow exponentially. Throws on a malformed extension.
 */
export function keepsToPolicies(path: readonly X509Certificate[]): boolean {
  let expected = new Set([ANY_POLICY]);
  // How many more certificates may come before each takes effect.
  let [explicitPolicy, inhibitMapping, inhibitAny] = [Infinity, Infinity, Infinity];
  for (const certificate of path.toReversed()) {
    const { extensions } = profileOf(certificate);
    const isLeaf = certificate === path[0];
    const step = isLeaf || !isSelfIssued(certificate) ? 1 : 0;
    const claimed = extensions.get("certificatePolicies")?.children.map((policy) => policy.child(0).oid()) ?? [];
    const valid = new Set(
      claimed.filter((policy) => policy !== ANY_POLICY && (expected.has(policy) || expected.has(ANY_POLICY))),
    );
    if (claimed.includes(ANY_POLICY) && (inhibitAny > 0 || step === 0)) for (const each of expected) valid.add(each);
    if (valid.size === 0 && explicitPolicy <= 0) return false;

    const constraints = extensions.get("policyConstraints");
    explicitPolicy = Math.min(explicitPolicy - step, skipCount(constraints?.find(implicit(0))));
    if (isLeaf) return valid.size > 0 || explicitPolicy > 0;
    expected = applyMappings(valid, extensions.get("policyMappings")?.children ?? [], inhibitMapping > 0);
    inhibitMapping = Math.min(inhibitMapping - step, skipCount(constraints?.find(implicit(1))));
    inhibitAny = Math.min(inhibitAny - step, skipCount(extensions.get("inhibitAnyPolicy")));
  }
  return true;
}

/** A policy that is mapped gives way to what it is mapped to, or to nothing if mapping is inhibited. */
function applyMappings(valid: Set<string>, mappings: Asn1[], isAllowed: boolean): Set<string> {
  const pairs = mappings.map((mapping) => ({ from: mapping.child(0).oid(), to: mapping.child(1).oid() }));
  assertWellFormed(pairs.every(({ from, to }) => from !== ANY_POLICY && to !== ANY_POLICY));
  const expected = new Set(valid);
  for (const { from } of pairs) expected.delete(from);
  for (const { from, to } of pairs) if (isAllowed && (valid.has(from) || valid.has(ANY_POLICY))) expected.add(to);
  return expected;
}

const skipCount = (count: Asn1 | undefined): number => (count ? bigEndian(count.content) : Infinity);
