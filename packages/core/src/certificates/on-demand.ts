export { verifyCertificateChain as verifyChainOnDemand } from "./verify-chain.ts";
