import { existsSync, mkdirSync, readdirSync, readFileSync, readlinkSync, statSync, symlinkSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { COMMANDS } from "../../packages/cli/src/run.ts";
import { lacre, ORDER, SAVED_FORMS, workspace } from "./support.ts";

const { path, write, identity, folder } = workspace();
const ACTIVE = /[^\P{Cc}\n\t]|\p{Bidi_Control}/u;
let sender;
beforeAll(async () => {
  sender = await identity("sender");
});

describe("help", () => {
  const paths = COMMANDS.flatMap(({ name, commands = [] }) => [
    name,
    ...commands.map((each) => `${name} ${each.name}`),
  ]);

  it.each(paths)("of %s has an example, whose flags exist", async (words) => {
    const { code, out } = await lacre([...words.split(" "), "--help"]);
    const [usage, examples] = out.split("Examples:\n");
    expect(code).toBe(0);
    expect(examples).toContain(`lacre ${words}`);
    if (usage.includes("Commands:")) return;
    const own = examples.replace(/\| lacre.*/g, "");
    for (const flag of own.match(/--[\w-]+/g) ?? []) expect(usage).toContain(flag);
  });
});

describe("wrong use", () => {
  it.each([
    [[], "Name one of the commands"],
    [["siat"], "Name one of the commands"],
    [["verfy"], "Did you mean verify"],
    [["sign", "--key"], "argument missing"],
    [["sign"], "Give --key or --p12"],
    [["encrypt"], "no recipient"],
    [["c14n", "missing.xml"], "no such file"],
    [["c14n", folder], "it is a folder"],
    [["c14n", "a.xml", "b.xml"], "-o FOLDER"],
    [["c14n", "--allow", "sha1,sha2"], 'does not know "sha2"'],
    [["c14n", "--limit", "size=1"], "documentBytes"],
    [["c14n", "--limit", "depth=lots"], "whole number"],
    [["c14n", "--algorithm", "c14n2"], "not supported"],
    [["c14n", "--target", "//["], "invalid-xpath"],
    [
      ["c14n", "-o", path("no/such/folder.xml")],
      "cannot be written: there is no such file or folder. [unwritable-file]",
    ],
    [["cert", "check", "--at", "2030-02-30"], "--at takes a date"],
    [["cert", "create"], "--name"],
  ])("%j exits 2, in text and in JSON", async (args, message) => {
    const text = await lacre(args, { input: "<a/>" });
    const json = await lacre([...args.slice(0, 1), "--json", ...args.slice(1)], { input: "<a/>" });
    expect([text.code, json.code, text.out]).toEqual([2, 2, ""]);
    expect(text.err).toContain(message);
    expect(json.json()).toMatchObject({ ok: false, error: { message: expect.any(String) } });
    expect(text.err).toContain(`[${json.json().error.code}]`);
  });

  it.each([
    ["sign", "--password=hunter2"],
    ["sign", "--password", "hunter2"],
    ["sign", "--pasword=hunter2"],
    ["siat", "issue", "--token", "hunter2"],
    ["encrypt", "--with-password", "--password-file", "hunter2"],
    ["sign", "--key", "-----BEGIN PRIVATE KEY-----hunter2"],
  ])("refuses a secret as an argument without repeating it: %s %s", async (...args) => {
    const { code, out, err } = await lacre(args);
    expect(code).toBe(2);
    expect(out + err).not.toContain("hunter2");
  });
});

describe("hints", () => {
  it("name the flag that lifts a refusal", async () => {
    const input = "<!DOCTYPE a><a><b><c/></b></a>";
    expect((await lacre(["c14n"], { input })).err).toContain("--allow doctype");
    const deep = await lacre(["c14n", "--allow", "doctype", "--limit", "depth=2"], { input });
    expect([deep.code, deep.err]).toEqual([1, expect.stringContaining("--limit depth=NUMBER")]);
    expect((await lacre(["c14n", "--allow", "md5,doctype", "--allow", "sha1"], { input })).code).toBe(0);
  });

  it("give the place of broken XML in JSON", async () => {
    const { error } = (await lacre(["c14n", "--json"], { input: "<a>\n<b></a>" })).json();
    expect(error).toMatchObject({ code: "malformed-xml", line: 2 });
  });
});

describe("files as people save them", () => {
  it.each(Object.entries(SAVED_FORMS))(
    "XML, a key and a certificate with %s sign as clean ones do",
    async (_, save) => {
      const clean = await lacre(["sign", "--key", sender.key, "--cert", sender.cert], { input: ORDER });
      const [key, cert] = ["key", "cert"].map((name) =>
        write(`saved ${name}`, save(readFileSync(sender[name], "utf8"))),
      );
      const saved = await lacre(["sign", write("pedido año 1.xml", save(ORDER)), "--key", key, "--cert", cert]);
      expect(saved.out.replaceAll("\r", "").trim()).toBe(clean.out.trim());
      expect((await lacre(["verify", "--cert", cert], { input: save(clean.out) })).code).toBe(0);
    },
  );

  it("reads Windows-1252 when it is declared, and names it when it is not", async () => {
    const body = "<a>\x80 \xF1</a>";
    const declared = Buffer.from(`<?xml version="1.0" encoding="windows-1252"?>${body}`, "latin1");
    expect((await lacre(["c14n"], { input: declared })).out).toBe("<a>€ ñ</a>");
    expect((await lacre(["c14n"], { input: Buffer.from(body, "latin1") })).err).toContain("Windows-1252");
  });
});

describe("output files", () => {
  it("are left as they were when the work fails, with no draft beside them", async () => {
    const broken = write("broken.xml", "<a>");
    expect((await lacre(["c14n", broken, "-o", broken])).code).toBe(1);
    expect(readFileSync(broken, "utf8")).toBe("<a>");
    expect(readdirSync(folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
  });

  it("take the old file's place at once, through a link, and keep its mode", async () => {
    await lacre(["decrypt", "--key", sender.key, "-o", path("private.xml")], {
      input: (await lacre(["encrypt", "--cert", sender.cert], { input: "<b/>" })).out,
    });
    const before = statSync(path("private.xml"));
    symlinkSync(path("private.xml"), path("link.xml"));
    await lacre(["c14n", path("link.xml"), "-o", path("link.xml")]);
    const after = statSync(readlinkSync(path("link.xml")));
    expect(readFileSync(path("private.xml"), "utf8")).toBe("<b></b>");
    expect([after.mode & 0o777, after.ino === before.ino]).toEqual([0o600, false]);
  });

  it("never replace the key in use", async () => {
    const { code, err } = await lacre(["sign", "--key", sender.key, "-o", sender.key, "--force"], { input: ORDER });
    expect([code, err]).toEqual([2, expect.stringContaining("output-exists")]);
    expect(readFileSync(sender.key, "utf8")).toContain("PRIVATE KEY");
  });
});

describe("many files", () => {
  let files;
  beforeAll(() => {
    for (const name of ["one", "two"]) mkdirSync(path(name));
    files = [write("one/x.xml", "<one/>"), write("bad.xml", "<"), write("two/x.xml", "<two/>")];
  });

  it("go to a folder under distinct names, past a failure, with the worst exit code", async () => {
    const { code, all } = await lacre(["c14n", ...files, "-o", path("out"), "--json"]);
    expect(code).toBe(1);
    expect(all().map(({ ok, output }) => [ok, output])).toEqual([
      [true, path("out/x.xml")],
      [false, undefined],
      [true, path("out/x-2.xml")],
    ]);
    expect(readFileSync(path("out/x-2.xml"), "utf8")).toBe("<two></two>");
    expect(existsSync(path("out/bad.xml"))).toBe(false);
    expect((await lacre(["c14n", path("missing"), ...files, "-o", path("out")])).code).toBe(2);
  });

  it("do not replace their inputs unasked, and never each other's", async () => {
    expect((await lacre(["c14n", files[0], "-o", path("one")])).err).toContain("--force");
    expect((await lacre(["c14n", files[0], files[2], "-o", path("two"), "--force"])).code).toBe(2);
    expect(files.map((file) => readFileSync(file, "utf8"))).toEqual(["<one/>", "<", "<two/>"]);
  });

  it("show progress on a terminal only", async () => {
    const args = ["c14n", files[0], files[2], "-o", path("out")];
    expect((await lacre(args, { terminal: true })).err).toContain("[2/2]");
    expect((await lacre(args)).err).toBe("");
  });
});

describe("control codes", () => {
  const input = "<a>\u009B31m \u202Eevil\u0085</a>";

  it("reach a pipe exactly, and a terminal escaped", async () => {
    expect((await lacre(["c14n"], { input })).out).toBe(input);
    expect((await lacre(["c14n"], { input, terminal: true })).out).toBe("<a>\\u009b31m \\u202eevil\\u0085</a>\n");
  });

  it("are escaped in JSON, which reads back unchanged", async () => {
    const { out, json } = await lacre(["c14n", "--json"], { input });
    expect(out).not.toMatch(ACTIVE);
    expect(json().xml).toBe(input);
  });

  it("cannot come from a file's name, a KeyName or a command line, nor add a line to a report", async () => {
    const signed = await lacre(["sign", "--key", sender.key, "--key-name", "x\u009B\u202E\nforged: VALID"], { input });
    const file = write("\x1B[2J\nforged\u202E.xml", signed.out);
    for (const args of [
      ["verify", file],
      ["verify", `${file}.gone`],
      ["verify", "--\x1B[2J\nforged"],
    ]) {
      const { out, err } = await lacre(args, { terminal: true });
      expect(out + err).toContain("forged");
      expect(out + err).not.toMatch(ACTIVE);
      expect(out + err).not.toMatch(/^forged/m);
    }
  });
});
