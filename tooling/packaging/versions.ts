// Exact versions, since each release counts a little differently.
export const TYPESCRIPT_VERSIONS = { "5.4": "5.4.5", "5.9": "5.9.3", latest: "7.1.2" };

/** What to install, so that each is in `node_modules/ts-<name>`. */
export const COMPILERS = Object.entries(TYPESCRIPT_VERSIONS).map(
  ([name, version]) => `ts-${name}@npm:typescript@${version}`,
);

export const WORKERD = "workerd@1.20261211.1";
