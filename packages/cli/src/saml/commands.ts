import { ALLOW, type CommandSpec, cert, key, LIMIT, output, P12, PASSWORD } from "../flags.ts";

export const SAML: CommandSpec = {
  name: "saml",
  summary: "Look inside SAML messages",
  examples: ["lacre saml inspect response.txt --cert idp.pem"],
  commands: [
    {
      name: "inspect",
      summary: "Decode, decrypt and show a SAML message, marking what is unverified",
      details: "It checks signatures only. A login also needs its audience, recipient, time and request checked.",
      examples: [
        "lacre saml inspect --cert idp.pem --key sp-key.pem    # then paste the form value",
        "lacre saml inspect 'https://idp.example.org/sso?SAMLRequest=...'",
        "lacre saml inspect response.txt --key sp-key.pem --xml",
      ],
      argument: [
        "[input...]",
        "a form value, a form's body, a URL or XML, or a file with one; standard input by default",
      ],
      flags: [
        cert("the sender's signing certificate; repeat it for several"),
        key("your private key, to decrypt with"),
        P12,
        PASSWORD,
        { flag: "--xml", help: "write the message as XML, decrypted and unverified, in place of the report" },
        output("write to this file"),
        ALLOW,
        LIMIT,
      ],
      load: async () => (await import("./inspect.ts")).inspectMessages,
    },
  ],
};
