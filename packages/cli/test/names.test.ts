import { readFileSync } from "node:fs";
import { ALL_OPT_INS } from "@lacre/core";
import { expect, it } from "vitest";
import { ALLOW } from "../src/flags.ts";
import { distinctNames } from "../src/io/convert.ts";
import { VERSION } from "../src/version.ts";

it("has the version of its package", () => {
  expect(VERSION).toBe(JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version);
});

it("lists every opt-in in the help", () => {
  expect(ALLOW.help.split(": ")[1].split(", ")).toEqual(ALL_OPT_INS);
});

it("gives each output its own name, even where case is ignored", () => {
  expect(distinctNames(["a/x.xml", "b/X.xml", "x-2.xml", "c/x.xml"])).toEqual([
    "x.xml",
    "X-3.xml",
    "x-2.xml",
    "x-4.xml",
  ]);
  expect(distinctNames(["f.xml", "f.json"], ".pdf")).toEqual(["f.pdf", "f-2.pdf"]);
});
