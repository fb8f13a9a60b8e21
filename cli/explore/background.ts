/** Prints the report. It runs as a process of its own, so that the page is served meanwhile. */
import { derive } from "../../generator/derive/index.ts";
import { print } from "../output.ts";
import { reportScript } from "./report.ts";

await print(reportScript(derive({ approximant: process.argv[2] })));
