// Odd names, odd games, small screens and assistive tools.

import assert from "node:assert/strict";
import { existsSync, readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import axe from "axe-core";
import { EXAMPLE, fourPlayers } from "./games.js";
import { DESKTOP, PHONE, open, project, read, review, save, texts, walk } from "./support.js";

const FOUR = save("four.json", fourPlayers());

test("markup in a name stays text", async () => {
  const markup = "</script><img src=x onerror=console.error(1)><!--{{data}}";
  const text = JSON.stringify(fourPlayers()).replace(/Mourner|Wither|North|Why South|Scry 1|\+1\/\+1/g, `$&${markup}`);
  const game = JSON.parse(text);
  game.meta.players.P2.name = "</title><img>";
  const file = save("odd/game.json", game);
  const page = await open(review(file));
  await page.locator("[data-figure=board_presence] summary").click();
  await page.getByRole("img", { name: "Bog Priest" }).hover();
  assert((await texts(page, "#close-up"))[0].includes(markup));
  const steps = await walk(page, ["img", "script", "#board .name"]);
  assert(steps.every(([images, scripts]) => images.length === 0 && scripts.length === 2));
  assert(steps[0][2].includes(`Mourner${markup}`));
  assert.match(await page.title(), /^North<\/script><img.* vs <\/title><img> vs /);
  const index = await open(review(file, EXAMPLE));
  assert.equal(await index.locator("img").count(), 0);
  assert((await texts(index, "#games"))[0].includes(`Deck of the North${markup}`));
});

/** @type {Record<string, (game: ReturnType<typeof fourPlayers>) => object>} */
const ODD_GAMES = {
  "no events": (game) => ({ ...game, events: [] }),
  "no card facts": (game) => ({ ...game, card_index: {} }),
  "no opening state": (game) => ({ ...game, initial_state: {} }),
  "no turns": (game) => ({ ...game, events: game.events.slice(2, 9).map((event) => ({ ...event, t: "" })) }),
};
for (const [name, change] of Object.entries(ODD_GAMES)) {
  test(`a game with ${name} can be stepped through`, async () => {
    const page = await open(review(save("odd.json", change(fourPlayers()))));
    for (const [seats, [all]] of await walk(page, [".seat", "main"])) {
      assert.equal(seats.length, 4);
      assert.doesNotMatch(all, /undefined|NaN|null/);
    }
  });
}

const pages = { duel: `${review(EXAMPLE)}#turn-11`, table: `${review(FOUR)}#4`, index: review(EXAMPLE, FOUR) };
for (const [name, address] of Object.entries(pages)) {
  for (const [device, colorScheme] of /** @type {const} */ ([
    [DESKTOP, "light"],
    [PHONE, "dark"],
  ])) {
    test(`the ${name} fits ${device.viewport.width} pixels and passes axe in ${colorScheme}`, async () => {
      const page = await open(address, { ...device, colorScheme });
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), device.viewport.width);
      await page.evaluate(axe.source);
      /** @type {axe.AxeResults} */
      const { violations } = await page.evaluate("axe.run({ preload: false })");
      const faults = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target}`));
      assert.deepEqual(faults, []);
    });
  }
}

test("a dimension's figures keep to one line in a wide font", async () => {
  const page = await open(pages.duel, DESKTOP);
  await page.keyboard.press("N");
  const lines = await page.locator(".figures .after").evaluateAll((figures) =>
    figures.map((figure) => {
      figure.style.font = "bold 15px monospace";
      const range = document.createRange();
      range.selectNodeContents(figure);
      return range.getClientRects().length;
    }),
  );
  assert.deepEqual(new Set(lines), new Set([1]));
});

test("the theme follows the system, and the button switches it", async () => {
  const page = await open(pages.duel, { ...DESKTOP, colorScheme: "dark" });
  const red = () => page.evaluate(() => parseInt(getComputedStyle(document.documentElement).backgroundColor.slice(4)));
  assert((await red()) < 64);
  await page.getByRole("button", { name: "Theme" }).click();
  assert((await red()) > 192);
});

const shared = project("../shared/data/games/commander");
test("the largest shared game takes under 1 MB", { skip: !existsSync(shared) && `${shared} is missing` }, async () => {
  // The last four bytes of a gzip file give its unpacked size.
  const size = (/** @type {string} */ file) => readFileSync(file).readUInt32LE(statSync(file).size - 4);
  const files = readdirSync(shared).map((name) => join(shared, name));
  const name = review(files.reduce((one, other) => (size(one) >= size(other) ? one : other)));
  assert(Buffer.byteLength(read(name)) < 1e6);
  assert((await walk(await open(name), [".seat h3"])).every(([seats]) => seats.length >= 2));
});
