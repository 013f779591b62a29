// Prints one measure of memory, in MB, from a process that has done nothing else.
import { readFileSync } from "node:fs";
import { parseMetadata, ServiceProvider } from "@lacre/saml";
import { verify } from "@lacre/xmldsig";

const [job, file, certificate] = process.argv.slice(2);

if (job === "validations") {
  const { forgetfulProvider, requestId, response } = await import("../support/logins.ts");
  const xml = await response();
  const provider = forgetfulProvider();
  const samples = [];
  for (let count = 1; count <= 50_000; count++) {
    await provider.validateResponse(xml, { requestId });
    if (count % 10_000 !== 0) continue;
    globalThis.gc();
    samples.push(process.memoryUsage().heapUsed / 1e6);
  }
  console.log(JSON.stringify(samples));
} else if (job === "tenants") {
  const { createSelfSignedCertificate } = await import("@lacre/core");
  const { idp, site } = await import("../support/logins.ts");
  const rows = [];
  for (let index = 0; index < 1000; index++) {
    const own = await createSelfSignedCertificate({ commonName: `${index}`, privateKey: idp.privateKey });
    rows.push({ entityId: `https://idp${index}.example.org`, certificates: [own.certificate.toString()] });
  }
  const heap = () => {
    globalThis.gc();
    return process.memoryUsage().heapUsed / 1e6;
  };
  const before = heap();
  const providers = rows.map((row) => new ServiceProvider({ ...site, idp: row }));
  console.log(((heap() - before) * 1000) / providers.length);
} else {
  const [bytes, keys] = [readFileSync(file), [certificate]];
  await (job === "verify" ? verify(bytes, { keys }) : parseMetadata(bytes, { certificates: keys }));
  console.log(process.resourceUsage().maxRSS / 1000);
}
