// Runs manalint in a scratch folder, and opens its pages in headless Chromium.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { after, afterEach } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
/** @import { BrowserContextOptions, Page } from "playwright-core" */

export const DESKTOP = { viewport: { width: 1440, height: 900 } };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** @param {string} path From the root of the checkout. */
export const project = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  assert(found, `none of ${names.join(", ")} is on PATH`);
  return found;
}

const folder = mkdtempSync(join(tmpdir(), "manalint-page-"));
const browser = await chromium.launch({ executablePath: findChromium() });
/** @type {string[]} */
const complaints = [];

// So every test also shows that its pages raise no error and ask for nothing.
afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  assert.deepEqual(complaints.splice(0), []);
});
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** @param {string} name */
export const read = (name) => readFileSync(join(folder, name), "utf8");

/**
 * @param {string} name
 * @param {unknown} game
 */
export function save(name, game) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), JSON.stringify(game, null, 1));
  return name;
}

/** @param {string[]} words */
export function manalint(...words) {
  return execFileSync(process.env.MANALINT ?? project("target/debug/manalint"), words, {
    cwd: folder,
    env: { ...process.env, MANALINT_DATA_DIR: join(folder, ".data") },
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: Infinity,
  });
}

/**
 * @param {string[]} words
 * @returns {Record<string, any>[]}
 */
export const rows = (...words) => JSON.parse(manalint(...words, "--format", "json")).rows;

let written = 0;

/**
 * Writes a page, and gives its name.
 * @param {string[]} words
 */
export function review(...words) {
  const name = `page-${++written}.html`;
  manalint("review", ...words, "--html", name);
  return name;
}

/**
 * @param {string} address A page's name, perhaps with a fragment.
 * @param {BrowserContextOptions} device
 */
export async function open(address, device = DESKTOP) {
  const page = await browser.newPage({ ...device, offline: true });
  page.on("console", (message) => complaints.push(`console: ${message.text()}`));
  page.on("pageerror", (error) => complaints.push(`error: ${error.stack}`));
  page.on("request", (request) => {
    if (!request.isNavigationRequest() || !request.url().startsWith("file:")) complaints.push(request.url());
  });
  await page.goto(new URL(address, pathToFileURL(`${folder}/`)).href);
  return page;
}

/**
 * @param {Page} page
 * @param {string} selector
 */
export const texts = (page, selector) => page.locator(selector).allTextContents();

/**
 * Clicks the first move that has these words.
 * @param {Page} page
 * @param {string} words
 */
export const goTo = (page, words) => page.locator("#moves a", { hasText: words }).first().click();

/**
 * Presses → from the start to the end, and gives the texts that each selector finds at each step.
 * @param {Page} page
 * @param {string[]} selectors
 */
export function walk(page, selectors) {
  return page.evaluate((selectors) => {
    const press = (/** @type {string} */ key) =>
      document.dispatchEvent(new KeyboardEvent("keydown", { key, repeat: true }));
    const found = (/** @type {string} */ selector) =>
      [...document.querySelectorAll(selector)].map((element) => element.textContent ?? "");
    return found("#moves a").map((_, at) => {
      press(at === 0 ? "Home" : "ArrowRight");
      return selectors.map(found);
    });
  }, selectors);
}
