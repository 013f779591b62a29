import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { signXades } from "@lacre/xades";
import { sign } from "@lacre/xmldsig";
import { afterAll, expect, it } from "vitest";
import { INVOICE, PROFILES, signedWith } from "../../packages/xades/test/support.ts";
import { describeWith, program } from "../support/requirements.ts";
import { timestampWorkshop } from "../xades/authority.ts";
import { lacre, workspace } from "./support.ts";

const { identity } = workspace();
const { key, cert, ...pair } = await identity("Signer");
const signing = (...flags) => lacre(["sign", "--key", key, "--cert", cert, ...flags], { input: INVOICE });
const verifying = (input, ...flags) => lacre(["verify", "--cert", cert, ...flags], { input });
const firstOf = async (...args) => (await verifying(...args, "--json")).json().signatures[0];
const facturae = await signXades(INVOICE, { ...pair, profile: "spain-facturae", role: "emisor\u202E" });

it.each(PROFILES)("sign --xades %s is listed in the help, and its output verifies whole", async (profile) => {
  const help = (await lacre(["sign", "--help"])).out;
  expect(help).toContain(profile.replace(/spain-ticketbai(?!-araba)/, ""));
  const { out } = await signing("--xades", profile, "--allow", "sha1");
  const report = await verifying(out, "--xades", profile, "--allow", "sha1", "--whole");
  expect([report.code, report.out]).toEqual([0, expect.stringMatching(/XAdES +valid/)]);
});

it("verify shows the properties without being asked", async () => {
  const { out } = await verifying(facturae);
  expect(out).toMatch(
    /^standard input: VALID\n.*Signing time .*as the signer claims.*facturae_v3_1\.pdf.*emisor\\u202e/s,
  );
  expect((await firstOf(facturae)).xades).toMatchObject({ status: "valid", timestamps: [], policy: {} });
});

it("a policy is given and demanded with --policy and --policy-digest", async () => {
  const policy = ["--policy", "urn:oid:1.2.3", "--policy-digest"];
  const { out } = await signing("--xades", "costa-rica", "--role", "a", "--role", "b", ...policy, "ab".repeat(32));
  expect((await firstOf(out, ...policy, "ab".repeat(32))).xades.roles).toEqual(["a", "b"]);
  for (const demand of [
    [...policy, "cd".repeat(32)],
    ["--xades", "costa-rica"],
  ]) {
    expect(await firstOf(out, ...demand)).toMatchObject({ step: "xades", error: { code: "policy-mismatch" } });
  }
  expect((await firstOf(await sign(INVOICE, pair), "--xades", "baseline")).error.code).toBe("not-xades");
});

