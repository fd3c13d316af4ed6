// The two jobs that need node. It runs in the cache, beside node_modules.
//   compile SOURCES TARGETS   archives of Python, to archives of bytecode
//   bundle TARGET             the page's script, its style sheets and its worker
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";

const require = createRequire(resolve("package.json"));
const here = (...path) => join(import.meta.dirname, ...path);

const jobs = {
  async compile(sources, targets) {
    const python = await require("pyodide").loadPyodide();
    python.mountNodeFS("/sources", sources);
    python.mountNodeFS("/targets", targets);
    python.runPython(readFileSync(here("bytecode.py"), "utf8"));
    python.runPython("compile_archives('/sources', '/targets')");
  },

  bundle: (target) =>
    require("esbuild").build({
      entryPoints: ["main.js", "worker.js", "editor.css", "maths.css"].map((name) => here("script", name)),
      outdir: target,
      nodePaths: [resolve("node_modules")],
      bundle: true,
      minify: true,
      format: "esm",
      loader: { ".woff2": "dataurl" },
      logLevel: "warning",
    }),
};

const [job, ...folders] = process.argv.slice(2);
await jobs[job](...folders);
