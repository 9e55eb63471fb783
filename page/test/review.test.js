// One game's page, used as a reader would.

import assert from "node:assert/strict";
import { test } from "node:test";
import { EXAMPLE, fourPlayers } from "./games.js";
import { PHONE, goTo, open, project, read, review, rows, save, texts, walk } from "./support.js";
/** @import { Page } from "playwright-core" */

const FOUR = save("four.json", fourPlayers());
const [duel, table] = [review(EXAMPLE), review(FOUR)];

/** @param {Page} page */
const position = (page) => Number(new URL(page.url()).hash.slice(1));

/**
 * What a screen reader says of each card in a zone.
 * @param {Page} page
 * @param {string} player
 * @param {string} zone
 */
const cardsIn = (page, player, zone) =>
  page.locator(`[data-player=${player}] .${zone} .card`).evaluateAll((cards) => cards.map((card) => card.ariaLabel));

test("the keys step by decision, turn and key moment", async () => {
  const page = await open(table);
  const presses = [
    ["ArrowRight", "The turn begins"],
    ["ArrowRight", "North plays Swamp"],
    ["ArrowRight", "North casts Wither on Heron"],
    ["ArrowLeft", "North plays Swamp"],
    ["ArrowDown", "East draws Hidden Lurker"],
    ["p", "North attacks South with Marsh Hound"],
    ["ArrowUp", "The turn begins"],
    ["Home", "The opening position"],
    ["ArrowLeft", "The opening position"],
  ];
  for (const [key, move] of presses) {
    await page.keyboard.press(key);
    assert.deepEqual(await texts(page, "#step h2, #moves [aria-current] .words"), [move, move], key);
  }
  await page.keyboard.press("End");
  assert.equal(position(page), (await page.locator("#moves a").count()) - 1);
});

test("the address keeps the position, and may name a turn", async () => {
  const page = await open(`${duel}#turn-5`);
  assert.match((await texts(page, "#step .when"))[0], /^Turn 5\b/);
  await page.keyboard.press("ArrowRight");
  const board = await texts(page, "#board, #step");
  await page.reload();
  assert.deepEqual(await texts(page, "#board, #step"), board);
  assert.deepEqual(await texts(await open(`${duel}#nonsense`), "#step h2"), ["The opening position"]);
});

test("the board shows each zone, and marks what changed", async () => {
  const page = await open(table);
  assert.deepEqual(await cardsIn(page, "P1", "hand"), ["Swamp", "Wither"]);
  assert.deepEqual(await cardsIn(page, "P1", "others"), ["Old Lantern"]);
  assert.deepEqual(await cardsIn(page, "P1", "command"), ["Queen of Reeds, 3/3"]);
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  assert.deepEqual(await cardsIn(page, "P1", "lands"), ["Swamp, 2 copies", "Swamp, new"]);
  await page.keyboard.press("ArrowRight");
  assert.deepEqual(await cardsIn(page, "P2", "creatures"), ["Heron, 2/2, died"]);
  assert.deepEqual(await cardsIn(page, "P2", "graveyard"), ["Heron, 2/2, new"]);
  assert.deepEqual(await texts(page, ".stack .entry"), ["Wither→ Heronresolved"]);
  await page.keyboard.press("ArrowRight");
  assert.deepEqual(await cardsIn(page, "P2", "creatures"), []);
  assert.equal(
    (await cardsIn(page, "P1", "creatures"))[2],
    "Marsh Hound, 3/3, now 3/3, attacks South, tapped, +1/+1 ×1",
  );
  assert.deepEqual(await texts(page, "[data-player=P3] header :is(.life, .gain)"), ["36 life", "−4"]);
});

test("a step looks the same however it was reached", async () => {
  const [walked, opened] = [await open(duel), await open(`${duel}#9999`)];
  await walk(walked, []);
  for (const part of ["#board", ".analysis"]) assert.equal(await walked.innerHTML(part), await opened.innerHTML(part));
});

test("a card shows its text on hover, focus and tap", async () => {
  const [desktop, phone] = [await open(table), await open(table, PHONE)];
  const priest = (/** @type {Page} */ page) => page.getByRole("img", { name: "Bog Priest" });
  for (const act of /** @type {const} */ (["hover", "focus", "tap"])) {
    const page = act === "tap" ? phone : desktop;
    await page.mouse.move(1, 1);
    await priest(page)[act]();
    assert.match(await page.getByRole("tooltip").innerText(), /Sacrifice a creature: Scry 1/, act);
    await page.keyboard.press("Escape");
    assert(await page.locator("#close-up").isHidden());
  }
});

