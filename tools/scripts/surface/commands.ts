import { gridlens } from "@gridlens/testing";

/** The `--help` of a command and of all those below it, by their words. */
export function helpPages(words: string[] = []): [command: string, help: string][] {
  const help = gridlens([...words, "--help"]).stdout;
  const names = /^Commands:\n((?:.+\n)+)/m.exec(help)?.[1]?.match(/(?<=^ {2})[a-z]+/gm) ?? [];
  const below = names.filter((name) => name !== "help").flatMap((name) => helpPages([...words, name]));
  return [[["gridlens", ...words].join(" "), help], ...below];
}

/** Every command, flag, and choice of a flag. */
export function listCommands(): string[] {
  return helpPages().flatMap(([command, help]) => {
    const own = help.replace(/^Global Options:\n(?:.+\n)+/m, "");
    const flags = [...own.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)(.*(?:\n {4,}.*)*)/gm)].flatMap(([, flag, text = ""]) => {
      const choices = /choices:(.*?)(?:default:|\))/s.exec(text)?.[1]?.match(/(?<=")[\w-]+(?=")/g) ?? [];
      return [` ${flag}`, ...choices.map((choice) => ` ${flag} ${choice}`)];
    });
    return ["", ...flags].map((rest) => `command ${command}${rest}`);
  });
}
