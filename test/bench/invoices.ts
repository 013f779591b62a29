import assert from "node:assert";
import { sign } from "node:crypto";
import { createSelfSignedCertificate } from "@lacre/core";
import { buildInvoice, signInvoice, verifyInvoice } from "@lacre/siat";
import { SignedXml } from "xml-crypto";
import { invoiceData } from "../support/invoices.ts";
import { onTheWall, race, report, sizeOf, timed } from "./harness.ts";

const C14N = "http://www.w3.org/TR/2001/REC-xml-c14n-20010315";
const credentials = await createSelfSignedCertificate({ commonName: "Empresa de prueba", serialNumber: "123456789" });
const { privateKey, certificate } = credentials;
const publicKey = certificate.publicKey;
const keyInfo = `<X509Data><X509Certificate>${certificate.raw.toString("base64")}</X509Certificate></X509Data>`;
const bareRsa = timed(() => sign("sha256", Buffer.alloc(600), privateKey));

function xmlCryptoVerify(xml) {
  const checker = new SignedXml({ publicCert: publicKey });
  // Its README has the caller parse the document to find the signature. Cutting it out is cheaper, and flatters it.
  checker.loadSignature(xml.slice(xml.indexOf("<Signature "), xml.indexOf("</Signature>") + "</Signature>".length));
  assert(checker.checkSignature(xml));
}

function xmlCryptoSign(xml) {
  const signer = new SignedXml({
    privateKey,
    getKeyInfoContent: () => keyInfo,
    signatureAlgorithm: "http://www.w3.org/2001/04/xmldsig-more#rsa-sha256",
    canonicalizationAlgorithm: C14N,
  });
  signer.addReference({
    xpath: "/*",
    isEmptyUri: true,
    transforms: ["http://www.w3.org/2000/09/xmldsig#enveloped-signature", `${C14N}#WithComments`],
    digestAlgorithm: "http://www.w3.org/2001/04/xmlenc#sha256",
  });
  signer.computeSignature(xml);
  return signer.getSignedXml();
}

export async function run() {
  for (const lines of [5, 500]) {
    const { xml } = buildInvoice(invoiceData(lines));
    const signed = await signInvoice(xml, credentials);
    const invoice = `a ${lines}-line invoice (${sizeOf(signed)})`;
    report(
      `Verify ${invoice}`,
      await race(
        {
          Lacre: timed(() => verifyInvoice(signed, { keys: [publicKey] })),
          "xml-crypto": timed(() => xmlCryptoVerify(signed)),
        },
        5,
      ),
    );
    report(
      `Sign ${invoice}`,
      await race(
        {
          Lacre: timed(() => signInvoice(xml, credentials)),
          "xml-crypto": timed(() => xmlCryptoSign(xml)),
        },
        5,
      ),
    );
  }

  const data = invoiceData(5);
  report(
    "Build and sign a 5-line invoice from data",
    await race({
      Lacre: timed(() => signInvoice(buildInvoice(data).xml, credentials)),
      "bare RSA": bareRsa,
    }),
  );

  const batch = Array(1000).fill(buildInvoice(data).xml);
  const oneByOne = async () => {
    for (const xml of batch) await signInvoice(xml, credentials);
  };
  const allAtOnce = () => Promise.all(batch.map((xml) => signInvoice(xml, credentials)));
  report(
    "Sign 1,000 invoices concurrently, by the clock on the wall",
    await race({ Lacre: onTheWall(allAtOnce), "one at a time": onTheWall(oneByOne) }, 5),
  );
}
