import "./shell/base.css";
import "./parts/parts.css";
import { render } from "preact";
import { warmUp } from "./requests.ts";
import { runJob } from "./run-job.ts";
import { App } from "./shell/app.tsx";
import { STANDALONE } from "./standalone.ts";

render(<App />, document.body);
// For scripts that drive the page, such as the test that compares its answers with those of the command.
Object.assign(globalThis, { gridlens: { runJob } });
if (STANDALONE) warmUp();
