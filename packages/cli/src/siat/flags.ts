import { type Flag, SIGNING_KEY } from "../flags.ts";

export const SETTINGS: Flag = {
  flag: "-s, --settings <file>",
  help: "a JSON settings file; otherwise SIAT_SETTINGS. Variables such as SIAT_TOKEN fill its gaps",
};
export const GENERATION: Flag = { flag: "--generation <name>", help: "SIAT's generation", choices: ["v2", "v3"] };
export const MODALITY: Flag = {
  flag: "--modality <name>",
  help: "the modality",
  choices: ["electronica", "computarizada"],
};
export const ISSUER: readonly Flag[] = [SETTINGS, ...SIGNING_KEY];
export const STRICT: Flag = { flag: "--strict", help: "refuse an invoice for what is otherwise a warning" };
