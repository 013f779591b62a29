import { bundleSizes } from "../support/bundles.ts";

const BUNDLES = [
  ["aesKeyWrap, aesKeyUnwrap", "@lacre/core"],
  ["verify", "@lacre/xmldsig"],
  ["sign", "@lacre/xmldsig"],
  ["encrypt, decrypt", "@lacre/xmlenc"],
  ["ServiceProvider", "@lacre/saml"],
  ["buildInvoice, signInvoice", "@lacre/siat"],
];

export async function run() {
  console.log(`${"Browser bundles, minified and gzipped".padEnd(40)}up front  in one file`);
  for (const [names, module] of BUNDLES) {
    const sizes = Object.values(await bundleSizes(names, module)).map((bytes) => `${(bytes / 1000).toFixed(1)} KB`);
    console.log(`  ${names.padEnd(38)}${sizes[0].padStart(8)}${sizes[1].padStart(13)}`);
  }
}
