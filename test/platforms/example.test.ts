import { createSelfSignedCertificate } from "@lacre/core";
import { sign } from "@lacre/xmldsig";
import { context } from "esbuild";
import { afterAll, beforeAll, beforeEach, expect, it } from "vitest";
import { freePort, heading, launchChromium } from "../saml/processes.ts";
import { describeWith, program } from "../support/requirements.ts";
import { inRoot } from "../support/workspace.ts";

describeWith([program("chromium")], "the browser example", () => {
  const HOSTILE = '<img xmlns="http://www.w3.org/1999/xhtml" onerror="document.title=1" src="x"></img>';
  const XML = `<order><paid Id="paid">${HOSTILE}10\u202e0</paid><note>Send it to Mallory</note></order>`;
  let server, origin, browser, page, requests, signer, signed;

  beforeAll(async () => {
    const folder = inRoot("examples/browser");
    server = await context({
      entryPoints: [`${folder}/main.ts`],
      bundle: true,
      format: "esm",
      outdir: folder,
      write: false,
    });
    origin = `http://127.0.0.1:${(await server.serve({ servedir: folder, host: "127.0.0.1", port: await freePort() })).port}`;
    browser = await launchChromium();
    signer = await createSelfSignedCertificate({ commonName: "<b>Ñusta</b> Quispe", country: "BO" });
    signed = await sign(XML, { ...signer, references: [{ uri: "#paid" }] });
  });
  afterAll(() => Promise.all([browser?.close(), server?.dispose()]));

  beforeEach(async () => {
    page = await browser.newPage();
    await page.goto(origin);
    requests = [];
    page.on("request", (request) => requests.push(request.url()));
    return () => page.close();
  });

  const drop = (...contents) =>
    page.evaluate((texts) => {
      const dataTransfer = new DataTransfer();
      for (const text of texts) dataTransfer.items.add(new File([text], "<i>file</i>"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }, contents.map(String));

  it("shows who signed and only what is covered, as text, and sends nothing", async () => {
    await drop(signer.certificate, signed);
    await heading(page, "The signature is valid");
    expect(await page.locator("dd").first().innerText()).toContain("Ñusta");
    expect(await page.locator("pre").allInnerTexts()).toEqual([`<paid Id="paid">${HOSTILE}10⟨U+202E⟩0</paid>`]);
    expect(await page.locator("body").innerText()).not.toContain("Mallory");
    expect(await page.locator("img, b, i").count()).toBe(0);
    expect(requests).toEqual([]);
  });

  it("takes back its verdict when a changed file is dropped", async () => {
    await drop(signed, signer.certificate);
    await heading(page, "The signature is valid");
    await drop(signed.replace("10", "99"));
    await heading(page, "The signature is refused");
    expect(await page.locator("#report").innerText()).toContain("digest-mismatch");
    expect(await page.locator("pre").count()).toBe(0);
  });

  it("gives each signature its own verdict, for files that are chosen", async () => {
    const twice = await sign(signed, await createSelfSignedCertificate({ commonName: "Stranger" }));
    await page.setInputFiles("#document", { name: "a.xml", mimeType: "text/xml", buffer: Buffer.from(twice) });
    await page.setInputFiles("#certificate", { name: "a.cer", mimeType: "", buffer: signer.certificate.raw });
    await heading(page, "Signature 2 of 2 is refused");
    expect(await page.locator("h2").first().innerText()).toBe("Signature 1 of 2 is valid");
  });

  it("checks a SHA-1 signature only when asked", async () => {
    await drop(signer.certificate, await sign(XML, { ...signer, algorithm: "rsa-sha1", allow: ["sha1"] }));
    await heading(page, "The signature was not checked");
    await page.getByRole("button", { name: "Check it anyway" }).click();
    await heading(page, "The signature is valid");
    expect(await page.locator("h4").innerText()).toMatch(/^The whole document \(\d+ bytes\)$/);
  });
});
