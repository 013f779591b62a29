import type * as Node from "./on-demand.ts";

/** A page that only pins keys never downloads path building. */
export const verifyChainOnDemand: typeof Node.verifyChainOnDemand = async (...inputs) =>
  (await import("./chain-chunk.web.ts")).verifyCertificateChain(...inputs);
