import { exec, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { verifyXades } from "@lacre/xades";
import { childElements, findElements, parseXml } from "@lacre/xml";
import { expect, it, onTestFinished } from "vitest";
import { INVOICE } from "../../packages/xades/test/support.ts";
import { env } from "../install/environment.ts";
import { describeWith, program } from "../support/requirements.ts";
import { scratchFolder } from "../support/scratch.ts";
import { inRoot, ROOT, readText } from "../support/workspace.ts";
import { timestampWorkshop } from "../xades/authority.ts";

const blocks = [...readText("docs/xades.md").matchAll(/^```(\w*)\n([\s\S]*?)^```/gm)].map(([, language, code]) => ({
  language,
  code,
  names: code.match(/(?<=^export const )\w+/gm) ?? [],
}));

/** Each function on the page, with the end of the policy's identifier that its signature must state. */
const XADES = {
  ecuador: undefined,
  colombia: "politicadefirmav2.pdf",
  costaRica: "para_efectos_tributarios.pdf",
  facturae: "facturae_v3_1.pdf",
  verifactu: "2.16.724.1.3.1.1.2.1.9",
  ticketbai: "v1_0.pdf",
  poland: undefined,
  bizkaia: "v1_1.pdf",
};

/** Each with a document, and the Signature's parent, reference and KeyInfo that the country expects. */
const PLAIN = {
  peru: [INVOICE, "ExtensionContent", "", ["X509Data"]],
  brazil: [
    '<NFe xmlns="http://www.portalfiscal.inf.br/nfe"><infNFe Id="NFe1" versao="4.00">São Paulo</infNFe></NFe>',
    "NFe",
    "#NFe1",
    ["X509Data"],
  ],
  chile: [
    '<DTE xmlns="http://www.sii.cl/SiiDte" version="1.0"><Documento ID="F1T33">Ñuñoa</Documento></DTE>',
    "DTE",
    "#F1T33",
    ["KeyValue", "X509Data"],
  ],
};

const CALLER = `import { readFile } from "node:fs/promises";
import { loadPkcs12 } from "lacre/core";
const [name, url] = process.argv.slice(2);
const key = await loadPkcs12(await readFile("company.p12"), process.env.P12_PASSWORD);
const example = await import("./example.mts");
process.stdout.write(await example[name](await readFile("input.xml", "utf8"), url ?? key));`;

describeWith([program("xmlsec1"), program("openssl")], "the examples in docs/xades.md, as printed", () => {
  const { root, signer, authority, openssl } = timestampWorkshop();
  const { folder, path, write } = scratchFolder();
  const { id } = signer();
  write(
    "company.p12",
    openssl(`pkcs12 -export -in ${id}.pem -inkey ${id}.key -certfile ${root.id}.pem -passout pass:sesame`),
  );
  write("root.pem", root.pem);
  write("invoice.xml", INVOICE);
  write("caller.mts", CALLER);
  write("package.json", "{}");
  mkdirSync(path("node_modules/.bin"), { recursive: true });
  symlinkSync(ROOT, path("node_modules/lacre"));
  // The build is not executable until npm installs it.
  chmodSync(write("node_modules/.bin/lacre", '#!/bin/sh\nexec node node_modules/lacre/dist/cli/bin.js "$@"\n'), 0o755);
  symlinkSync(inRoot("node_modules/tsx"), path("node_modules/tsx"));

  // Offline, so that npx can only run this build.
  const settings = { P12_PASSWORD: "sesame", LACRE_PASSWORD: "sesame", npm_config_offline: "true" };
  const type = async (line) => (await promisify(exec)(line, { cwd: folder, env: { ...env, ...settings } })).stdout;
  function run({ code }, command = "example.mts") {
    write("example.mts", code);
    return type(`node --import tsx ${command}`);
  }
  function call(name, xml, url = "") {
    write("input.xml", xml);
    return run(
      blocks.find(({ names }) => names.includes(name)),
      `caller.mts ${name} ${url}`,
    );
  }
  function expectXmlsecToAccept(xml) {
    const ids = ["--id-attr:id", "Invoice", "--id-attr:Id", "SignedProperties", "--id-attr:Id", "infNFe"];
    const flags = [
      "--trusted-pem",
      path("root.pem"),
      "--enabled-key-data",
      "x509",
      ...ids,
      "--id-attr:ID",
      "Documento",
    ];
    const statusOf = (text) => spawnSync("xmlsec1", ["--verify", ...flags, write("judged.xml", text)]).status;
    const changed = Buffer.from(
      Buffer.from(xml)
        .toString("latin1")
        .replace(/(?=<\/(Total|infNFe|Documento)>)/, "0"),
      "latin1",
    );
    expect([statusOf(xml), statusOf(changed)]).toEqual([0, 1]);
  }
  const trusting = { trust: { roots: [root.pem] }, allow: ["sha1"] };
  const [signing, commands, verifying, ...others] = blocks.filter(({ names }) => names.length === 0);

  it("the page has no example but those run here", () => {
    expect([signing, commands, verifying, ...others].map(({ language }) => language)).toEqual(["ts", "sh", "ts"]);
    expect(blocks.flatMap(({ names }) => names)).toEqual([...Object.keys({ ...XADES, ...PLAIN }), "stamp"]);
  });

  it("the first program signs, and the one under Verifying reads its result", async () => {
    await run(signing);
    expectXmlsecToAccept(readFileSync(path("invoice.xsig")));
    expect(await run(verifying)).toMatch(/^Invoice .*CN=Signer \d{4}-\d\d-\d\dT/s);
  });

  it("the commands sign and verify", async () => {
    await type("rm -f invoice.xsig");
    expect(await type(`set -e\n${commands.code}`)).toMatch(/invoice\.xsig: VALID\n.*XAdES +valid.*facturae_v3_1/s);
    expectXmlsecToAccept(readFileSync(path("invoice.xsig")));
  });

  it.each(Object.entries(XADES))("%s signs with XAdES", async (name, ending) => {
    const signed = await call(name, INVOICE);
    expectXmlsecToAccept(signed);
    const { policy } = await verifyXades(signed, trusting);
    expect(policy?.identifier.slice(-ending?.length)).toBe(ending);
  });

  it.each(Object.entries(PLAIN))("%s signs with plain XML Signature", async (name, [xml, parent, uri, keyInfo]) => {
    const signed = await call(name, xml);
    expectXmlsecToAccept(signed);
    const all = (each) => findElements(parseXml(signed), each);
    expect(all(parent).at(-1).lastChild.localName).toBe("Signature");
    expect(all("Reference").map((reference) => reference.getAttribute("URI"))).toEqual([uri]);
    expect(childElements(all("KeyInfo")[0]).map(({ localName }) => localName)).toEqual(keyInfo);
    expect(all("X509Certificate")).toHaveLength(1);
  });

  it("Chile's signature survives being relabelled and encoded as ISO-8859-1", async () => {
    const signed = await call("chile", `<?xml version="1.0" encoding="ISO-8859-1"?>${PLAIN.chile[0]}`);
    expect(signed).toContain('encoding="UTF-8"');
    expectXmlsecToAccept(Buffer.from(signed.replace("UTF-8", "ISO-8859-1"), "latin1"));
  });

  it("stamp posts to an authority", async () => {
    const { timestamp } = authority();
    const server = createServer(async (request, response) => {
      const isQuery = request.headers["content-type"] === "application/timestamp-query";
      response.writeHead(isQuery ? 200 : 415).end(await timestamp(await buffer(request)));
    }).listen(0, "127.0.0.1");
    onTestFinished(() => server.close());
    await once(server, "listening");
    const stamped = await call("stamp", await call("facturae", INVOICE), `http://127.0.0.1:${server.address().port}/`);
    expectXmlsecToAccept(stamped);
    const { timestamps } = await verifyXades(stamped, { ...trusting, timestampTrust: trusting.trust });
    expect(timestamps).toMatchObject([{ trusted: true }]);
  });
});
