import { expect, it } from "vitest";
import { bundleSizes } from "../support/bundles.ts";
import { describeWith } from "../support/requirements.ts";
import { scratchFolder } from "../support/scratch.ts";
import { entryPoints } from "../support/workspace.ts";
import { keys } from "./keys.ts";
import { AS_WRANGLER, bundle, inWorkerd, workerd } from "./runtimes.ts";

const NODE_ONLY = /cli|xml-crypto|xml-encryption|passport|sqlite|postgres|sandbox|authorization|pdf|mail/;
const portable = entryPoints.filter(({ specifier, isPublic }) => isPublic && !NODE_ONLY.test(specifier));

it.each(portable)("$specifier bundles for a browser, and asks for nothing of Node's", async ({ specifier }) => {
  // Other people's libraries look for Node before they use it.
  const external = ["axios", "node-forge/*", "@xmldom/*", "@noble/*"];
  const code = await bundle(`export * from "${specifier}";`, {
    platform: "browser",
    minifySyntax: true,
    minifyWhitespace: true,
    external,
  });
  expect(code.match(/.{0,40}(?<![\w.`"])(?:Buffer|process|setImmediate|__dirname)[.(]\w.{0,40}/g)).toBeNull();
});

it("AES key wrap is under 15 KB gzipped", async () => {
  const { inOneFile } = await bundleSizes(
    "aesKeyWrap, aesKeyUnwrap, aesKeyWrapPadded, aesKeyUnwrapPadded",
    "@lacre/core",
  );
  expect(inOneFile).toBeLessThan(15_000);
});

it("a page downloads under 60 KB gzipped to verify", async () => {
  expect((await bundleSizes("verify", "@lacre/xmldsig")).upFront).toBeLessThan(60_000);
});

describeWith([workerd], "a Worker with nodejs_compat", () => {
  const scratch = scratchFolder();

  it("can give the web build node:crypto's keys and certificates", async () => {
    const pairs = ["rsa", "p256", "ed25519"].map((name) => [keys[name].privateKey, keys[name].certificate]);
    const source = `import { createPrivateKey, createSecretKey, X509Certificate } from "node:crypto";
      import { sign, verify } from "@lacre/xmldsig";
      export default { async test() {
        const secret = createSecretKey(new Uint8Array(32).fill(7));
        const used = [(await verify(await sign("<a/>", { secret }), { keys: [{ secret }] })).algorithm];
        for (const [key, pem] of ${JSON.stringify(pairs)}) {
          const certificate = new X509Certificate(pem);
          const signed = await sign("<a/>", { privateKey: createPrivateKey(key), certificate });
          used.push((await verify(signed, { keys: [certificate, certificate.publicKey] })).algorithm);
        }
        console.log(JSON.stringify(used.map((uri) => uri.split("#")[1])));
      } };`;
    const printed = await inWorkerd(
      await bundle(source, { ...AS_WRANGLER, external: ["node:*"] }),
      ["nodejs_compat"],
      scratch,
    );
    expect(JSON.parse(printed)).toEqual(["hmac-sha256", "rsa-sha256", "ecdsa-sha256", "eddsa-ed25519"]);
  });
});
