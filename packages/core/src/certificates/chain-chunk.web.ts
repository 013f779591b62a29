// The target of an `import()`, for the reason given in platform/hashes-chunk.web.ts.
export { verifyCertificateChain } from "./verify-chain.ts";
