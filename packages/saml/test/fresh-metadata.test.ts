import { keepMetadataFresh } from "@lacre/saml";
import { createTestIdentityProvider } from "@lacre/saml/testing";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { otherIdp, providerAt, testIdp } from "./browser.ts";
import { otherKey, refused, swap, URN } from "./support.ts";

const MINUTE = 60_000;
beforeEach(() => void vi.useFakeTimers({ toFake: ["Date", "setTimeout", "clearTimeout"] }));
afterEach(() => void vi.useRealTimers());

const withAttributes = (attributes) => swap(testIdp.metadata, " entityID", ` ${attributes} entityID`);
const lasting = (minutes) => withAttributes(`validUntil="${new Date(Date.now() + minutes * MINUTE).toISOString()}"`);

function setUp(content, options = {}) {
  const source = { content, loads: 0, errors: [] };
  const load = () => {
    source.loads++;
    return typeof source.content === "function" ? source.content() : source.content;
  };
  const metadata = keepMetadataFresh(load, { onError: ({ code }) => source.errors.push(code), ...options });
  const sp = providerAt(undefined, { idp: metadata.identityProvider(), allowUnsolicited: true });
  const logIn = async (idp = testIdp) => sp.validateResponse((await idp.createLoginResponse(sp)).xml);
  return { source, metadata, sp, logIn };
}

it("is loaded once for simultaneous logins, and again when its cacheDuration has passed", async () => {
  const { source, sp, logIn } = setUp(withAttributes('cacheDuration="PT10M"'));
  await sp.createMetadata();
  expect(source.loads).toBe(0);
  await Promise.all([logIn(), logIn(), sp.createLoginRequest()]);
  const rotated = await createTestIdentityProvider({ signingKey: otherKey });
  source.content = () => new Response(rotated.metadata);
  vi.advanceTimersByTime(10 * MINUTE - 1);
  await refused(logIn(rotated), "no-matching-key");
  vi.advanceTimersByTime(1);
  await logIn(rotated);
  await refused(logIn(), "no-matching-key");
  expect([source.loads, vi.getTimerCount()]).toEqual([2, 0]);
});

it.each([
  ["saml-metadata-unavailable", () => Promise.reject(new Error("down"))],
  ["saml-metadata-unavailable", () => new Response("Busy", { status: 503 })],
  ["saml-malformed", "<html/>"],
  ["saml-malformed", `<EntitiesDescriptor xmlns="${URN}:metadata"/>`],
  ["limit-exceeded", () => new Response(" ".repeat(20_000))],
])("keeps the last good copy until it expires, through failure %#", async (code, content) => {
  const { source, logIn } = setUp(lasting(40), { limits: { documentBytes: 10_000 } });
  await logIn();
  source.content = content;
  vi.advanceTimersByTime(30 * MINUTE);
  await Promise.all([logIn(), logIn()]);
  await logIn();
  expect([source.loads, source.errors]).toEqual([2, [code]]);
  vi.advanceTimersByTime(10 * MINUTE);
  await refused(logIn(), "saml-metadata-expired");
  source.content = lasting(40);
  vi.advanceTimersByTime(MINUTE);
  await logIn();
});

it("goes on with the old copy while a load hangs, and tries again", async () => {
  const { source, metadata } = setUp(testIdp.metadata);
  const first = await metadata.current();
  source.content = () => new Promise(() => {});
  vi.advanceTimersByTime(60 * MINUTE);
  const waiting = metadata.current();
  expect(await metadata.current()).toBe(first);
  await vi.advanceTimersByTimeAsync(3000);
  expect(await waiting).toBe(first);
  source.content = testIdp.metadata;
  await vi.advanceTimersByTimeAsync(3 * MINUTE);
  expect(await metadata.current()).not.toBe(first);
  expect(source.errors).toEqual(["saml-metadata-unavailable"]);
});

it("takes no copy that its certificates did not sign", () =>
  refused(setUp(testIdp.metadata, { certificates: [otherKey.certificate] }).logIn(), "saml-unsigned"));

it("does not follow the metadata to another issuer, or choose among several", async () => {
  const { source, logIn } = setUp(testIdp.metadata);
  await logIn();
  source.content = otherIdp.metadata;
  vi.advanceTimersByTime(60 * MINUTE);
  for (const idp of [testIdp, otherIdp]) await refused(logIn(idp), "saml-unknown-provider");
  const members = [testIdp, otherIdp].map(({ metadata }) => metadata.replace(/^<\?.*?\?>/, "")).join("");
  const federation = setUp(`<EntitiesDescriptor xmlns="${URN}:metadata">${members}</EntitiesDescriptor>`);
  await refused(federation.logIn(), "invalid-option");
  expect((await federation.metadata.identityProvider(otherIdp.entityId)()).ssoUrl).toBe(otherIdp.ssoUrl);
});
