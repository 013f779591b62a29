/** Opens a private key that was given where a public one would do. */
export { importPrivateKey as openToVerify } from "./private-key.ts";
