// Reads corpus projects out of clones in $CORPUS_REPOS/owner+name, and fetches the commits that are not there.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createHash } from "node:crypto";
import { tmpdir } from "node:os";
import { dirname, join, posix } from "node:path";

// Sources and settings only, so that a spec committed in the project can never be the input.
const INPUT_FILE =
  /(\.java|\.properties|\.gradle(\.kts)?|\.versions\.toml)$|(^|\/)((application|bootstrap)[\w-]*\.ya?ml|pom\.xml|web\.xml|lombok\.config|smart-doc\.json)$/;

const REPOS = process.env.CORPUS_REPOS ?? join(tmpdir(), "restdrop-repos");

function cloneWith(repo, commit) {
  const clone = join(REPOS, repo.replace("/", "+"));
  const folder = existsSync(join(clone, "repo")) ? join(clone, "repo") : clone;
  if (!existsSync(folder)) execFileSync("git", ["init", "--quiet", "--bare", folder]);
  if (spawnSync("git", ["-C", folder, "cat-file", "-e", commit]).status !== 0) {
    console.error(`Fetching ${repo} into ${folder}`);
    const fetch = [
      "fetch",
      "--quiet",
      "--depth=1",
      `https://github.com/${repo}.git`,
      `${commit}:refs/corpus/${commit}`,
    ];
    execFileSync("git", ["-C", folder, ...fetch], { stdio: "inherit" });
  }
  return folder;
}

function git(repo, commit, args, input) {
  return execFileSync("git", ["-C", cloneWith(repo, commit), ...args], { input, maxBuffer: 1 << 30 });
}

/** The whole repository as a zip, as GitHub offers it for download. */
export function zipOf({ name, repo, commit }) {
  return git(repo, commit, ["archive", "--format=zip", `--prefix=${name}/`, commit]);
}

export function readBlob(repo, commit, path) {
  return git(repo, commit, ["cat-file", "blob", `${commit}:${path}`]).toString();
}

function* blobs(repo, commit, roots) {
  const files = git(repo, commit, ["ls-tree", "-rz", commit, "--", ...roots])
    .toString()
    .split("\0")
    .map((line) => /^\d+ blob (\w+)\t(.*)$/s.exec(line))
    .filter((match) => match && INPUT_FILE.test(match[2]));
  const batch = git(repo, commit, ["cat-file", "--batch"], files.map((match) => `${match[1]}\n`).join(""));
  let at = 0;
  for (const [, , path] of files) {
    const headerEnd = batch.indexOf(10, at);
    const [, kind, size] = batch.toString("latin1", at, headerEnd).split(" ");
    at = headerEnd + 1;
    if (kind !== "blob") continue;
    yield { path, bytes: batch.subarray(at, at + Number(size)) };
    at += Number(size) + 1;
  }
}

/** Unpacks an entry's input files once and returns their folder. `base` is cut from each path. */
export function unpack({ name, repo, commit, roots, base = "." }) {
  const key = createHash("sha1")
    .update([commit, base, ...roots].join())
    .digest("hex")
    .slice(0, 8);
  const folder = join(tmpdir(), "restdrop-corpus", `${name}-${key}`);
  if (existsSync(folder)) return folder;
  const partial = `${folder}.part`;
  rmSync(partial, { recursive: true, force: true });
  for (const { path, bytes } of blobs(repo, commit, roots)) {
    const target = join(partial, posix.relative(base, path));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, bytes);
  }
  renameSync(partial, folder);
  return folder;
}
