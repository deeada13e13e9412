/** Stands in for Pyodide, which takes seconds to start. A wheel's last line is all that it holds. */

const wheels = [];
const history = [];

function handle(request) {
  const body = JSON.parse(request);
  while (body.do === "spin");
  if (body.do === "babble") return "not JSON";
  if (body.do === "list") return JSON.stringify(wheels);
  if (body.needs && (body.insists || !wheels.includes(body.needs)))
    return JSON.stringify({ status: "needs", package: body.needs });
  history.push(body.say);
  return JSON.stringify({ said: body.say, history });
}

async function callKwargs(urls) {
  for (const url of urls) wheels.push((await (await fetch(url)).text()).split("\n").at(-1));
}

const ignored = { connect() {}, import_all() {}, freeze() {}, enable() {} };

export async function loadPyodide() {
  return {
    toPy: (value) => value,
    pyimport: () => ({ handle, ...ignored, install: { callKwargs } }),
  };
}
