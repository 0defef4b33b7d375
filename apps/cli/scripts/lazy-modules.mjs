// An `import` loads its module at once, and Node takes longer to load zlib, crypto and streams than gridlens takes to
// inspect a texture. This plugin puts a stand-in in place of such a module, which loads it on first use.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

const COSTLY =
  /^(?:fast-xml-parser|minizlib|fflate\/browser|node:(?:child_process|crypto|os|timers\/promises|tty|zlib))$/;

export const lazyModules = {
  name: "lazy-modules",
  setup(build) {
    build.onResolve({ filter: COSTLY }, ({ path, namespace, resolveDir }) =>
      namespace === "lazy" ? null : { path, namespace: "lazy", pluginData: resolveDir },
    );
    build.onLoad({ filter: COSTLY, namespace: "lazy" }, ({ path, pluginData: resolveDir }) => {
      const names = Object.keys(require(require.resolve(path, { paths: [resolveDir] })));
      const getters = names.map((name) => `get ${name}() { return require("${path}").${name}; }`);
      return { contents: `module.exports = { ${getters.join(", ")} };`, resolveDir };
    });
  },
};
