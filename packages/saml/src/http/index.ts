export { createSamlHandler, type SamlHandler } from "./handler.ts";
export { toNodeHandler } from "./node.ts";
export type { SamlHandlerOptions, SessionsToEnd } from "./options.ts";
