// Bundles the cards into the integration. With --check, fails if the committed bundle is stale or too large.
import { readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const BUNDLE = "../custom_components/pv_pfd/www/pv-pfd-cards.js";
const MOST_GZIPPED = 60_000;

const built = buildSync({
  entryPoints: ["src/main.ts"],
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2021",
  write: false,
}).outputFiles[0].text;

if (gzipSync(built).length > MOST_GZIPPED)
  throw new Error(`The bundle is over ${MOST_GZIPPED} bytes gzipped.`);
if (!process.argv.includes("--check")) writeFileSync(BUNDLE, built);
else if (readFileSync(BUNDLE, "utf8") !== built) throw new Error("The bundle is stale. Run: npm run build");
