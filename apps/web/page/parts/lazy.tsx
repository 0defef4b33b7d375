import type { FunctionComponent } from "preact";
import { useTask } from "../use-task.ts";
import { Failure, Loading } from "./states.tsx";

/** A component whose code is fetched when it is first shown, which keeps it out of the gallery's way. */
export function lazy<Props extends object>(load: () => Promise<FunctionComponent<Props>>): FunctionComponent<Props> {
  let Loaded: FunctionComponent<Props> | undefined;
  return (props) => {
    const { error } = useTask(async () => {
      Loaded ??= await load();
    }, []);
    if (Loaded) return <Loaded {...props} />;
    if (!error) return <Loading>Loading…</Loading>;
    const message = "if the window of gridlens was closed, start it again";
    return <Failure title="This view did not load" error={{ ...error, message }} retry={() => location.reload()} />;
  };
}
