// Gathers the library's types from the workspace packages into one file, since those packages are not installed with it.
import { createRequire } from "node:module";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import ts from "typescript";

/** Takes out the members that are marked `@internal`. The packages need them of each other, and users do not. */
const withoutInternalMembers = {
  name: "without-internal-members",
  transform(code, id) {
    if (!code.includes("@internal")) return null;
    const cuts = [];
    const visit = (node) => {
      const isMember = ts.isTypeElement(node) || ts.isClassElement(node);
      if (isMember && ts.getJSDocTags(node).some(({ tagName }) => tagName.text === "internal")) cuts.unshift(node);
      else ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true));
    return cuts.reduce((text, { pos, end }) => text.slice(0, pos) + text.slice(end), code);
  },
};

/** Leads an import of a workspace package to that package's declarations. */
const workspaceTypes = {
  name: "workspace-types",
  resolveId: (id, importer) =>
    id.startsWith("@gridlens/") ? createRequire(importer).resolve(id).replace(/\.js$/, ".d.ts") : null,
};

const bundle = await rollup({
  input: "dist/index.d.ts",
  external: (id) => !/^(?:[./]|\w:|@gridlens\/)/.test(id),
  treeshake: { moduleSideEffects: false },
  plugins: [workspaceTypes, withoutInternalMembers, dts({ respectExternal: true })],
});
const { output } = await bundle.write({ file: "dist/gridlens.d.mts" });
const [{ imports }] = output;
if (imports.length > 0) throw new Error(`The library's types need ${imports.join(", ")}, which users do not have.`);
