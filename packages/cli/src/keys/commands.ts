import { ALLOW, type CommandSpec, cert, type Flag, files, force, key, output, P12, PASSWORD, TRUST } from "../flags.ts";
import { KEY_WRAPS } from "./wrap-names.ts";

const ENCODINGS = ["hex", "base64", "base64url", "raw"];

const WRAP_FLAGS: readonly Flag[] = [
  { flag: "-k, --kek <file>", help: "the key-encryption key; otherwise LACRE_KEK, or a prompt" },
  { flag: "--algorithm <name>", help: "aes-kw is RFC 3394, aes-kwp RFC 5649", choices: KEY_WRAPS, fallback: "aes-kw" },
  { flag: "--encoding <name>", help: "of the wrapped key, and of the other two", choices: ENCODINGS, fallback: "hex" },
  { flag: "--key-encoding <name>", help: "of the plain key, if it differs", choices: ENCODINGS },
  { flag: "--kek-encoding <name>", help: "of the key-encryption key, if it differs", choices: ENCODINGS },
  output("a new file, or a folder for several inputs; standard output by default"),
  force("replace a file that exists"),
  ALLOW,
];

export const KEY: CommandSpec = {
  name: "key",
  summary: "Wrap and unwrap symmetric keys",
  examples: ["openssl rand -hex 32 | lacre key wrap --kek kek.hex"],
  commands: [
    {
      name: "wrap",
      summary: "Encrypt a key under a key-encryption key",
      examples: [
        "lacre key wrap key.hex --kek kek.hex -o wrapped.hex",
        "lacre key wrap key.bin --kek kek.bin --encoding raw --algorithm aes-kwp -o wrapped.bin",
      ],
      argument: files("keys"),
      flags: WRAP_FLAGS,
      load: async () => (await import("./wrap.ts")).wrapKeys,
    },
    {
      name: "unwrap",
      summary: "Recover a wrapped key, or refuse it if it was altered",
      examples: ["lacre key unwrap wrapped.hex --kek kek.hex -o key.hex"],
      argument: files("wrapped keys"),
      flags: WRAP_FLAGS,
      load: async () => (await import("./wrap.ts")).unwrapKeys,
    },
  ],
};

export const CERT: CommandSpec = {
  name: "cert",
  summary: "Check certificates, and make them for testing",
  examples: ["lacre cert check cert.pem"],
  commands: [
    {
      name: "check",
      summary: "Show a certificate, and exit 1 if it has expired or soon will",
      details: "Every certificate of a bundle or a .p12 is checked for its dates.",
      examples: [
        "lacre cert check cert.pem --warn-days 45 --quiet    # for cron: silent until it matters",
        "lacre cert check firma.p12 --nit 1003579028",
      ],
      argument: files("certificates: PEM, DER or .p12"),
      flags: [
        { flag: "--warn-days <days>", help: "the warning window", fallback: "30" },
        key("a private key that must belong to the certificate"),
        { flag: "--nit <nit>", help: "also check that it can sign this taxpayer's SIAT invoices" },
        ...TRUST,
        cert("the same as a file"),
        P12,
        PASSWORD,
      ],
      load: async () => (await import("./check-certificate.ts")).checkCertificates,
    },
    {
      name: "create",
      summary: "Make a key and a self-signed certificate",
      details: "Without --key-out, the key is written together with the certificate.",
      examples: ["lacre cert create --name sp.example.org --key-out key.pem -o cert.pem"],
      flags: [
        { flag: "--name <name>", help: "the common name", required: true },
        { flag: "--organization <name>", help: "the organization" },
        { flag: "--country <code>", help: "two letters, such as BO" },
        { flag: "--nit <nit>", help: "the subject's serialNumber, where SIAT expects the NIT" },
        { flag: "--days <days>", help: "how long it lasts", fallback: "365" },
        {
          flag: "--type <type>",
          help: "of the new key",
          choices: ["rsa-2048", "rsa-3072", "rsa-4096", "p-256", "p-384", "p-521", "ed25519"],
          fallback: "rsa-2048",
        },
        key("certify this private key, not a new one"),
        { flag: "--key-out <file>", help: "write the new key here, readable by you alone" },
        { flag: "--encrypt-key", help: "protect the new key with a password" },
        PASSWORD,
        output("the certificate's file; standard output by default"),
        force("replace files that exist"),
      ],
      load: async () => (await import("./create-certificate.ts")).createCertificate,
    },
  ],
};
