declare module "typed-function" {
  export default function typed(
    signatures: Record<string, (...args: never[]) => number>,
  ): (...args: unknown[]) => number;
}
