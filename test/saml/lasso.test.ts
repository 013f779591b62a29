import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { parseMetadata } from "@lacre/saml";
import { createSamlHandler } from "@lacre/saml/http";
import { expect, it, onTestFinished } from "vitest";
import { browser, outcome, providerAt, SITE, secret, testIdp } from "../../packages/saml/test/browser.ts";
import { idpKey, otherKey, spKey } from "../../packages/saml/test/support.ts";
import { DEBIAN_PYTHON, describeWith, pythonModule } from "../support/requirements.ts";

const SCRIPT = fileURLToPath(new URL("lasso-idp.py", import.meta.url));

function startLasso() {
  const child = spawn(DEBIAN_PYTHON, [SCRIPT], { stdio: ["pipe", "pipe", "inherit"] });
  onTestFinished(() => void child.kill());
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return async (...call) => {
    child.stdin.write(`${JSON.stringify(call)}\n`);
    return JSON.parse((await lines.next()).value);
  };
}

/** What Lasso reads: a redirect's query, or a form's value. */
async function messageIn(response) {
  const location = response.headers.get("location");
  return location ? new URL(location).search.slice(1) : /name="SAMLRe\w+" value="(.*?)"/.exec(await response.text())[1];
}

describeWith([pythonModule("lasso")], "Lasso as the identity provider", () => {
  async function setUp(binding, signingKey = spKey) {
    const lasso = startLasso();
    const [idp] = (await parseMetadata(testIdp.metadata)).entities;
    const ours = await providerAt(undefined, { signingKey: spKey, decryptionKeys: [spKey] }).createMetadata();
    const key = idpKey.privateKey.export({ type: "pkcs8", format: "pem" });
    expect(await lasso("configure", testIdp.metadata, key, idpKey.certificate.toString(), ours)).toEqual({});
    const [logins, logouts] = [[], []];
    const handler = createSamlHandler({
      provider: providerAt(undefined, { idp, signingKey, decryptionKeys: [spKey] }),
      secret,
      binding,
      loginOptions: { nameIdFormat: "urn:oasis:names:tc:SAML:2.0:nameid-format:persistent" },
      onLogin: ({ login }) => logins.push(login),
      currentLogin: () => JSON.parse(JSON.stringify(logins[0])),
      onLogout: ({ logout }) => logouts.push(logout),
    });
    const person = browser(handler);
    const deliver = (name, { url, body, error }) => {
      expect([error, Boolean(body)]).toEqual([undefined, binding === "post" || url.endsWith("/acs")]);
      return person.carry({ url, fields: body && { [name]: body } });
    };
    const ask = async (encrypt) =>
      lasso("log_in", await messageIn(await person.visit("/saml/login?returnTo=/in")), encrypt);
    const logIn = async (encrypt) => expect(await outcome(deliver("SAMLResponse", await ask(encrypt)))).toBe("/in");
    return { lasso, person, deliver, ask, logIn, logins, logouts };
  }

  const cases = ["redirect", "post"].flatMap((binding) => [false, true].map((encrypt) => ({ binding, encrypt })));

  it.each(cases)(
    "logs in, and out at our request, by $binding with encryption $encrypt",
    async ({ binding, encrypt }) => {
      const { lasso, person, deliver, logIn, logins } = await setUp(binding);
      await logIn(encrypt);
      expect(logins).toMatchObject([{ encrypted: encrypt, nameIdFormat: expect.stringMatching(/persistent$/) }]);
      const answer = await lasso("answer_logout", await messageIn(await person.post("/saml/logout?returnTo=/out")));
      expect(await outcome(deliver("SAMLResponse", answer))).toBe("/out");
    },
  );

  it.each(cases)("logs out at its own request, by $binding with encryption $encrypt", async ({ binding, encrypt }) => {
    const { lasso, deliver, logIn, logins, logouts } = await setUp(binding);
    await logIn(encrypt);
    const answer = await deliver("SAMLRequest", await lasso("begin_logout", `${SITE}/saml`, binding));
    expect(logouts).toMatchObject([{ nameId: logins[0].nameId, sessionIndexes: [logins[0].sessionIndex] }]);
    const status = "urn:oasis:names:tc:SAML:2.0:status:Success";
    expect(await lasso("finish_logout", await messageIn(answer))).toEqual({ status, isAnswer: true });
  });

  it.each(["redirect", "post"])("does check our signature by %s", async (binding) => {
    const { ask } = await setUp(binding, otherKey);
    expect((await ask(false)).error).toMatch(/Signature/);
  });
});
