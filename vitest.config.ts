import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // The commands that the tests run share what they have derived.
    env: { PERIASTRON_CACHE: join(tmpdir(), `periastron-tests-${userInfo().uid}`) },
    include: ["test/**/*.test.ts"],
    // By default vitest leaves one core idle, which doubles the time on two.
    maxWorkers: "100%",
    testTimeout: 400_000,
    hookTimeout: 400_000,
  },
});
