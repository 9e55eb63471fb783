// The index of several games.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { EXAMPLE, fourPlayers } from "./games.js";
import { open, review, rows, save, texts } from "./support.js";

const example = JSON.parse(readFileSync(EXAMPLE, "utf8"));
save("games/first #1.json", example);
save("games/four.json", fourPlayers());
const index = review("games");

test("it links to each game, and Back returns however far the game was stepped", async () => {
  const page = await open(index);
  const titles = await texts(page, "#games tbody a");
  assert.deepEqual(titles, ["North vs South", "North vs East vs South vs West"]);
  for (const title of titles) {
    await page.getByRole("link", { name: title, exact: true }).click();
    await page.waitForURL(/-games\//);
    assert.equal(await page.title(), title);
    await page.keyboard.press("End");
    await page.goBack();
    await page.waitForURL(`**/${index}`);
  }
});

test("it filters and sorts the games", async () => {
  const page = await open(index);
  await page.getByRole("button", { name: "Format" }).click();
  assert.deepEqual(await texts(page, "#games tbody p"), ["four.json", "first #1.json"]);
  await page.getByRole("searchbox").fill("quarry");
  assert.deepEqual(await texts(page, "#games tbody p"), ["first #1.json"]);
});

test("its totals are those of stats", async () => {
  const page = await open(index);
  const own = rows("stats", "games").filter((row) => row.player === "P1");
  const cells = await page.locator("#players tbody tr", { hasText: "North" }).locator("td").allTextContents();
  const under = async (/** @type {string} */ title) => cells[(await texts(page, "#players th")).indexOf(title)];
  assert.equal(await under("Games"), "2");
  assert.equal(await under("Spell velocity"), ((own[0].spell_velocity + own[1].spell_velocity) / 2).toFixed(2));
});
