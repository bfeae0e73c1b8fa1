#!/usr/bin/env node
// Times the built page in Chromium on ThingsBoard's whole zip, turn by turn with QDox merely parsing its sources.
// Needs `npm run build`, a JDK, and Debian's libqdox2-java (or JARS, a folder that holds qdox2.jar).
//   node test/bench/page.mjs [ROUNDS]
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { runnerImport } from "vite";
import { unpack, zipOf } from "../conformance/lib/sources.mjs";
import { serveBuiltSite } from "../support/site.mjs";

const PROJECT = {
  name: "thingsboard-whole",
  repo: "thingsboard/thingsboard",
  commit: "dfe65d5abc3aa959aaa853952d74943fbd6867bd",
  roots: ["."],
};
const ROUNDS = Number(process.argv[2] ?? 3);
/** About the time that it takes to pick a file. The page builds its grammar meanwhile. */
const PICKING_MS = 1000;
const FRAME_MS = 1000 / 60;

const scratch = mkdtempSync(join(tmpdir(), "restdrop-page-"));
const classpath = [scratch, join(process.env.JARS ?? "/usr/share/java", "qdox2.jar")].join(delimiter);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs in the page. A measure goes from an input event to the end of the frame that shows its result. */
function installProbes() {
  const tasks = [];
  new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: "longtask" });
  window.measure = (eventType, selector, text = "") => {
    let start;
    addEventListener(eventType, (event) => (start = event.timeStamp), { capture: true, once: true });
    window.measured = new Promise((resolve) => {
      const finish = () => {
        const ms = performance.now() - start;
        const longest = () =>
          Math.max(0, ...tasks.filter((task) => task.startTime + task.duration > start).map((task) => task.duration));
        // Long tasks are reported after they end.
        setTimeout(() => resolve({ ms, longestTask: longest() }), 100);
      };
      // Asking at every frame would keep the page drawing, on the cores that are being measured.
      const observer = new MutationObserver(() => {
        if (start === undefined || !document.querySelector(selector)?.textContent.includes(text)) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(finish));
      });
      observer.observe(document.body, { childList: true, characterData: true, subtree: true });
    });
  };
}

async function measured(page, probe, act) {
  await page.evaluate((values) => window.measure(...values), probe);
  await act();
  return page.evaluate(() => window.measured);
}

async function timeKeystrokes(page) {
  await page.getByRole("button", { name: "Paste code" }).click();
  await page.getByRole("button", { name: "Start from an example" }).click();
  await page.getByText("Find one book.").and(page.locator(".monaco-editor *")).click();
  await page.keyboard.press("End");
  await page.keyboard.press("Backspace");
  const times = [];
  let summary = "Find one book";
  for (const key of "byitsnumberonthebackcover") {
    summary += key;
    times.push((await measured(page, ["keydown", ".viewer article", summary], () => page.keyboard.press(key))).ms);
  }
  return median(times);
}

async function timePage(url, zip) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.addInitScript(installProbes);
    await page.goto(url);
    await page.waitForTimeout(PICKING_MS);
    const card = ".viewer article";
    const drop = await measured(page, ["change", card], () => page.getByLabel("Add files").setInputFiles(zip));

    await page.goto(url);
    await page.waitForTimeout(PICKING_MS);
    const reopen = await measured(page, ["click", card], () => page.getByRole("link", { name: /endpoints/ }).click());

    await page.goto(url);
    return { drop: drop.ms, longestTask: drop.longestTask, reopen: reopen.ms, keystroke: await timeKeystrokes(page) };
  } finally {
    await browser.close();
  }
}

function timeQdox(sources) {
  const start = performance.now();
  execFileSync("java", ["-cp", classpath, "QDoxBaseline", sources], { stdio: "ignore" });
  return performance.now() - start;
}

const { launchChromium } = (await runnerImport(join(import.meta.dirname, "../support/browser.ts"))).module;
const site = await serveBuiltSite();
try {
  const [sources, zip] = [unpack(PROJECT), join(scratch, "thingsboard.zip")];
  writeFileSync(zip, zipOf(PROJECT));
  execFileSync("javac", ["-cp", classpath, "-d", scratch, join(import.meta.dirname, "QDoxBaseline.java")]);
  const rounds = [];
  while (rounds.length < ROUNDS) rounds.push({ ...(await timePage(site.url, zip)), qdox: timeQdox(sources) });

  const of = (key) => median(rounds.map((round) => round[key]));
  const results = [
    ["Zip to first card", of("drop"), of("qdox"), "QDox parsing alone"],
    [
      "Longest main-thread task (0: none over 50 ms)",
      Math.max(...rounds.map((round) => round.longestTask)),
      100,
      "budget",
    ],
    ["Reopening, to first card", of("reopen"), of("drop") / 10, "a tenth of the first"],
    ["Keystroke to docs", of("keystroke"), 5 * FRAME_MS, "five frames"],
  ];
  for (const [name, ms, limit, meaning] of results) {
    console.log(
      `${name}: ${Math.round(ms)} ms, ${ms <= limit ? "within" : "OVER"} ${Math.round(limit)} ms (${meaning})`,
    );
  }
  process.exitCode = results.every(([, ms, limit]) => ms <= limit) ? 0 : 1;
} finally {
  await site.close();
  rmSync(scratch, { recursive: true });
}
