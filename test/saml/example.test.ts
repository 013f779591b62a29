import { afterAll, beforeAll, expect, it } from "vitest";
import { describeWith, program } from "../support/requirements.ts";
import { heading, launchChromium, processes, rowsOf } from "./processes.ts";

describeWith([program("chromium")], "the example, with its test identity provider", () => {
  const { example } = processes();
  let app;
  let browser;
  beforeAll(async () => {
    [app, browser] = await Promise.all([example(), launchChromium()]);
  });
  afterAll(() => browser?.close());

  async function logIn({ email = "user@example.org", next = "", beforeSubmit = () => {} } = {}) {
    const page = await browser.newPage();
    await page.goto(`${app}/saml/login?${new URLSearchParams({ returnTo: next })}`);
    await page.getByLabel("Email").fill(email);
    await beforeSubmit(page);
    await page.getByRole("button", { name: "Log in" }).click();
    return page;
  }

  it("logs in, shows values as text, and logs out", async () => {
    const page = await logIn({ email: "<b>ñ</b>@example.org", next: "/?tab=2" });
    await heading(page, "Logged in");
    expect(page.url()).toBe(`${app}/?tab=2`);
    expect(await rowsOf(page)).toEqual(
      expect.arrayContaining(["NameID: <b>ñ</b>@example.org", "Encrypted: yes", "groups: staff, readers"]),
    );
    const [{ name, value }] = await page.context().cookies();
    const home = async () => (await fetch(app, { headers: { cookie: `${name}=${value}` } })).text();
    expect(await home()).toContain("<h1>Logged in");
    await page.getByRole("button", { name: "Log out" }).click();
    await heading(page, "Logged out");
    expect(await home()).toContain("<h1>Not logged in");
  });

  it("does not follow a returnTo to another origin", async () => {
    const page = await logIn({ next: `/\\localhost:${new URL(app).port}/` });
    await heading(page, "Logged in");
    expect(page.url()).toBe(`${app}/`);
  });

  it("refuses a login that this browser did not begin", async () => {
    const page = await logIn({ beforeSubmit: (each) => each.context().clearCookies() });
    await page.waitForURL(`${app}/saml/acs`);
    expect(await page.locator("body").innerText()).toBe("saml-unknown-request");
  });

  it("refuses a large form, an empty one, and a logout from elsewhere", async () => {
    const headers = { origin: "https://evil.test" };
    const post = async (path, body) => (await fetch(`${app}/saml/${path}`, { method: "POST", body, headers })).status;
    expect([await post("acs", "x".repeat(3_000_000)), await post("acs"), await post("logout")]).toEqual([
      413, 400, 403,
    ]);
  });
});
