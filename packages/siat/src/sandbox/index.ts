export { startSandbox } from "./start.ts";
export type {
  Sandbox,
  SandboxAccount,
  SandboxCase,
  SandboxFailure,
  SandboxInvoice,
  SandboxOptions,
  SandboxRequest,
  SandboxScope,
} from "./types.ts";
