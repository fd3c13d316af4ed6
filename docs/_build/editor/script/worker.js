// Runs Python off the page's thread. The first message lists the files; each later one is a call.

// SymPy is read from its archive as it is needed. The rest hold fonts, tables or machine code.
const IN_PLACE = /\/(sympy|mpmath)\.zip$/;
const PACKAGES = "/packages";

function countDownloads(total) {
  const plain = self.fetch;
  let loaded = 0;
  self.fetch = async (...request) => {
    const response = await plain(...request);
    if (!response.ok) throw new Error(`${response.url} gave ${response.status}`);
    const counter = new TransformStream({
      transform(chunk, output) {
        postMessage({ loaded: (loaded += chunk.length), total });
        output.enqueue(chunk);
      },
    });
    const type = response.url.endsWith(".wasm") ? { "Content-Type": "application/wasm" } : {};
    return new Response(response.body.pipeThrough(counter), { headers: type });
  };
}

async function start(sizes) {
  const addresses = Object.keys(sizes);
  const counted = addresses.filter((each) => /\.(zip|wasm|json)$/.test(each));
  countDownloads(counted.reduce((sum, each) => sum + sizes[each], 0));
  const wanted = addresses.filter((each) => /(?<!python_stdlib)\.zip$/.test(each));
  const loader = addresses.find((each) => each.endsWith("/pyodide.mjs"));
  const [python, ...archives] = await Promise.all([
    import(loader).then((module) => module.loadPyodide({ indexURL: new URL(".", loader).href })),
    ...wanted.map(async (each) => (await fetch(each)).arrayBuffer()),
  ]);
  const path = python.pyimport("sys").path;
  path.append(PACKAGES);
  wanted.forEach((address, index) => {
    if (IN_PLACE.test(address)) {
      python.FS.writeFile(`/${index}.zip`, new Uint8Array(archives[index]));
      path.append(`/${index}.zip`);
    } else python.unpackArchive(archives[index], "zip", { extractDir: PACKAGES });
  });
  const { call } = python.pyimport("service");
  python.pyimport("gc").freeze(); // or every full collection walks all of SymPy
  return call;
}

const lastLine = (error) => String(error.message ?? error).trim().split("\n").at(-1);

// Pyodide reports some failures to load only as a promise that nobody awaits.
onunhandledrejection = ({ reason }) => postMessage({ failure: lastLine(reason), isFatal: true });

onmessage = async ({ data: sizes }) => {
  const call = await start(sizes);
  onmessage = ({ data: request }) => {
    try {
      postMessage({ reply: call(request) });
    } catch (error) {
      postMessage({ failure: lastLine(error), isFatal: error.name !== "PythonError" });
    }
  };
  postMessage({ isReady: true });
};
