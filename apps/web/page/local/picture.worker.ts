// The one file that the threads of the page's pool run.
import { portableHashing } from "@gridlens/evidence";
import { serveTasks } from "@gridlens/operations/pool/worker";
import { pageImaging } from "./images/imaging.ts";

function serve(port: MessagePort): void {
  const host = { imaging: async () => pageImaging, hashing: portableHashing };
  const answer = serveTasks(host, (reply, transfer) => port.postMessage(reply, transfer));
  port.onmessage = ({ data }) => answer(data);
}

addEventListener("message", ({ ports }) => serve(ports[0] as MessagePort), { once: true });
