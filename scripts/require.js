// Some of our dependencies `require` Node's own modules, which an ES module bundle made by esbuild cannot do: its
// stand-in throws unless there is a global `require`. Only in such a bundle is one supplied, for those modules alone.
if (typeof require === "function") {
  try {
    require("node:events");
  } catch {
    globalThis.require ??= (name) => {
      const found = process.getBuiltinModule(name);
      if (found) return found;
      throw Object.assign(new Error(`Cannot find module "${name}" in this bundle.`), { code: "MODULE_NOT_FOUND" });
    };
  }
}
