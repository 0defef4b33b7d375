import { type MatchTask, type MatchTaskResult, runMatchTask } from "@gridlens/match";
import { readImage } from "../formats/read-image.ts";
import { type Handler, handlerOf } from "../pool.ts";

const handler: Handler<MatchTask, MatchTaskResult> = handlerOf((task) => runMatchTask(task, readImage));
export default handler;
