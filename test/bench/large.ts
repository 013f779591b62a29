import { compareAt } from "./signatures.ts";

export const run = () => compareAt([20e6, 100e6], { rounds: 7, mostToSign: 20e6 });
