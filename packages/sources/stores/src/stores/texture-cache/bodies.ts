import { findUuid, type Volume } from "@gridlens/core";
import { isNamedAsMacAttributes } from "../../mac-attributes.ts";
import { namesIn } from "../../read-file.ts";

export const HEX_FOLDER: RegExp = /^[0-9a-f]$/i;
const BODY_NAME = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}\.texture$/;

/** What the folders of bodies really hold. */
export interface Survey {
  count: number;
  /** The sum of the first eight digits of each body's UUID. */
  checksum: number;
  /** The bodies whose name or folder a copy has put into another letter case, by UUID. */
  respelled: Map<string, string>;
  /** The paths of whatever is no body. */
  strays: string[];
}

function uuidOfBody(name: string): string | null {
  return /\.texture$/i.test(name) && !isNamedAsMacAttributes(name) ? findUuid(name) : null;
}

/** The files that hold each texture past its slot: `<first digit>/<uuid>.texture`. */
export class Bodies {
  readonly volume: Volume;
  readonly folder: string;
  /** What the paths in each digit's folder start with. */
  readonly #prefixes: Record<string, string>;
  #survey: Survey | null = null;

  constructor(volume: Volume, folder: string) {
    this.volume = volume;
    this.folder = folder;
    const prefixes = [..."0123456789abcdef"].map((digit) => [digit, volume.join(volume.join(folder, digit), "")]);
    this.#prefixes = Object.fromEntries(prefixes);
  }

  /** Right for a respelled body only after `sizeOf` or `survey`. */
  pathOf(uuid: string): string {
    return this.#survey?.respelled.get(uuid) ?? `${this.#prefixes[uuid.charAt(0)]}${uuid}.texture`;
  }

  /** `null` where there is no such file, or it cannot be reached. */
  sizeOf(uuid: string): number | null {
    try {
      const facts = this.volume.stat(this.pathOf(uuid));
      if (facts === null && this.#survey === null) return this.survey().respelled.has(uuid) ? this.sizeOf(uuid) : null;
      return facts?.kind === "file" ? facts.size : null;
    } catch {
      return null;
    }
  }

  /** Lists the folders, once. One that cannot be listed counts as a stray, so that it is still accounted for. */
  survey(): Survey {
    if (this.#survey) return this.#survey;
    const survey: Survey = { count: 0, checksum: 0, respelled: new Map(), strays: [] };
    this.#survey = survey;
    for (const folder of this.#folders()) {
      try {
        this.#surveyFolder(folder, survey);
      } catch {
        survey.strays.push(folder);
      }
    }
    survey.strays.sort();
    return survey;
  }

  /** Takes the survey of another thread, which found nothing out of the ordinary. */
  adopt(found: Pick<Survey, "count" | "checksum"> | null): void {
    if (found) this.#survey ??= { ...found, respelled: new Map(), strays: [] };
  }

  /** Every body file, whether or not an entry owns it. */
  *all(): Generator<{ uuid: string; path: string }> {
    const { strays } = this.survey();
    for (const folder of this.#folders().filter((each) => !strays.includes(each))) {
      const prefix = this.volume.join(folder, "");
      for (const name of namesIn(this.volume, folder)) {
        const uuid = uuidOfBody(name);
        if (uuid) yield { uuid, path: prefix + name };
      }
    }
  }

  #folders(): string[] {
    if (this.volume.stat(this.folder)?.kind !== "folder") return [];
    const names = namesIn(this.volume, this.folder).filter((name) => HEX_FOLDER.test(name));
    return names.map((name) => this.volume.join(this.folder, name));
  }

  #surveyFolder(folder: string, survey: Survey): void {
    const [prefix, digit] = [this.volume.join(folder, ""), this.volume.nameOf(folder)];
    for (const { name } of this.volume.list(folder)) {
      const isUsual = name.charAt(0) === digit && BODY_NAME.test(name);
      const uuid = isUsual ? name : uuidOfBody(name);
      if (uuid === null) {
        survey.strays.push(prefix + name);
        continue;
      }
      survey.count++;
      const inPlace = isUsual || (uuid.charAt(0) === digit.toLowerCase() && BODY_NAME.test(name.toLowerCase()));
      if (inPlace) survey.checksum += Number.parseInt(uuid.slice(0, 8), 16);
      if (inPlace && !isUsual && !this.volume.stat(this.pathOf(uuid))) survey.respelled.set(uuid, prefix + name);
    }
  }
}
