// Where operations run in the page's worker.
import { portableHashing } from "@gridlens/evidence";
import { parseRequest } from "@gridlens/operations/remote/read-request";
import { browserUnpacking, fileListVolume } from "@gridlens/volumes/internal";
import type { Workplace } from "../../src/services.ts";
import { pictureHost } from "./imaging.ts";

/** The page hands its files over beside a request, and they are read only as far as the job needs. */
export const browserWorkplace: Workplace = {
  host: async () => ({ ...pictureHost, runtime: browserUnpacking, hashing: await portableHashing() }),
  receive: async ({ req, env }) => ({ request: parseRequest(await req.text()).request, contents: env.files }),
  volumeOf: (files, contents) => fileListVolume(files.map(({ path }, n) => ({ path, file: contents[n] as File }))),
};
