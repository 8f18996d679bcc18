// Bundles the cards and the solar page into the integration. With --check, fails if a committed bundle is
// stale or too large.
import { readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const MOST_GZIPPED = 60_000;

const { outputFiles } = buildSync({
  entryPoints: { "pv-pfd-cards": "src/main.ts", "pv-pfd-page": "src/page/main.ts" },
  outdir: "../custom_components/pv_pfd/www",
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2021",
  write: false,
});

for (const { path, text } of outputFiles) {
  if (gzipSync(text).length > MOST_GZIPPED) throw new Error(`${path} is over ${MOST_GZIPPED} bytes gzipped.`);
  if (!process.argv.includes("--check")) writeFileSync(path, text);
  else if (readFileSync(path, "utf8") !== text) throw new Error(`${path} is stale. Run: npm run build`);
}
