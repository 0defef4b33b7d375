// Presses whatever is on the screen, in an order that a seed decides, and looks after each step for what must never be.
// GRIDLENS_WALK="7,8,9" runs other seeds.
import { fixturePath, readFixture } from "@gridlens/testing";
import type { Page } from "@gridlens/testing/browser";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { expect, it } from "vitest";
import { button, downloadFrom, dropPaths, eventually, shows } from "./browser.ts";
import { cacheOf, describeForms, fileOf, showGallery } from "./forms.ts";

const SEEDS = (process.env.GRIDLENS_WALK ?? "1").split(",").map(Number);
const STEPS = 150;
const NOTE = "a note that must last";
/** These are meant to give up or save the review, or to close a cache. */
const DELIBERATE = "^(Undo|Discard them|Save review|Close (alpha|beta)|Licences)";
const UUIDS = {
  alpha: Array.from({ length: 7 }, (_, n) => madeUuid(n)),
  beta: Array.from({ length: 12 }, (_, n) => madeUuid(100 + n)),
};

function randomFrom(seed: number): () => number {
  let state = seed * 7919;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Runs in the page. Controls are drawn by their kind first, so that a hundred tiles do not drown one button. */
function useControl({ kind, which, value, deliberate }): string {
  const scope = document.querySelector("dialog[open]") ?? document;
  const nameOf = (control) => control.getAttribute("aria-label") ?? (control.labels?.[0] ?? control).textContent.trim();
  const kinds = [
    "nav a",
    'main a:is([href^="/"], [href^="#/"])',
    "button:not(.tile, .timeline *)",
    "button",
    "select",
    "input:not([type=file]), summary",
  ]
    .map((selector) => [...scope.querySelectorAll(selector)])
    .map((all) => all.filter((each) => each.checkVisibility() && !each.disabled && !each.closest("[inert]")))
    .map((all) => all.filter((each) => !new RegExp(deliberate).test(nameOf(each))))
    .filter((all) => all.length > 0);
  const pick = (all, share) => all[Math.floor(share * all.length)];
  const control = pick(pick(kinds, kind), which);
  if (control.matches("select, input:not([type=checkbox], [type=radio])")) {
    const texts = { date: ["", "2023-11-14", "2030-01-01"], range: ["0", "70"] }[control.type] ?? [
      "",
      "",
      ",",
      "9e",
      "<b>",
    ];
    control.value = pick(control.options ? [...control.options].map((option) => option.value) : texts, value);
    for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
  } else control.click();
  return `${control.localName} "${nameOf(control).slice(0, 40)}" ${control.value ?? ""}`;
}

/** Runs in the page, and gives what is wrong with it. */
function faultsOnPage(uuids: Record<string, string[]>): string[] {
  const faults: string[] = [];
  const all = (selector: string, within = document) => [...within.querySelectorAll(selector)];
  for (const { textContent: text } of all(".notice, [role=alert] p")) {
    if (!/\w{2}/.test(text) || /": \.|undefined|\[object|NaN/.test(text)) faults.push(`an empty message: ${text}`);
  }
  if (document.body.textContent.includes("This cannot be shown"))
    faults.push(document.querySelector(".failure").textContent);
  for (const green of all(".notice.good [data-verdict]:not([data-verdict=clear])"))
    faults.push(`green: ${green.textContent}`);

  const belongs = (part: Element | null, name: string | undefined, counted: RegExp) => {
    const own = uuids[name];
    if (!part || !own) return;
    const foreign = Object.values(uuids)
      .flat()
      .find((uuid) => !own.includes(uuid) && part.textContent.includes(uuid));
    // A search from an entry leaves that entry out.
    const count = Number(counted.exec(part.textContent)?.[1] ?? own.length);
    if (foreign || count > own.length || count < own.length - 1)
      faults.push(`not of ${name}: ${part.textContent.slice(0, 200)}`);
    if (part.textContent.includes("Stopped before") && part.querySelector(".match"))
      faults.push("a stopped job has a result");
  };
  belongs(document.querySelector(".results"), document.querySelector(".gallery h1")?.textContent, /$^/);
  belongs(
    document.querySelector("dialog"),
    /^Check of (.+)/.exec(document.querySelector("dialog h2")?.textContent)?.[1],
    /Checked (\d+)/,
  );
  for (const search of all('[aria-label^="Search of "]')) belongs(search, search.ariaLabel.slice(10), /Searched (\d+)/);
  if (document.querySelector("h1")?.textContent === "Timeline")
    belongs(document.querySelector(".sheet"), document.querySelector("select").selectedOptions[0].text, /$^/);

  if (dispatchEvent(new Event("beforeunload", { cancelable: true }))) faults.push("the review is no longer guarded");
  return faults;
}

async function step(page: Page, random: () => number, drops: string[]): Promise<string> {
  const [choice, kind, which, value] = [random(), random(), random(), random()];
  if (choice < 0.1) {
    await page.evaluate(() => history.state?.from && history.back());
    return "Back";
  }
  if (choice < 0.13) {
    await page.evaluate(() => history.forward());
    return "Forward";
  }
  if (choice < 0.18) {
    await page.keyboard.press("Escape");
    return "Esc";
  }
  if (choice >= 0.22) return page.evaluate(useControl, { kind, which, value, deliberate: DELIBERATE });
  const path = drops[Math.floor(which * drops.length)];
  await dropPaths(page, path);
  return `drop ${path}`;
}

describeForms("a random walk", ({ open }) => {
  it.each(SEEDS)(
    "with the seed %i meets no empty error and no result of other inputs, and loses no note",
    async (seed) => {
      const alpha = cacheOf("alpha", 7);
      const beta = cacheOf("beta", 12, (n) => ({ uuid: UUIDS.beta[n], bytes: readFixture("textures", "leaf.j2c") }));
      const drops = [
        fixturePath("images", "bricks-mirrored.jpg"),
        fixturePath("textures", "bricks.j2c"),
        fixturePath("shapes", "dancer.xml"),
        fileOf("junk.bin", new Uint8Array(99)),
      ];
      const page = await open(beta, alpha);
      page.on("filechooser", () => {});
      await button(page, "Review").click();
      await shows(page, "7 without a mark");
      await page.locator('[data-index="0"]').press("n");
      await page.keyboard.type(NOTE);
      await page.keyboard.press("Escape");

      const [random, trail] = [randomFrom(seed), [] as string[]];
      for (let count = 0; count < STEPS; count++) {
        trail.push(await step(page, random, drops));
        // Some steps come at once, in the middle of whatever the last one began.
        if (random() < 0.7)
          await page.waitForFunction(() => !document.querySelector("[aria-busy=true], .loading, .toast .spin"));
        expect(await page.evaluate(faultsOnPage, UUIDS), trail.slice(-12).join("\n")).toEqual([]);
      }

      await eventually(() => page.keyboard.press("Escape").then(() => page.locator("dialog").count())).toBe(0);
      await showGallery(page, alpha);
      if ((await button(page, "Review").getAttribute("aria-pressed")) !== "true") await button(page, "Review").click();
      expect(String((await downloadFrom(button(page, "Save review"))).bytes)).toContain(NOTE);
    },
  );
});
