import { createSelfSignedCertificate } from "@lacre/core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { describeWith, file, program } from "../support/requirements.ts";
import { scratchFolder } from "../support/scratch.ts";
import { freePort, heading, launchChromium, processes, rowsOf } from "./processes.ts";

const HOME = "/usr/share/simplesamlphp";

/** Writes a whole configuration into the scratch folder. The application is known to it by our own metadata. */
async function configure({ folder, path, write }, origin) {
  const php = (name, variable, value) =>
    write(name, `<?php $${variable} = json_decode('${JSON.stringify(value)}', true);`);
  const { privateKey, certificate } = await createSelfSignedCertificate({ commonName: "SimpleSAMLphp" });
  write("idp.key", privateKey.export({ type: "pkcs8", format: "pem" }));
  write("idp.crt", certificate.toString());
  write("sp.xml", '<EntitiesDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata"/>');
  php("config.php", "config", {
    baseurlpath: `${origin}/`,
    ...Object.fromEntries(
      ["certdir", "loggingdir", "datadir", "tempdir", "metadatadir"].map((name) => [name, `${folder}/`]),
    ),
    secretsalt: "for this test only",
    timezone: "UTC",
    "admin.checkforupdates": false,
    "logging.handler": "file",
    "enable.saml20-idp": true,
    "module.enable": { exampleauth: true, core: true, saml: true },
    "session.phpsession.savepath": folder,
    "session.cookie.secure": false,
    "trusted.url.domains": [],
    "metadata.sources": [{ type: "flatfile" }, { type: "xml", file: path("sp.xml") }],
  });
  php("authsources.php", "config", {
    users: { 0: "exampleauth:UserPass", "user:password": { mail: ["user@example.org"], groups: ["staff", "señal"] } },
  });
  php("saml20-idp-hosted.php", "metadata", {
    [`${origin}/idp`]: {
      host: "__DEFAULT__",
      privatekey: "idp.key",
      certificate: "idp.crt",
      auth: "users",
      "assertion.encryption": true,
      "nameid.encryption": true,
      "sign.logout": true,
      "validate.authnrequest": true,
      "validate.logout": true,
    },
  });
}

describeWith([file(`${HOME}/www`), program("php"), program("chromium")], "the example, with SimpleSAMLphp", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  describe.each(["Redirect", "POST"])("by HTTP-%s", (binding) => {
    const scratch = scratchFolder();
    const { start, example } = processes();
    let idp;
    let app;

    beforeAll(async () => {
      const port = await freePort();
      // Another host name than the application's, so that the browser treats the two as different sites.
      idp = `http://localhost:${port}`;
      await configure(scratch, idp);
      const args = ["-d", "opcache.enable=0", "-S", `127.0.0.1:${port}`, "-t", `${HOME}/www`];
      await start("php", args, /started/, { SIMPLESAMLPHP_CONFIG_DIR: scratch.folder });
      const theirs = await (await fetch(`${idp}/saml2/idp/metadata.php`)).text();
      app = await example("--metadata", scratch.write("idp.xml", theirs), ...(binding === "POST" ? ["--post"] : []));
      const ours = await (await fetch(`${app}/saml/metadata`)).text();
      scratch.write(
        "sp.xml",
        binding === "POST" ? ours.replace(/<md:SingleLogoutService [^>]*HTTP-Redirect[^>]*>/, "") : ours,
      );
    });

    async function open(context, returnTo) {
      const page = await context.newPage();
      await page.goto(`${app}/saml/login?${new URLSearchParams({ returnTo })}`, { waitUntil: "commit" });
      await page.locator("#username").fill("user");
      await page.locator("#password").fill("password");
      return page;
    }
    async function submit(page) {
      await page.locator("#password").press("Enter");
      await heading(page, "Logged in");
    }
    async function logIn() {
      const page = await open(await browser.newContext(), "/?a=b c'");
      const logoutMethods = [];
      page.on(
        "request",
        (request) => request.url().startsWith(`${app}/saml/slo`) && logoutMethods.push(request.method()),
      );
      await submit(page);
      return { page, logoutMethods };
    }
    const method = binding === "POST" ? "POST" : "GET";

    it("logs in with an encrypted assertion, and logs out of both", async () => {
      const { page, logoutMethods } = await logIn();
      expect(new URL(page.url()).searchParams.get("a")).toBe("b c'");
      expect((await rowsOf(page)).slice(1)).toEqual([
        "Signed: both",
        "Encrypted: yes",
        "mail: user@example.org",
        "groups: staff, señal",
      ]);
      await page.getByRole("button", { name: "Log out" }).click();
      await heading(page, "Logged out");
      expect(logoutMethods).toEqual([method]);
      await page.getByRole("link", { name: "Log in" }).click();
      await page.locator("#password").waitFor();
    });

    it("logs in from two tabs at once, and out of both from one", async () => {
      const context = await browser.newContext();
      const tabs = [await open(context, "/?tab=1"), await open(context, "/?tab=2")];
      for (const tab of tabs) await submit(tab);
      expect(tabs.map((tab) => tab.url())).toEqual([`${app}/?tab=1`, `${app}/?tab=2`]);
      await tabs[0].getByRole("button", { name: "Log out" }).click();
      await heading(tabs[0], "Logged out");
      await tabs[1].reload();
      await heading(tabs[1], "Not logged in");
      expect((await context.cookies(app)).map(({ name }) => name)).toEqual(["session"]);
    });

    it("ends the session when the identity provider begins the logout", async () => {
      const { page, logoutMethods } = await logIn();
      const done = `${idp}/logout.php`;
      await page.goto(`${idp}/saml2/idp/initSLO.php?RelayState=${encodeURIComponent(done)}`, { waitUntil: "commit" });
      await page.waitForURL(done);
      expect(logoutMethods).toEqual([method]);
      await page.goto(app);
      await heading(page, "Not logged in");
    });
  });
});
