// Vite warns of an `import()` whose target the application also imports outright. Nothing imports this one outright.
export { hash, hmac } from "./hashes.ts";
