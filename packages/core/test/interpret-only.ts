import { configure } from "../src/compile/configure.ts";

configure({ compile: false });
