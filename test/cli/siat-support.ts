import { EMISOR } from "../../packages/siat/test/issuer-sales.ts";
import { credentials, openShop } from "../../packages/siat/test/issuer-support.ts";
import { lacre } from "./support.ts";

/** A shop as the library's tests have it, and `siat`, which runs the command on the same sandbox and store. */
export function shopsIn({ write }) {
  let shops = 0;
  return async (options = {}, more = {}) => {
    const shop = await openShop(options);
    const { privateKey, certificate } = await credentials();
    const keys = {
      privateKey: privateKey.export({ type: "pkcs8", format: "pem" }),
      certificate: certificate.toString(),
    };
    const { account, url: baseUrl, cafc } = shop.sandbox;
    const given = { ...account, baseUrl, cafc, store: shop.file, emisor: EMISOR, ...keys, ...more };
    const settings = write(`settings-${++shops}.json`, JSON.stringify(given));
    return { ...shop, settings, siat: (args, how) => lacre(["siat", ...args, "--settings", settings], how) };
  };
}
