import { configure } from "../src/index.ts";

configure({ compile: false });
