import * as fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, test } from "vitest";
import { packageRoot } from "../../generator/paths.ts";
import { withPackage } from "../python.ts";
import { execute, manifest, remove, runsSlowTests, temporaryFolder } from "./staging.ts";

describe.skipIf(!runsSlowTests)("installed (npm run test:package)", () => {
  let root: string;
  let checkout: string;

  // A repository of its own holds the work tree as it is now, and leaves our dist/ alone.
  beforeAll(async () => {
    root = temporaryFolder();
    checkout = join(root, "checkout");
    const listing = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"];
    for (const file of (await execute(packageRoot, listing)).stdout.split("\0")) {
      const path = join(packageRoot, file);
      if (file && fs.existsSync(path)) fs.cpSync(path, join(checkout, file));
    }
    const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
    await execute(checkout, ["git", "init"]);
    await execute(checkout, ["git", "add", "."]);
    await execute(checkout, ["git", ...identity, "commit", "--no-gpg-sign", "-m", "Snapshot"]);
    fs.symlinkSync(join(packageRoot, "node_modules"), join(checkout, "node_modules"));
  });
  afterAll(() => remove(root));

  const sources = {
    "npm pack": async () => {
      await execute(checkout, ["npm", "pack", "--pack-destination", root]);
      return join(root, `periastron-${manifest.version}.tgz`);
    },
    "a git URL": async () => `git+${pathToFileURL(checkout)}`,
  };

  test.concurrent.for(Object.entries(sources))(
    "from %s, it generates, verifies and makes waveforms",
    { timeout: 600_000 },
    async ([name, source], { expect }) => {
      const folder = fs.mkdtempSync(join(root, "user-"));
      const read = (file: string) => fs.readFileSync(join(folder, file), "utf8");
      const periastron = async (line: string) =>
        (await execute(folder, [join(folder, "node_modules/.bin/periastron"), ...line.split(" ")]))
          .stdout;
      fs.writeFileSync(join(folder, "package.json"), "{}");
      await execute(folder, ["npm", "install", "--prefer-offline", "--no-audit", await source()]);

      await periastron("generate");
      const shipped = "node_modules/periastron/generated/khalil2021/inspiral.ts";
      expect(read("generated/inspiral.ts") === read(shipped).replace("// khalil2021/", "// ")).toBe(
        true,
      );
      expect(JSON.parse(await periastron("verify --json")).passed).toBe(true);

      const waveform = "waveform --mass1 30 --mass2 20 --eccentricity 0.3 --f-lower 20";
      const { hplus } = JSON.parse(await periastron(`${waveform} --model generated --format json`));
      const script = `
        import { waveform } from "periastron";
        const { hplus } = waveform({ mass1: 30, mass2: 20, eccentricity: 0.3, fLower: 20 });
        console.log(JSON.stringify([...hplus]));`;
      const library = await execute(folder, ["node", "--input-type=module", "--eval", script]);
      expect(hplus.length).toBeGreaterThan(1000);
      expect(JSON.parse(library.stdout)).toEqual(hplus);

      await periastron(`${waveform} --out strain.svg`);
      expect(read("strain.svg")).toContain("eccentricity 0.3");

      // Both installs hold the same files, and the other one has a build to wait for.
      if (name !== "npm pack") return;
      await periastron("explore --out site");
      expect(read("site/report.js")).toContain('"passed":true');
    },
  );

  test
    .skipIf(!withPackage)
    .concurrent(
      "by pip, with no Node.js, npm or compiler, from a folder, a git URL and a wheel",
      { timeout: 600_000 },
      async ({ expect }) => {
        const folder = fs.mkdtempSync(join(root, "analyst-"));
        await execute(folder, [withPackage!, "-m", "venv", "."]);
        const git = (await execute(folder, ["sh", "-c", "command -v git"])).stdout.trim();
        fs.symlinkSync(git, join(folder, "bin/git"));
        const python = async (...args: string[]) =>
          (await execute(folder, ["python", ...args], { PATH: join(folder, "bin") })).stdout;
        const pip = (...args: string[]) => python("-m", "pip", ...args);
        const script = `
import periastron
strain = periastron.waveform(mass1=30, mass2=20, eccentricity=0.3, f_lower=20).hplus
print(periastron.__version__, len(strain), abs(strain).max())`;
        const expected = (await execute(folder, [withPackage!, "-c", script])).stdout;
        expect(expected).toMatch(new RegExp(`^${manifest.version} \\d{4} `));

        await pip("wheel", "--no-deps", checkout);
        const wheel = `periastron-${manifest.version}-py3-none-any.whl`;
        for (const source of [checkout, `git+${pathToFileURL(checkout)}`, wheel]) {
          await pip("install", "--no-compile", source);
          expect(await python("-c", script)).toBe(expected);
          await pip("uninstall", "--yes", "periastron");
        }
      },
    );
});
