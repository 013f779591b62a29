export { runAuthorization } from "./run.ts";
export type {
  AuthorizationCase,
  AuthorizationOptions,
  AuthorizationProgress,
  AuthorizationReport,
  AuthorizationStage,
  StageCounts,
} from "./types.ts";
