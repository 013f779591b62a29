export { exportSales, type SalesExport } from "./export/export.ts";
export { conclude, warningOn } from "./invoice/faults.ts";
export { statusOfTills, type TillStatus } from "./issuer/looking-up/status.ts";
