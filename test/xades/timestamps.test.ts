import { Asn1 } from "@lacre/core/internal";
import { addTimestamp, signXades, verifyXades } from "@lacre/xades";
import { childElements, rootElement } from "@lacre/xml";
import { sign } from "@lacre/xmldsig";
import { afterEach, expect, it, vi } from "vitest";
import { INVOICE, refusal } from "../../packages/xades/test/support.ts";
import { CA, outcome } from "../core/openssl.ts";
import { describeWith, program } from "../support/requirements.ts";
import { rsaKey, timestampWorkshop } from "./authority.ts";

const TOKEN = /(?<=EncapsulatedTimeStamp>)[^<]+/;
const DAY = 86_400_000;
const EXT = "urn:oasis:names:specification:ubl:schema:xsd:CommonExtensionComponents-2";
const INHERITED = `xmlns="urn:invoice" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:e="${EXT}"`;
const tokenIn = (xml) => Buffer.from(TOKEN.exec(xml)[0], "base64");
const withToken = (xml, token) => xml.replace(TOKEN, token.toString("base64"));

describeWith([program("openssl")], "time-stamps, with openssl ts as the authority", async () => {
  const { root, authority, signer, issue, crl, openssl, write } = timestampWorkshop();
  const tsa = authority({ days: [-1, 1000] });
  const { timestamp } = tsa;
  const { privateKey, certificate, ...own } = signer();
  const key = { privateKey, certificate };
  const pinned = { keys: [certificate] };
  const timestampTrust = { roots: [root.pem] };
  const plain = await signXades(INVOICE, { ...key, profile: "spain-facturae" });
  const stamped = await addTimestamp(plain, { timestamp });
  const stampOf = async (xml, options) => (await verifyXades(xml, { ...pinned, ...options })).timestamps[0];
  afterEach(() => vi.useRealTimers());

  /** The canonical SignatureValue, written out here by hand. */
  function valueFile(xml, declarations = 'xmlns:ds="http://www.w3.org/2000/09/xmldsig#"') {
    const [, value] = /<ds:SignatureValue>([^<]*)/.exec(xml);
    return write("value", `<ds:SignatureValue ${declarations}>${value}</ds:SignatureValue>`);
  }
  async function tokenFor(file, flags = "-cert -sha256", by = tsa) {
    write("reply", await by.timestamp(openssl(`ts -query ${flags} -data`, file)));
    return openssl("ts -reply -in reply -token_out");
  }

  it("OpenSSL finds our token to be over the SignatureValue element, and nothing else has changed", () => {
    write("token", tokenIn(stamped));
    const said = openssl(`ts -verify -token_in -in token -CAfile ${root.id}.pem -data`, valueFile(stamped));
    expect(String(said)).toContain("Verification: OK");
    expect(stamped.replace(/<xades:UnsignedProperties>.*<\/xades:UnsignedProperties>/, "")).toBe(plain);
  });

  it("is trusted only under timestampTrust", async () => {
    expect(await stampOf(stamped, { trust: timestampTrust })).toMatchObject({ trusted: false, policy: "1.2.3.4" });
    const { trusted, time } = await stampOf(stamped, { timestampTrust });
    expect([trusted, Math.abs(time - Date.now()) < DAY]).toEqual([true, true]);
    const strangers = { roots: [issue("/CN=Other", { extensions: CA }).pem] };
    const revoked = { ...timestampTrust, crls: [crl(root, { revoked: [tsa] })] };
    for (const [trust, code] of [
      [strangers, "untrusted-certificate"],
      [revoked, "certificate-revoked"],
    ]) {
      expect(await stampOf(stamped, { timestampTrust: trust })).toMatchObject({ trusted: false, distrust: { code } });
    }
  });

  it.each([
    ["RSA", { key: rsaKey() }, "sha256"],
    ["SHA-512 throughout", { settings: ["signer_digest=sha512", "ess_cert_id_alg=sha512"] }, "sha512"],
    ["fractions of a second", { settings: ["clock_precision_digits=3", "accuracy=secs:1", "ordering=yes"] }, "sha256"],
  ])("stamps while signing, by an authority with %s", async (_, options, timestampDigest) => {
    const settings = { ...key, timestamp: authority(options).timestamp, timestampDigest };
    for (const placement of ["enveloped", "enveloping"]) {
      const signed = await signXades(INVOICE, { ...settings, placement, prefix: "" });
      expect((await stampOf(signed, { timestampTrust })).trusted).toBe(true);
    }
    const signature = await signXades(INVOICE, { ...settings, placement: "detached" });
    expect((await stampOf(INVOICE, { signature, timestampTrust })).trusted).toBe(true);
  });

  it("adds a second time-stamp beside the first", async () => {
    const { timestamps } = await verifyXades(await addTimestamp(stamped, { timestamp }), pinned);
    expect(timestamps).toHaveLength(2);
  });

  it("seeks a chain for no more tokens after four from strangers", async () => {
    const stranger = authority({ issuer: issue("/CN=Other", { extensions: CA }) });
    const [foreign] = TOKEN.exec(await addTimestamp(plain, { timestamp: stranger.timestamp }));
    const lastAfter = async (count) => {
      const others = `${foreign}</xades:EncapsulatedTimeStamp><xades:EncapsulatedTimeStamp>`.repeat(count);
      return (await verifyXades(stamped.replace(TOKEN, `${others}$&`), { ...pinned, timestampTrust })).timestamps.at(
        -1,
      );
    };
    expect((await lastAfter(3)).trusted).toBe(true);
    expect(await lastAfter(4)).toMatchObject({ trusted: false, distrust: { code: "limit-exceeded" } });
  });

  it("reads a stamp that names no canonicalization as inclusive", async () => {
    const unnamed = stamped.replace(/(?<=<xades:SignatureTimeStamp>)<[^>]*>/, "");
    expect(await outcome(stampOf(unnamed))).toBe("bad-timestamp");
    expect(await outcome(stampOf(withToken(unnamed, await tokenFor(valueFile(stamped, INHERITED)))))).toBe("ok");
  });

  it("refuses a token that is over something else, changed or damaged, with or without trust", async () => {
    const token = tokenIn(stamped);
    const backdated = Buffer.from(token.toString("latin1").replace(/\d{4}(?=\d{10}Z)/, "2001"), "latin1");
    const resigned = Buffer.concat([token.subarray(0, -1), Buffer.of(token.at(-1) ^ 1)]);
    for (const [faulty, message] of [
      [await tokenFor(write("other", "other")), "imprint is wrong"],
      [backdated, "signature is wrong"],
      [resigned, "signature is wrong"],
      [token.subarray(0, -9), "damaged"],
    ]) {
      for (const options of [{}, { timestampTrust }]) {
        await expect(stampOf(withToken(stamped, faulty), options)).rejects.toMatchObject(
          refusal("bad-timestamp", message),
        );
      }
    }
  });

  it("a token with any one byte changed is refused in our own words, or says the same", async () => {
    const token = tokenIn(stamped);
    const { time } = await stampOf(stamped);
    for (let index = 0; index < token.length; index += 5) {
      const faulty = Buffer.from(token);
      faulty[index] ^= 0x21;
      const result = await stampOf(withToken(stamped, faulty), { timestampTrust }).catch((error) => error);
      if (result instanceof Error) expect(result.name).toBe("LacreError");
      else expect(result.time).toEqual(time);
    }
  });

  it("needs the opt-in for SHA-1, and the authority's certificate from somewhere", async () => {
    const weak = withToken(stamped, await tokenFor(valueFile(stamped), "-cert -sha1"));
    expect([await outcome(stampOf(weak)), await outcome(stampOf(weak, { allow: ["sha1"] }))]).toEqual(["sha1", "ok"]);
    const bare = withToken(stamped, await tokenFor(valueFile(stamped), "-sha256"));
    expect(await outcome(stampOf(bare))).toBe("no-matching-key");
    const known = { ...timestampTrust, intermediates: [tsa.pem] };
    expect((await stampOf(bare, { timestampTrust: known })).trusted).toBe(true);
  });

  /** The same statement, signed by another holder. `openssl ts` would refuse these keys and certificates. */
  function resignedBy({ id }, flags = "", time = new Date()) {
    const info = new Asn1(tokenIn(stamped)).child(1).child(0).child(2).child(1).child(0).content.toString("latin1");
    write(
      "info",
      Buffer.from(info.replace(/\d{14}(?=Z)/, time.toISOString().replace(/\D/g, "").slice(0, 14)), "latin1"),
    );
    const content = "-binary -nodetach -econtent_type 1.2.840.113549.1.9.16.1.4 -in info -outform DER";
    return withToken(stamped, openssl(`cms -sign -cades ${content} -signer ${id}.pem -inkey ${id}.key ${flags}`));
  }

  it("checks a token that is signed with RSA-PSS", async () => {
    const xml = resignedBy(authority({ key: privateKey }), "-keyopt rsa_padding_mode:pss");
    expect((await stampOf(xml, { timestampTrust })).trusted).toBe(true);
  });

  it.each([[[]], [["extendedKeyUsage=timeStamping"]], [["extendedKeyUsage=critical,clientAuth"]]])(
    "does not trust a token from a certificate under the root with %j",
    async (extensions) => {
      const forged = resignedBy(issue("/CN=Anyone", { issuer: root, extensions }));
      expect(await stampOf(forged, { timestampTrust })).toMatchObject({
        trusted: false,
        distrust: refusal("untrusted-certificate", "timeStamping"),
      });
    },
  );

  it("only a trusted time-stamp dates a certificate that has since expired", async () => {
    const check = (xml, options) => outcome(verifyXades(xml, { trust: timestampTrust, ...options }));
    const revoking = { trust: { ...timestampTrust, crls: [crl(root, { revoked: [own] })] }, timestampTrust };
    const strangers = { roots: [issue("/CN=Other", { extensions: CA }).pem] };
    expect(await check(stamped, revoking)).toBe("certificate-revoked");
    // By the second moment the authority's own certificate has expired too.
    for (const days of [100, 1900]) {
      vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + days * DAY });
      expect(await check(stamped, { timestampTrust })).toBe("ok");
      expect(await check(stamped, revoking)).toBe("certificate-revoked");
      expect(await check(stamped, {})).toBe("certificate-expired");
      expect(await check(stamped, { timestampTrust: strangers })).toBe("certificate-expired");
      expect(await check(plain, { timestampTrust })).toBe("certificate-expired");
    }
    expect(await check(stamped, { timestampTrust: { ...timestampTrust, at: new Date() } })).toBe("certificate-expired");
  });

  it("a revocation still counts once the certificate has expired, although only a later list shows it", async () => {
    const lists = (holder) => [crl(root), crl(root, { days: [1, 3000], revoked: [holder] })];
    // OpenSSL dates a revocation now, so this token is from before it.
    const earlier = resignedBy(tsa, "", new Date(Date.now() - DAY / 2));
    const [ofSigner, ofAuthority] = [lists(own), lists(tsa)];
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 1900 * DAY });
    const trust = { ...timestampTrust, crls: ofSigner };
    expect(await outcome(verifyXades(earlier, { trust, timestampTrust }))).toBe("certificate-revoked");
    // Whoever stole an authority's key chooses the token's time.
    expect(await stampOf(earlier, { timestampTrust: { ...timestampTrust, crls: ofAuthority } })).toMatchObject({
      trusted: false,
      distrust: { code: "certificate-revoked" },
    });
  });

  it("an expired signature borrows no time-stamp from another, or from a copy of itself", async () => {
    const over = (xml, id, options) => signXades(xml, { ...key, references: [{ uri: `#${id}` }], ...options });
    const both = await over(await over('<r><a Id="a"/><b Id="b"/></r>', "a", { timestamp }), "b");
    const [copy] = /<ds:Signature .*<\/ds:Signature>/s.exec(stamped);
    const check = (xml, signature) => outcome(verifyXades(xml, { trust: timestampTrust, timestampTrust, signature }));
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 100 * DAY });
    expect([await check(both, 0), await check(both, 1)]).toEqual(["ok", "certificate-expired"]);
    expect([await check(stamped, copy), await check(plain, copy)]).toEqual(["ok", "certificate-expired"]);
  });

  it("dates an expired certificate whose issuer is only in KeyInfo, and still checks the content", async () => {
    const issuer = issue("/CN=Issuing", { issuer: root, extensions: CA });
    const { pem } = signer({ issuer, key: privateKey });
    const signed = await signXades(INVOICE, { privateKey, certificate: pem, chain: [issuer.pem], timestamp });
    const options = { trust: timestampTrust, timestampTrust };
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 100 * DAY });
    expect((await verifyXades(signed, options)).chain).toHaveLength(3);
    expect(await outcome(verifyXades(signed.replace(">100<", ">1<"), options))).toBe("digest-mismatch");
  });

  it("judges an expired certificate on the bytes that it was given, whatever becomes of them", async () => {
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 100 * DAY });
    const bytes = Buffer.from(stamped);
    const result = outcome(verifyXades(bytes, { trust: timestampTrust, timestampTrust }));
    bytes.fill(0);
    expect(await result).toBe("ok");
  });

  it("reads the time-stamp of an expired signature in the form that was signed, out of a batch", async () => {
    const unnamed = stamped.replace(/(?<=<xades:SignatureTimeStamp>)<[^>]*>/, "");
    const alone = withToken(unnamed, await tokenFor(valueFile(stamped, INHERITED)));
    const inner = alone.replace(/^<\?xml.*?\?>/, "").replace(' xmlns="urn:invoice"', "");
    const [element] = childElements(rootElement(`<batch xmlns="urn:invoice">${inner}</batch>`));
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 100 * DAY });
    const options = { trust: timestampTrust, timestampTrust, ignoreInheritedNamespaces: true };
    expect(await outcome(verifyXades(element, options))).toBe("ok");
  });

  it.each([
    [[-9, -2], "certificate-expired"],
    [[2, 9], "certificate-not-yet-valid"],
  ])(
    "a time-stamp outside the certificate's days %j does not help, whatever SigningTime claims",
    async (days, code) => {
      const late = signer({ days, key: privateKey });
      const signingTime = new Date(Date.now() + (days[0] + 1) * DAY);
      const signed = await signXades(INVOICE, { privateKey, certificate: late.pem, timestamp, signingTime });
      const trust = { ...timestampTrust, at: new Date(Date.now() + 3 * DAY) };
      expect(await outcome(verifyXades(signed, { trust, timestampTrust }))).toBe(code);
    },
  );

  it.each([
    ["refuses", () => timestamp(openssl("ts -query -sha384 -data", valueFile(plain))), 'status 2: "Message digest'],
    ["replays an earlier reply", () => timestamp(openssl("ts -query -cert -sha256 -data", valueFile(plain))), "nonce"],
    ["drops the nonce", () => timestamp(openssl("ts -query -cert -no_nonce -data", valueFile(plain))), "nonce"],
    ["stamps something else", (request) => timestamp(request.with(30, request[30] ^ 1)), "imprint"],
    ["sends a web page", async () => Buffer.from("<html>Bad gateway</html>"), "not an RFC 3161 response"],
    ["sends nothing", async () => new ArrayBuffer(0), "not an RFC 3161 response"],
    ["is read as text", async () => "0\u0082", "as bytes"],
    ["cannot be reached", () => Promise.reject(new Error("offline")), "`cause`"],
  ])("adds nothing when the authority %s", async (_, faulty, message) => {
    await expect(addTimestamp(plain, { timestamp: faulty })).rejects.toMatchObject(
      refusal("timestamp-failed", message),
    );
  });

  it("does not stamp a plain signature, or one that another signature covers", async () => {
    expect(await outcome(addTimestamp(await sign(INVOICE, key), { timestamp }))).toBe("not-xades");
    const inner = await signXades('<a><b Id="b"/></a>', { ...key, references: [{ uri: "#b" }] });
    const both = await signXades(inner, { ...key, timestamp });
    expect(await outcome(stampOf(both, { signature: 1 }))).toBe("ok");
    await expect(addTimestamp(both, { timestamp, signature: 0 })).rejects.toMatchObject(
      refusal("invalid-option", "covers"),
    );
    expect(await outcome(addTimestamp(both, { timestamp, signature: 1 }))).toBe("ok");
  });
});
