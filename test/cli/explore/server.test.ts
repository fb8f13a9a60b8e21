import { type RequestOptions, request } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { serve } from "../../../cli/explore/server.ts";
import type { Site } from "../../../cli/explore/site.ts";

async function started(site: Site = new Map([["index.html", "<p>page"]])) {
  const { server, url } = await serve(site, 0);
  onTestFinished(() => void server.close().closeAllConnections());
  const status = (options: RequestOptions) =>
    new Promise((resolve) => request(url, options, (reply) => resolve(reply.statusCode)).end());
  return { server, url, status };
}

test("it listens on loopback, and serves its own files alone", async () => {
  const { server, url, status } = await started();
  expect(server.address()).toMatchObject({ address: "127.0.0.1" });
  const reply = await fetch(`${url}?from=here`);
  expect(await reply.text()).toBe("<p>page");
  expect(reply.headers.get("content-type")).toBe("text/html; charset=utf-8");
  expect(await status({ path: "/../package.json" })).toBe(404);
  expect(await status({ path: "/%" })).toBe(404);
  expect(await status({ method: "POST" })).toBe(405);
  expect(await status({ headers: { host: "localhost.example.invalid" } })).toBe(403);
});

test("a request waits for a file that is being made", async () => {
  const site: Site = new Map();
  const { server, url } = await started(site);
  site.set("late.js", new Promise((resolve) => server.once("request", () => resolve("made"))));
  expect(await (await fetch(`${url}late.js`)).text()).toBe("made");
});

test("a port in use is refused with a remedy", async () => {
  const { port } = new URL((await started()).url);
  await expect(serve(new Map(), Number(port))).rejects.toThrow(/already in use; give another/);
});
