// The notices that the libraries within the page and the npm package ask for.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const DEBIAN_PACKAGES = [
  "libcli11-dev",
  "libfmt-dev",
  "libhwy-dev",
  "libspdlog-dev",
  "libtomlplusplus-dev",
  "libxxhash-dev",
  "nlohmann-json3-dev",
];

/**
 * @param {string[]} bundled The paths of the files that went into a bundle.
 * @param {string} emscripten Its folder.
 */
export function licences(bundled, emscripten) {
  const folders = new Set(
    bundled.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const files = [
    ["wordram", new URL("../LICENSE", import.meta.url)],
    ["Emscripten", join(emscripten, "LICENSE")],
    ["musl", join(emscripten, "system/lib/libc/musl/COPYRIGHT")],
    ...[...folders]
      .sort()
      .map((folder) => [
        folder.replace(/^.*node_modules\//, ""),
        join(
          folder,
          readdirSync(folder).find((name) => /^licen[cs]e/i.test(name)) ?? "package.json",
        ),
      ]),
    // Boost and libc++ ask for no notice in compiled code.
    ...DEBIAN_PACKAGES.map((name) => [name, `/usr/share/doc/${name}/copyright`]),
  ];
  return files
    .map(
      ([name, path]) =>
        `=== ${name} ===\n\n${existsSync(path) ? readFileSync(path, "utf8") : "See its own distribution.\n"}`,
    )
    .join("\n");
}
