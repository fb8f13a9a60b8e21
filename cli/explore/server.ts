import { once } from "node:events";
import { type Server, createServer } from "node:http";
import { extname } from "node:path";
import { UsageError, isSystemError, systemCause } from "../errors.ts";
import type { Site } from "./site.ts";

const loopback = "127.0.0.1";

const mediaTypes: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

/** Serves the files of `site` and nothing from the disk. A request waits for a file being made. */
export async function serve(site: Site, port: number): Promise<{ server: Server; url: string }> {
  const server = createServer(async ({ method, url = "/", headers }, response) => {
    const answer = (status: number, body: string | Uint8Array, ending = ""): void => {
      response.writeHead(status, {
        "Content-Type": mediaTypes[ending] ?? "text/plain; charset=utf-8",
        "Cache-Control": "no-cache",
        "X-Content-Type-Options": "nosniff",
      });
      response.end(body);
    };
    // Another site can point its own name at this address; its name then stands in Host.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? "")) {
      return answer(403, `Open this page as ${loopback} or localhost.\n`);
    }
    if (method !== "GET" && method !== "HEAD") return answer(405, "Only GET is served.\n");
    const path = url.split("?")[0].slice(1) || "index.html";
    const file = await site.get(path);
    if (file === undefined) answer(404, "There is no such page.\n");
    else answer(200, file, extname(path));
  });
  try {
    await once(server.listen(port, loopback), "listening");
  } catch (error) {
    if (!isSystemError(error)) throw error;
    throw new UsageError(
      `cannot serve on port ${port}: ${systemCause(error)}; give another with --port, or 0 for any free one`,
    );
  }
  return { server, url: `http://${loopback}:${(server.address() as { port: number }).port}/` };
}
