import { X509Certificate } from "node:crypto";
import {
  isSelfSigned,
  keyUsage,
  LacreError,
  loadCertificate,
  loadCertificates,
  subjectAttributes,
  verifyCertificateChain,
} from "@lacre/core";
import { encodeDer, implicit, oid, sequence, Tag } from "@lacre/core/internal";
import { beforeAll, expect, it } from "vitest";
import { withEachByteChanged } from "../../packages/core/test/support.ts";
import { describeWith, program } from "../support/requirements.ts";
import { CA, newKey, opensslWorkshop, outcome } from "./openssl.ts";

const UNTRUSTED = "untrusted-certificate";
const SIGNER = ["basicConstraints=CA:false", "keyUsage=digitalSignature"];

describeWith([program("openssl")], "certificate chains made by OpenSSL", () => {
  const { openssl, succeeds, write, issue, crl } = opensslWorkshop();
  const rsaKey = newKey("rsa", { modulusLength: 2048 });
  const pems = (certificates) => certificates.map(({ pem }) => pem);
  const ca = (name, options) => issue(`/CN=${name}`, { extensions: CA, ...options });
  const signer = (issuer, options) =>
    issue(options?.subject ?? "/O=Example/CN=leaf", { issuer, extensions: SIGNER, ...options });
  let root, middle, leaf;

  beforeAll(() => {
    root = ca("root", { key: rsaKey });
    middle = ca("middle", { issuer: root });
    leaf = signer(middle);
  });

  const verify = ({ certificate = leaf, roots = [root], intermediates = [middle], ...rest }) =>
    verifyCertificateChain(certificate.pem, { roots: pems(roots), intermediates: pems(intermediates), ...rest });

  function opensslAccepts({ certificate = leaf, roots = [root], intermediates = [middle], crls }) {
    write("roots", pems(roots).join(""));
    write("untrusted", pems([certificate, ...intermediates]).join(""));
    write("crls", crls?.join("") ?? "");
    const revocation = crls ? "-CRLfile crls -crl_check_all" : "";
    return succeeds(
      `verify -partial_chain -auth_level 2 -trusted roots -untrusted untrusted ${revocation} ${certificate.id}.pem`,
    );
  }

  const viaMiddle = (options, leafOptions) => {
    const issuer = ca("middle", { issuer: root, ...options });
    return { certificate: signer(issuer, leafOptions), intermediates: [issuer] };
  };
  const viaRoot = (options, leafOptions) => {
    const issuer = ca("root", options);
    return { certificate: signer(issuer, leafOptions), roots: [issuer] };
  };
  const twoBelow = (pathLength, name) => {
    const upper = ca("upper", { issuer: root, extensions: [`basicConstraints=CA:true,pathlen:${pathLength}`] });
    const lower = ca(name, { issuer: upper });
    return { certificate: signer(lower), intermediates: [lower, upper] };
  };
  const constrained = (constraint, name, subject) =>
    viaMiddle(
      { extensions: [...CA, `nameConstraints=critical,${constraint}`] },
      { subject, extensions: name ? [`subjectAltName=${name}`] : SIGNER },
    );
  const withLists = (ofMiddle, ofRoot) => ({ crls: [crl(middle, ofMiddle), crl(root, ofRoot)] });
  const scoped = (scope) => ({ extensions: [`issuingDistributionPoint=critical,${scope}`] });
  /** In BER, a string may come in pieces. */
  const inPieces = (tag, text) => encodeDer(tag | 0x20, encodeDer(Tag.octetString, Buffer.from(text)));
  const altName = (name) => `DER:${Buffer.from(sequence(name)).toString("hex")}`;
  const pss = "-sigopt rsa_padding_mode:pss -sigopt rsa_pss_saltlen:32";

  it.each([
    ["a good chain", "ok", () => ({})],
    ["an intermediate given as a root", "ok", () => ({ roots: [middle], intermediates: [] })],
    ["a missing intermediate", UNTRUSTED, () => ({ intermediates: [] })],
    [
      "a root given only as an intermediate",
      UNTRUSTED,
      () => ({ roots: [ca("other")], intermediates: [middle, root] }),
    ],
    ["another root with the same name", UNTRUSTED, () => ({ roots: [ca("root")] })],
    ["a forgery with no key identifier", UNTRUSTED, () => ({ certificate: signer(ca("middle"), { extensions: [] }) })],
    [
      "an issuer's name in another case",
      "ok",
      () => ({ intermediates: [ca("MIDDLE", { issuer: root, key: middle.key })] }),
    ],
    ["an expired leaf", "certificate-expired", () => viaMiddle({}, { days: [-9, -1] })],
    ["a future leaf", "certificate-not-yet-valid", () => viaMiddle({}, { days: [1, 9] })],
    ["an expired intermediate", "certificate-expired", () => viaMiddle({ days: [-9, -1] })],
    ["an expired root", "certificate-expired", () => viaRoot({ days: [-9, -1] })],
    [
      "an expired intermediate beside its renewal",
      "ok",
      () => ({ intermediates: [ca("middle", { issuer: root, key: middle.key, days: [-9, -1] }), middle] }),
    ],
    ["an issuer that is no CA", UNTRUSTED, () => viaMiddle({ extensions: ["basicConstraints=CA:false"] })],
    ["an intermediate with no CA flag", UNTRUSTED, () => viaMiddle({ extensions: ["keyUsage=keyCertSign"] })],
    ["a version 1 intermediate", UNTRUSTED, () => viaMiddle({ extensions: [] })],
    ["a version 1 root", "ok", () => viaRoot({ extensions: [] })],
    ["a root that is no CA", UNTRUSTED, () => viaRoot({ extensions: SIGNER })],
    [
      "a root with neither CA flag nor key usage",
      UNTRUSTED,
      () => viaRoot({ extensions: ["subjectKeyIdentifier=hash"] }),
    ],
    ["a CA without keyCertSign", UNTRUSTED, () => viaMiddle({ extensions: [CA[0], "keyUsage=cRLSign"] })],
    ["a path at its length limit", "ok", () => twoBelow(1, "lower")],
    ["a path past its length limit", UNTRUSTED, () => twoBelow(0, "lower")],
    ["a change of key, which adds no length", "ok", () => twoBelow(0, "upper")],
    ["an unknown critical extension", UNTRUSTED, () => viaMiddle({}, { extensions: ["1.2.3.4=critical,ASN1:NULL"] })],
    ["an unknown optional extension", "ok", () => viaMiddle({}, { extensions: ["1.2.3.4=ASN1:NULL"] })],
    ["a SHA-1 signature", "sha1", () => viaMiddle({ flags: "-md sha1" })],
    ["an MD5 signature", "md5", () => viaMiddle({ flags: "-md md5" })],
    ["SHA-1 on the root itself", "ok", () => viaRoot({ flags: "-md sha1" })],
    ["a small CA key", "small-keys", () => viaMiddle({ key: newKey("rsa", { modulusLength: 1024 }) })],
    ["an RSA-PSS signature", "ok", () => viaMiddle({ flags: pss })],
    ["an Ed25519 CA", "ok", () => viaMiddle({ key: newKey("ed25519") })],
    ["a permitted host", "ok", () => constrained("permitted;DNS:example.org", "DNS:SP.example.org")],
    [
      "a host that only ends like a permitted one",
      UNTRUSTED,
      () => constrained("permitted;DNS:example.org", "DNS:notexample.org"),
    ],
    ["an excluded host", UNTRUSTED, () => constrained("excluded;DNS:.example.org", "DNS:a.example.org")],
    ["a foreign host as common name", UNTRUSTED, () => constrained("permitted;DNS:example.org", "", "/CN=example.com")],
    ["a permitted address", "ok", () => constrained("permitted;email:example.org", "email:user@example.org")],
    [
      "a foreign address in the subject",
      UNTRUSTED,
      () => constrained("permitted;email:example.org", "", "/emailAddress=user@example.com"),
    ],
    ["a permitted network", "ok", () => constrained("permitted;IP:192.0.2.0/255.255.255.0", "IP:192.0.2.7")],
    ["a foreign network", UNTRUSTED, () => constrained("permitted;IP:192.0.2.0/255.255.255.0", "IP:198.51.100.7")],
    ["a permitted organization", "ok", () => constrained("permitted;dirName:organization")],
    [
      "a foreign organization",
      UNTRUSTED,
      () => constrained("permitted;dirName:organization", "", "/O=Example 2/CN=leaf"),
    ],
    ["a foreign URI", UNTRUSTED, () => constrained("permitted;URI:example.org", "URI:https://example.com/")],
    [
      "a foreign host that is encoded in pieces",
      UNTRUSTED,
      () => constrained("permitted;DNS:example.org", altName(inPieces(implicit(2), "example.com"))),
    ],
    [
      "an excluded organization that is encoded in pieces",
      UNTRUSTED,
      () => {
        const name = sequence(encodeDer(Tag.set, sequence(oid("2.5.4.10"), inPieces(Tag.utf8String, "Example"))));
        return constrained("excluded;dirName:organization", altName(encodeDer(0xa4, name)), "/CN=leaf");
      },
    ],
    [
      "a foreign address in the international form",
      UNTRUSTED,
      () => constrained("permitted;email:example.org", "otherName:1.3.6.1.5.5.7.8.9;UTF8:user@example.com"),
    ],
    [
      "a delta list that is not marked critical",
      "invalid-crl",
      () => withLists({ extensions: ["2.5.29.27=ASN1:INTEGER:1"] }),
    ],
    [
      "a list for a distribution point that has only some reasons",
      "invalid-crl",
      () => ({
        ...withLists(scoped("fullname:URI:urn:a")),
        certificate: issue("/CN=leaf", {
          issuer: middle,
          extensions: ["crlDistributionPoints=point", "[point]", "fullname=URI:urn:a", "reasons=superseded"],
        }),
      }),
    ],
    ["lists that revoke others", "ok", () => withLists({ revoked: [signer(middle)] })],
    ["a leaf revoked by an EC issuer", "certificate-revoked", () => withLists({ revoked: [leaf] })],
    ["an intermediate revoked by an RSA issuer", "certificate-revoked", () => withLists({}, { revoked: [middle] })],
    ["a stale list", "invalid-crl", () => withLists({ days: [-9, -1] })],
    ["a future list", "invalid-crl", () => withLists({ days: [1, 9] })],
    ["a stale list beside a fresh one", "ok", () => ({ crls: [crl(middle, { days: [-9, -1] }), ...withLists().crls] })],
    ["a list only for CAs", "invalid-crl", () => withLists(scoped("onlyCA:TRUE"))],
    ["a list only for signers", "ok", () => withLists(scoped("onlyuser:TRUE"))],
    ["a list only for some reasons", "invalid-crl", () => withLists(scoped("onlysomereasons:keyCompromise"))],
    ["a list for another distribution point", "invalid-crl", () => withLists(scoped("fullname:URI:urn:a"))],
    [
      "a list for the certificate's distribution point",
      "ok",
      () => ({
        ...withLists(scoped("fullname:URI:urn:a")),
        certificate: issue("/CN=leaf", { issuer: middle, extensions: [...SIGNER, "crlDistributionPoints=URI:urn:a"] }),
      }),
    ],
    [
      "a stale list that revokes, beside a fresh one only for CAs",
      "invalid-crl",
      () => ({ crls: [crl(middle, { days: [-9, -1], revoked: [leaf] }), ...withLists(scoped("onlyCA:TRUE")).crls] }),
    ],
    [
      "a list signed by a namesake that leads to no root",
      "invalid-crl",
      () => {
        const namesake = ca("middle");
        return { intermediates: [middle, namesake], crls: [crl(namesake), crl(root)] };
      },
    ],
    ["a list signed by another key", "invalid-crl", () => ({ crls: [crl(ca("middle")), crl(root)] })],
    [
      "a forged list with no key identifier",
      "invalid-crl",
      () => ({ crls: [crl(ca("middle"), { extensions: [] }), crl(root)] }),
    ],
    [
      "a list with an unknown critical extension",
      "invalid-crl",
      () => withLists({ extensions: ["1.2.3.4=critical,ASN1:NULL"] }),
    ],
    [
      "a list from a CA without cRLSign",
      "invalid-crl",
      () => ({
        ...withLists(),
        intermediates: [ca("middle", { issuer: root, key: middle.key, extensions: [CA[0], "keyUsage=keyCertSign"] })],
      }),
    ],
  ])("%s gives %s, and openssl verify agrees", async (_, expected, make) => {
    const scene = make();
    expect(await outcome(verify(scene))).toBe(expected);
    expect(opensslAccepts(scene)).toBe(expected === "ok");
  });

  it("does not let an older, longer-lived list hide a revocation", async () => {
    const crls = [crl(middle, { days: [-20, 20] }), crl(middle, { days: [-9, -1], revoked: [leaf] })];
    expect(await outcome(verify({ crls }))).toBe("certificate-revoked");
  });

  it("counts a revocation before `at` that only a later list shows, and not one after it", async () => {
    const crls = [crl(middle, { days: [-9, 9] }), crl(middle, { days: [5, 20], revoked: [leaf] })];
    expect(await outcome(verify({ crls }))).toBe("certificate-revoked");
    expect(await outcome(verify({ crls, at: new Date(Date.now() - 3_600_000) }))).toBe("ok");
  });

  it("takes no list from a namesake under the same root that was never certified to sign lists", async () => {
    const scene = (extensions) => {
      const namesake = issue("/CN=middle", { issuer: root, extensions });
      return { intermediates: [middle, namesake], crls: [crl(namesake), crl(root)] };
    };
    expect(await outcome(verify(scene(["basicConstraints=CA:false"])))).toBe("invalid-crl");
    expect(await outcome(verify(scene(["keyUsage=cRLSign"])))).toBe("ok");
  });

  it.each(["*.example.org", "a.example.org."])("an excluded host cannot be named as %s", async (host) => {
    expect(await outcome(verify(constrained("excluded;DNS:a.example.org", `DNS:${host}`)))).toBe(UNTRUSTED);
    expect(await outcome(verify(constrained("excluded;DNS:a.example.com", `DNS:${host}`)))).toBe("ok");
  });

  it("takes a list from the key that the CA rolled over to, unless that key is revoked", async () => {
    const renewed = ca("middle", { issuer: root });
    const scene = (ofRenewed, ofRoot) => ({
      intermediates: [middle, renewed],
      crls: [crl(renewed, ofRenewed), crl(root, ofRoot)],
      requireCrls: true,
    });
    expect(await outcome(verify(scene()))).toBe("ok");
    expect(await outcome(verify(scene({ revoked: [leaf] })))).toBe("certificate-revoked");
    expect(await outcome(verify(scene({}, { revoked: [renewed] })))).toBe("invalid-crl");
  });

  it("demands a list from each issuer under requireCrls, and refuses a misspelling of it", async () => {
    for (const crls of [undefined, [crl(root)], [crl(middle)]]) {
      expect(await outcome(verify({ crls, requireCrls: true }))).toBe("invalid-crl");
    }
    expect(await outcome(verify({ ...withLists(), requireCrls: true }))).toBe("ok");
    await expect(verify({ requireCRL: true })).rejects.toThrow("Did you mean requireCrls?");
  });

  it("returns the path leaf first, having left a cross-certificate that leads nowhere", async () => {
    const crossed = ca("middle", { issuer: ca("stranger"), key: middle.key });
    const chain = await verify({ intermediates: [crossed, root, middle] });
    expect(chain.map(String)).toEqual(pems([leaf, middle, root]));
  });

  it("accepts weak signatures and keys once they are allowed", async () => {
    const scene = viaMiddle({ flags: "-md sha1", key: newKey("dsa", { modulusLength: 1024 }) });
    expect(await outcome(verify({ ...scene, allow: ["sha1", "small-keys"] }))).toBe("dsa");
    expect(await outcome(verify({ ...scene, allow: ["sha1", "small-keys", "dsa"] }))).toBe("ok");
  });

  it("checks revocation only for issuers that have a list", async () => {
    expect(await outcome(verify({ crls: [crl(root)] }))).toBe("ok");
    expect(await outcome(verify({ crls: [crl(middle, { revoked: [leaf] })] }))).toBe("certificate-revoked");
    expect(await outcome(verify({ crls: [root.pem] }))).toBe("invalid-crl");
  });

  it("trusts no certificate with a changed byte", async () => {
    for (const pem of withEachByteChanged(new X509Certificate(leaf.pem).raw)) {
      await expect(verify({ certificate: { pem } })).rejects.toThrow(LacreError);
    }
  });

  it("reads a list as DER, and throws only its own errors for a damaged one", async () => {
    write("list", crl(middle, { revoked: [leaf] }));
    const der = openssl("crl -in list -outform DER");
    expect(await outcome(verify({ crls: [der] }))).toBe("certificate-revoked");
    for (const damaged of withEachByteChanged(der)) {
      await verify({ crls: [damaged] }).catch((error) => expect(error).toBeInstanceOf(LacreError));
    }
  });

  it("reads bundles in any order, as PEM or PKCS#7", async () => {
    const bundle = pems([root, leaf, middle]).join("");
    write("bundle", bundle);
    expect(loadCertificates(openssl("crl2pkcs7 -nocrl -certfile bundle -outform DER")).join("")).toBe(bundle);
    expect(`${loadCertificate(bundle)}`).toBe(leaf.pem);
    expect(await verifyCertificateChain(bundle, { roots: [root.pem] })).toHaveLength(3);
  });

  it("reports key usage, self-signing and repeated attributes", () => {
    const { pem } = issue("/OU=a/OU=ñ/dnQualifier=CI", {
      issuer: root,
      extensions: ["keyUsage=keyAgreement,decipherOnly"],
    });
    expect(keyUsage(pem)).toEqual(["keyAgreement", "decipherOnly"]);
    expect(keyUsage(issue("/CN=old").pem)).toBeUndefined();
    expect([isSelfSigned(root.pem), isSelfSigned(pem)]).toEqual([true, false]);
    expect([...subjectAttributes(pem)]).toEqual([
      ["OU", ["a", "ñ"]],
      ["dnQualifier", ["CI"]],
    ]);
  });
});
