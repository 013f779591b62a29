import { createSelfSignedCertificate } from "@lacre/core";
import { sign, signToBytes, verify } from "@lacre/xmldsig";
import { tidy, untidy } from "./documents.ts";
import { race, report, sizeOf, timed } from "./harness.ts";
import { startLibxmlsec } from "./libxmlsec.ts";

/** Verifies and signs a tidy and an untidy document of each size, beside libxmlsec. Both start from the same bytes. */
export async function compareAt(sizes, { rounds, mostToSign = Infinity } = {}) {
  const limits = { documentBytes: 128 * 1024 * 1024 };
  const credentials = { ...(await createSelfSignedCertificate({ commonName: "Signer" })), limits };
  const keys = [credentials.certificate.publicKey];
  const libxmlsec = startLibxmlsec(credentials);
  for (const size of sizes) {
    for (const [kind, make] of Object.entries({ tidy, untidy })) {
      const text = make(size);
      const bytes = Buffer.from(text);
      const signed = await signToBytes(bytes, credentials);
      const verifying = {
        Lacre: timed(() => verify(signed, { keys, limits })),
        "Lacre + element": timed(async () => (await verify(signed, { keys, limits })).references[0].element),
        ...libxmlsec.doing("verify", signed),
      };
      report(`Verify, ${kind}, ${sizeOf(signed)}`, await race(verifying, rounds));
      if (size > mostToSign) continue;
      const signing = {
        // Writing a string out is part of its cost, since V8 may have put off joining it.
        Lacre: timed(async () => Buffer.byteLength(await sign(text, credentials))),
        "Lacre to bytes": timed(() => signToBytes(bytes, credentials)),
        ...libxmlsec.doing("sign", bytes),
      };
      report(`Sign, ${kind}, ${sizeOf(signed)}`, await race(signing, rounds));
    }
  }
  libxmlsec.stop();
}

export const run = () => compareAt([5600, 200_000]);
