// Vite warns of an `import()` whose target the application also imports outright. Nothing imports this one outright.
export { readKeyInfo } from "./key-info.ts";
