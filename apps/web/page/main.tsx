import "./shell/base.css";
import "./parts/parts.css";
import { render } from "preact";
import { localBackEnd } from "./requests.ts";
import { App } from "./shell/app.tsx";
import { STANDALONE } from "./standalone.ts";

render(<App />, document.body);
// The worker starts while the user looks for a folder.
if (STANDALONE) void localBackEnd();
