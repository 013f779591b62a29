// What the other Lacre packages share. It is no part of the public API, and may change in any release.
export { checkOptions, is, nearestName, type OptionShape } from "./options.ts";
