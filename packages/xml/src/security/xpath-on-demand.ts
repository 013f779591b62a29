export { filterBySubtrees, filterByXPath } from "./xpath-transforms.ts";
