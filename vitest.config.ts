import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // By default vitest leaves one core idle, which doubles the time on two.
    maxWorkers: "100%",
    testTimeout: 400_000,
    hookTimeout: 400_000,
  },
});
