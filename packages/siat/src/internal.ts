export { conclude, warningOn } from "./invoice/faults.ts";