it.each([
  [/(?<=X509SerialNumber>)\d/, "9$&", "certificate-mismatch"],
  [/Target="#/, "$&x", "target-mismatch"],
])("verify refuses a property that is false: %s", async (from, to, code) => {
  const report = await verifying(await signedWith(facturae, from, to, pair), "--json");
  expect([report.code, report.json().error.code]).toEqual([1, code]);
});

it.each([
  ["an older version of XAdES", /v1\.3\.2#/, "v1.2.2#"],
  ["a time that cannot be read", /(?<=SigningTime>)/, "about "],
])("with %s the signature stays valid and its properties unchecked, unless XAdES is demanded", async (_, from, to) => {
  const xml = await signedWith(facturae, from, to, pair);
  expect(await firstOf(xml)).toMatchObject({ status: "valid", xades: { status: "unchecked" } });
  expect((await verifying(xml, "--xades", "baseline")).code).toBe(1);
});

it("a pinned certificate still only carries its key, unless XAdES is demanded", async () => {
  const renewed = await identity("Renewed", { privateKey: pair.privateKey });
  const under = (...flags) => lacre(["verify", "--cert", renewed.cert, ...flags], { input: facturae });
  expect(await under()).toMatchObject({ code: 0, out: expect.stringMatching(/CN=Renewed.*XAdES +valid/s) });
  expect((await under("--xades", "baseline")).err).toContain("[certificate-mismatch]");
});

it("what is slipped in among the unsigned properties is not covered", async () => {
  const slipped = "<xades:UnsignedProperties><Total>1</Total><xades:SignatureTimeStamp/></xades:UnsignedProperties>";
  const { notCovered } = (await verifying(facturae.replace("</xades:Qual", `${slipped}$&`), "--json")).json();
  expect(notCovered.map(({ path }) => path.split("/").at(-1))).toEqual(["Total", "xades:SignatureTimeStamp"]);
});

it.each([
  [["--role", "a"], "Add --xades"],
  [["--xades", "spain"], "The profiles are"],
  [["--xades", "baseline", "--policy", "urn:p"], "--policy-digest"],
  [["--xades", "baseline", "--template"], "Give only the key"],
  [["--xades", "baseline", "--timestamp", "tsa.pem"], "http or https"],
])("sign %j is wrong use", async (flags, message) => {
  expect(await signing(...flags)).toMatchObject({ code: 2, out: "", err: expect.stringContaining(message) });
});

it("verify reads the documents of a batch alone, when told to", async () => {
  const batchOf = async (options) => {
    const one = (await signXades(INVOICE, { ...pair, allow: ["sha1"], ...options })).replace(/<\?xml.*?\?>/, "");
    return `<batch xmlns:b="urn:b">${one}${one}<note/></batch>`;
  };
  const batch = await batchOf({ profile: "ecuador-sri" });
  expect((await firstOf(batch, "--allow", "sha1")).causes).toMatchObject([{ kind: "wrapper" }]);
  const deep = await batchOf({ profile: "colombia-dian" });
  for (const [xml, ...flags] of [
    [batch, "--allow", "sha1", "--ignore-inherited-namespaces"],
    [deep, "--inner", "Invoice"],
  ]) {
    const { ok, signatures, notCovered } = (await verifying(xml, ...flags, "--json")).json();
    expect([ok, ...signatures.map(({ references }) => references[0].path)]).toEqual([
      true,
      "/batch/Invoice[1]",
      "/batch/Invoice[2]",
    ]);
    expect(notCovered.map(({ path }) => path)).toEqual(["/batch", "/batch/note"]);
    expect((await verifying(xml.replace(/100(?!.*<Total>)(?=<\/Total)/s, "1"), ...flags)).err).toContain(
      "Signature 2 of 2",
    );
  }
});

describeWith([program("openssl")], "with a time-stamp authority", async () => {
  const { root, authority, write } = timestampWorkshop();
  const { timestamp } = authority();
  const server = createServer(async (request, response) => {
    const isQuery = request.url === "/" && request.headers["content-type"] === "application/timestamp-query";
    response.writeHead(isQuery ? 200 : 404).end(isQuery ? await timestamp(await buffer(request)) : "");
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  afterAll(() => server.close());
  const url = `http://127.0.0.1:${server.address().port}/`;

  it("sign --timestamp gets one, which verify checks, and trusts under --timestamp-ca", async () => {
    const { out } = await signing("--xades", "baseline", "--timestamp", url);
    expect(await verifying(out, "--whole")).toMatchObject({ code: 0, out: expect.stringContaining("NOT trusted") });
    const { xades } = await firstOf(out, "--timestamp-ca", write("root.pem", root.pem));
    expect(xades.timestamps).toMatchObject([{ trusted: true, authority: "CN=Authority" }]);
    const [stamp] = /<xades:UnsignedProperties>.*<\/xades:UnsignedProperties>/.exec(out);
    expect((await firstOf(facturae.replace("</xades:Qual", `${stamp}$&`))).error.code).toBe("bad-timestamp");
  });

  it("sign writes nothing when the authority fails", async () => {
    const { code, out, err } = await signing("--xades", "baseline", "--timestamp", `${url}?token=hush`);
    expect([code, out, err.includes("hush")]).toEqual([1, "", false]);
    expect(err).toContain("HTTP status 404");
  });
});
