import { expect, it } from "vitest";
import { scratchFolder } from "../support/scratch.ts";
import { typeErrorsIn } from "../support/type-check.ts";

const PROGRAM = `
import { type BuiltInvoice, buildInvoice, type InvoiceInput, readInvoice } from "@lacre/siat";

declare const xml: string, input: InvoiceInput<"v2", 1>;
export const byHand: BuiltInvoice = { ...readInvoice(xml), xml };
export const built: BuiltInvoice<"v2", 1> = buildInvoice(input);
export const fields: string[] = buildInvoice(input).warnings.map(({ field }) => field);
`;

const scratch = scratchFolder();

it("a BuiltInvoice can be made without warnings, and buildInvoice always gives them", () => {
  expect(typeErrorsIn(scratch, [scratch.write("program.mts", PROGRAM)])).toEqual(["", 0]);
});