test("notes, other lines, findings and mistakes stand at their steps", async () => {
  const steps = await walk(await open(table), ["#step h2", "#step .remark"]);
  const at = (/** @type {RegExp} */ note) =>
    steps.filter(([, notes]) => notes.some((text) => note.test(text))).map(([[move]]) => move);
  assert.deepEqual(at(/Note: Hidden Lurker comes next/), ["North casts Wither on Heron"]);
  assert.deepEqual(at(/Another line: Keep Wither/), ["North casts Wither on Heron"]);
  assert.deepEqual(at(/Marker: Why South\?/), ["North attacks South with Marsh Hound"]);
  assert.deepEqual(at(/Lint finding: .*life-total-mismatch/), ["North attacks South with Marsh Hound"]);
  assert.deepEqual(at(/Likely mistake: East .*missed-land-drop/), ["East draws Hidden Lurker"]);
});

test("a click on the chart, or on one of its pins, goes there", async () => {
  const page = await open(duel);
  const { width = 0 } = (await page.locator("#plot").boundingBox()) ?? {};
  await page.locator("#plot").click({ position: { x: width / 4, y: 1 } });
  assert(Math.abs(position(page) - (await page.locator("#moves a").count()) / 4) <= 1);
  const [{ critical_turn }] = rows("stats", EXAMPLE);
  await page.locator("#moments a", { hasText: "critical turn" }).click();
  assert.match((await texts(page, "#step .when"))[0], new RegExp(`^Turn ${critical_turn}\\b`));
  const marked = await open(table);
  await marked.locator(".pin:has(.marker)").click();
  assert.deepEqual(await texts(marked, "#step h2"), ["North attacks South with Marsh Hound"]);
});

for (const words of [[EXAMPLE], [EXAMPLE, "--view", "P1"], [FOUR, "--profile", "spec"]]) {
  test(`the numbers are those of eval: ${words.join(" ").replace(project(""), "")}`, async () => {
    const page = await open(review(...words));
    await page.selectOption("#whose", "");
    const names = await page.locator("[data-figure]").evaluateAll((all) => all.map((one) => one.dataset.figure ?? ""));
    const selectors = ["#moves [aria-current]:not(.automatic)", "[data-figure] .before", "[data-figure] .after"];
    const shown = (await walk(page, selectors)).slice(1).filter(([decision]) => decision.length > 0);
    const wanted = rows("eval", ...words, "--at", "decisions");
    assert(wanted.length > 0 && names.length > 10);
    assert.equal(shown.length, wanted.length);
    shown.forEach(([, before, after], decision) => {
      for (const [prefix, figures] of Object.entries({ before_: before, "": after })) {
        names.forEach((name, column) => {
          const figure = parseFloat(figures[column].replace("−", "-")) / (name === "win_probability" ? 100 : 1);
          const exact = wanted[decision][prefix + name];
          assert(Math.abs(figure - exact) < 0.0051, `decision ${decision}, ${prefix}${name}: ${figure} for ${exact}`);
        });
      }
    });
  });
}

test("a dimension opens to its terms and cards, and stays open", async () => {
  const page = await open(table);
  await page.locator("[data-figure=board_presence] summary").press("Enter");
  assert.match((await texts(page, ".terms"))[0], /Marsh Hound.*Heron/);
  await goTo(page, "casts Wither");
  assert.match((await texts(page, ".terms"))[0], /→/);
  assert.doesNotMatch((await texts(page, ".terms"))[0], /Heron/);
});

test("a turn has its land drop, mana and castable cards", async () => {
  const page = await open(table);
  await goTo(page, "plays Swamp");
  assert.match((await texts(page, "#turn"))[0], /Land drop.*good.*Available mana.*Cast options.*Wither.*excellent/i);
});

test("a formation is drawn as a graph of its cards", async () => {
  const page = await open(table);
  const formation = page.locator(".formation", { hasText: "Aristocrats" });
  assert.match(await formation.locator("summary").innerText(), /North\s*complete/);
  const nodes = await formation.locator(".node title").allTextContents();
  assert(nodes.includes("sac outlet: Bog Priest") && nodes.includes("death payoff: Mourner"), nodes.join("\n"));
  assert.deepEqual(await formation.locator(".edge").allTextContents(), ["sacrifice", "trigger"]);
});

test("a view leaves hidden cards out of the file", async () => {
  const seen = review(FOUR, "--view", "P1");
  for (const secret of ["Hidden Lurker", "Ward {7}", "Deck of the East"]) {
    assert.deepEqual([read(table).includes(secret), read(seen).includes(secret)], [true, false], secret);
  }
  const other = review(save("other/four.json", fourPlayers("Mourner")), "--view", "P1");
  assert(read(other) === read(seen), "the page depends on what East holds");
  const page = await open(`${seen}#turn-2`);
  assert.equal(await page.locator("[data-player=P2] .backs").getAttribute("aria-label"), "3 hidden cards");
  assert.deepEqual(await cardsIn(page, "P2", "hand"), []);
});
