// Prints one measure of memory, in bytes, from a process that has done nothing else.
import { readFileSync } from "node:fs";
import { parseMetadata, ServiceProvider } from "@lacre/saml";
import { verify } from "@lacre/xmldsig";

const [job, file, certificate] = process.argv.slice(2);

/** Linux's own count starts anew in each program, where `maxRSS` can be the parent's. */
function peakBytes() {
  if (process.platform !== "linux") return process.resourceUsage().maxRSS * 1024;
  return /VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1] * 1024;
}

if (job === "validations") {
  const { forgetfulProvider, requestId, response } = await import("../support/logins.ts");
  const xml = await response();
  const provider = forgetfulProvider();
  const samples = [];
  for (let count = 1; count <= 20_000; count++) {
    await provider.validateResponse(xml, { requestId });
    if (count % 5000 !== 0) continue;
    globalThis.gc();
    samples.push(process.memoryUsage().heapUsed);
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
    return process.memoryUsage().heapUsed;
  };
  const before = heap();
  const providers = rows.map((row) => new ServiceProvider({ ...site, idp: row }));
  console.log((heap() - before) / providers.length);
} else {
  const before = process.memoryUsage.rss();
  const [bytes, keys, limits] = [readFileSync(file), [certificate], { documentBytes: 2 ** 27 }];
  if (job === "parseMetadata") await parseMetadata(bytes, { certificates: keys });
  else if (job === "verify") await verify(bytes, { keys, limits });
  else void (await verify(bytes, { keys, limits })).references[0].element;
  console.log(peakBytes() - before);
}
