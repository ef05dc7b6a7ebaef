declare module "typed-function" {
  interface Typed {
    (signatures: Record<string, (...args: never[]) => number>): (...args: unknown[]) => number;
    create(): Typed;
    addConversion(conversion: { from: string; to: string; convert(value: never): unknown }): void;
    addTypes(types: { name: string; test(value: unknown): boolean }[], before: string): void;
  }
  const typed: Typed;
  export default typed;
}
