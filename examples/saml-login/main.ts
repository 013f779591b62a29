import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { parseArgs } from "node:util";
import { createSelfSignedCertificate } from "lacre/core";
import { keepMetadataFresh, ServiceProvider } from "lacre/saml";
import { toNodeHandler } from "lacre/saml/http";
import { createTestIdentityProvider } from "lacre/saml/testing";
import { createApp } from "./app.ts";

const USAGE = `Usage: npx tsx examples/saml-login/main.ts [options]

With no options, it logs in against a test identity provider that it starts.

  --metadata FILE                a real identity provider's metadata, or a federation's
  --metadata-certificate FILE    the certificate that must have signed it
  --idp ENTITY_ID                which identity provider, if it has several
  --key FILE --certificate FILE  this application's own; made on the spot by default
  --origin URL                   the address that browsers use, such as a proxy's
  --post                         send messages by HTTP-POST instead of HTTP-Redirect
  --port NUMBER                  3000 by default; 0 takes a free one`;

async function main(): Promise<void> {
  const [text, flag] = [{ type: "string" }, { type: "boolean" }] as const;
  const files = { metadata: text, "metadata-certificate": text, key: text, certificate: text };
  const { values } = parseArgs({ options: { ...files, idp: text, origin: text, port: text, post: flag, help: flag } });
  const { metadata, "metadata-certificate": signer } = values;
  if (values.help) return console.log(USAGE);
  if (!values.key !== !values.certificate) throw new Error("--key and --certificate go together.");
  if (!metadata && (values.origin || values.idp || signer)) {
    throw new Error("--origin, --idp and --metadata-certificate need --metadata.");
  }
  const key =
    values.key && values.certificate
      ? { privateKey: await readFile(values.key), certificate: await readFile(values.certificate) }
      : await createSelfSignedCertificate({ commonName: "Example application" });
  const app = await listen(Number(values.port ?? 3000));
  const { origin } = new URL(values.origin ?? app.url);
  const own = { entityId: `${origin}/saml/metadata`, acsUrl: `${origin}/saml/acs`, sloUrl: `${origin}/saml/slo` };
  const options = { ...own, signingKey: key, decryptionKeys: [key], onDiagnostic: console.error };

  let provider: ServiceProvider;
  if (metadata) {
    const certificates = signer ? [await readFile(signer)] : undefined;
    const idp = keepMetadataFresh(() => readFile(metadata), { certificates }).identityProvider(values.idp);
    if (!(await idp()).verified)
      console.log("The metadata's signature was not checked. Use only a file that you trust.");
    console.log(`Give the identity provider this metadata: ${own.entityId}`);
    provider = new ServiceProvider({ ...options, idp });
  } else {
    const { server, url } = await listen(0);
    const idp = await createTestIdentityProvider({ url });
    provider = new ServiceProvider({ ...options, idp });
    server.on("request", toNodeHandler(idp.createHandler(provider, { attributes: { groups: ["staff", "readers"] } })));
  }
  app.server.on("request", toNodeHandler(createApp(provider, origin, values.post ? "post" : undefined)));
  console.log(`Open ${origin}/ to log in. Ctrl+C stops the server.`);
}

async function listen(port: number): Promise<{ server: Server; url: string }> {
  const server = createServer().listen(port, "127.0.0.1");
  await once(server, "listening");
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

main().catch((error: NodeJS.ErrnoException) => {
  console.error(error.code === "EADDRINUSE" ? "That port is in use. Choose another with --port." : error.message);
  if (error.cause instanceof Error) console.error(error.cause.message);
  process.exit(1);
});
