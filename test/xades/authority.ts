import { CA, newKey, opensslWorkshop } from "../core/openssl.ts";

const TIME_STAMPING = ["extendedKeyUsage=critical,timeStamping", "keyUsage=critical,digitalSignature"];

/** A CA, and `openssl ts` as the time-stamp authority under it. */
export function timestampWorkshop() {
  const workshop = opensslWorkshop();
  const root = workshop.issue("/CN=Time root", { extensions: CA, days: [-30, 3000] });

  /** `timestamp` answers a request. `settings` are lines of OpenSSL's configuration. */
  function authority({ settings = [], ...options } = {}) {
    const own = workshop.issue("/CN=Authority", { issuer: root, extensions: TIME_STAMPING, ...options });
    const usual = ["serial=serial", "default_policy=1.2.3.4", "signer_digest=sha256", "digests=sha1,sha256,sha512"];
    const config = `[tsa]\ndefault_tsa=own\n[own]\n${[...usual, ...settings].join("\n")}`;
    const timestamp = async (request) => {
      workshop.write("query", request);
      workshop.write("tsa.cnf", config);
      return workshop.openssl(`ts -reply -config tsa.cnf -queryfile query -signer ${own.id}.pem -inkey ${own.id}.key`);
    };
    return { ...own, timestamp };
  }

  /** A signer under the root. */
  function signer(options = {}) {
    const own = workshop.issue("/C=ES/O=Peña, S.A./CN=Signer", { issuer: root, key: rsaKey(), ...options });
    return { ...own, privateKey: own.key, certificate: own.pem };
  }
  return { ...workshop, root, authority, signer };
}

export const rsaKey = () => newKey("rsa", { modulusLength: 2048 });
