// Builds, signs and submits one invoice, step by step. The issuer in survive-outage.ts does all this in one call.
import { mkdir, writeFile } from "node:fs/promises";
import { createSelfSignedCertificate } from "lacre/core";
import { buildInvoice, generateCuf, packInvoice, SiatClient, signInvoice } from "lacre/siat";
import { renderInvoicePdf } from "lacre/siat/pdf";
import { startSandbox } from "lacre/siat/sandbox";
import { cabecera, detalle } from "./sale.ts";

const sandbox = await startSandbox({ generation: "v2" });
const { nit } = sandbox.account;
const client = new SiatClient({ ...sandbox.account, baseUrl: sandbox.url });
const credentials = await createSelfSignedCertificate({ commonName: "Empresa de prueba", serialNumber: nit });

const { codigo: cuis } = await client.cuis();
const { codigo: cufd, codigoControl, direccion } = await client.cufd({ cuis });

const fechaEmision = new Date();
const kind = { modalidad: 1, tipoEmision: 1, tipoFactura: 1, sector: 1 };
const cuf = generateCuf({ ...kind, nit, fechaEmision, sucursal: 0, puntoVenta: 0, numero: 1, codigoControl });
const emisor = {
  nitEmisor: nit,
  razonSocialEmisor: "Empresa de prueba",
  municipio: "La Paz",
  codigoSucursal: 0,
  direccion,
};
const invoice = buildInvoice({
  generation: "v2",
  modality: "electronica",
  sector: 1,
  strict: true,
  cabecera: { ...cabecera, ...emisor, numeroFactura: 1, cuf, cufd, fechaEmision, leyenda: "Leyenda de prueba" },
  detalle,
});
const signed = await signInvoice(invoice.xml, credentials);
console.log(`Built and signed invoice 1 for Bs ${invoice.cabecera.montoTotal}`);

const result = await client.recepcionFactura({ cuis, cufd, codigoDocumentoSector: 1, ...(await packInvoice(signed)) });
console.log(`The local sandbox answered ${result.codigoEstado} ${result.codigoDescripcion}: ${result.status}`);
await sandbox.close();

await mkdir("out", { recursive: true });
await writeFile("out/factura.xml", signed);
await writeFile("out/factura.pdf", await renderInvoicePdf(signed, { environment: "pilot" }));
console.log("Wrote out/factura.xml and the buyer's copy, out/factura.pdf");
