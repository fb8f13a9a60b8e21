/** The Node.js child of the Python package: it answers requests until its input is closed. */
import { Console } from "node:console";
import { type Request, answer } from "./answer.ts";
import { receive, send } from "./pipe.ts";

// Standard output is the pipe, and a user's model may print.
globalThis.console = new Console(process.stderr);

try {
  for (let request; (request = receive());) send(await answer(request as Request));
} catch (error) {
  // Python ended before it had read its answer.
  if (!["EPIPE", "EOF"].includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
}
